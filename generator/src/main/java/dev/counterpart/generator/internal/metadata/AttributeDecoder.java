package dev.counterpart.generator.internal.metadata;

import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decodes custom attributes (II.23.3). It reads their arguments, and constructs nothing. */
public final class AttributeDecoder {
  /** What the decoder needs from the other assemblies. */
  public interface Context {
    /** Returns an enum's integer type, or null if the enum cannot be found. */
    @Nullable ClrTypeName underlyingTypeOf(ClrTypeName enumType);

    /** Hears that a value names a type as being in an assembly. */
    void expect(ClrTypeName type, String assembly);
  }

  /** Others may hold an enum from an absent assembly, whose size could then only be guessed. */
  private static final List<String> DECODED =
      List.of(
          "System.ServiceModel.",
          "CoreWCF.",
          "Dapr.",
          AttributeNames.OBSOLETE,
          AttributeNames.DEFAULT_VALUE,
          AttributeNames.COMPILER + "Nullable");

  private static final int NULL_STRING = 0xFF;
  private static final long NULL_ARRAY = 0xFFFFFFFFL;

  /** How a value is encoded. The item is that of an array. */
  private record Encoding(int code, @Nullable Encoding item) {}

  /** An attribute's constructor. The parameters are null if its values are not to be decoded. */
  private record Constructor(String type, @Nullable List<Encoding> parameters) {}

  private final Map<Row, Constructor> constructors = new HashMap<>();
  private final Metadata metadata;
  private final Signatures signatures;
  private final Context context;

  public AttributeDecoder(Metadata metadata, Signatures signatures, Context context) {
    this.metadata = metadata;
    this.signatures = signatures;
    this.context = context;
  }

  /** Returns a row's attributes. Those that concern no serializer or service have no values. */
  public List<Attribute> of(Row owner) {
    return metadata.pointingTo(owner, Column.ATTRIBUTE_OWNER).stream().map(this::decode).toList();
  }

  private Constructor constructorAt(Row constructor) {
    boolean isDefined = constructor.table() == Table.METHOD_DEF;
    Row owner =
        isDefined
            ? metadata.ownerOf(constructor)
            : metadata.target(constructor, Column.MEMBER_REF_OWNER);
    String fullName =
        owner.table() == Table.TYPE_SPEC
            ? signatures.typeOf(owner, List.of()).name().toString()
            : signatures.nameOf(owner).toString();
    String suffix = "Attribute";
    String type =
        fullName.substring(
            0, fullName.length() - (fullName.endsWith(suffix) ? suffix.length() : 0));
    if (!AttributeNames.isForSerializer(type) && DECODED.stream().noneMatch(type::startsWith)) {
      return new Constructor(type, null);
    }
    Column signature = isDefined ? Column.METHOD_SIGNATURE : Column.MEMBER_REF_SIGNATURE;
    return new Constructor(
        type,
        signatures.method(constructor, signature, List.of()).parameters().stream()
            .map(slot -> encodingOf(slot.type()))
            .toList());
  }

  private Attribute decode(Row row) {
    Constructor constructor =
        constructors.computeIfAbsent(
            metadata.target(row, Column.ATTRIBUTE_CONSTRUCTOR), this::constructorAt);
    Bytes in = metadata.blob(row, Column.ATTRIBUTE_VALUE);
    if (constructor.parameters == null || in.remaining() == 0) {
      return Attribute.of(constructor.type);
    }
    in.skip(2);
    List<Object> arguments = new ArrayList<>();
    for (Encoding parameter : constructor.parameters) {
      arguments.add(value(parameter, in, 0));
    }
    Map<String, Object> properties = new LinkedHashMap<>();
    for (int left = in.u16(); left > 0; left--) {
      in.skip(1);
      Encoding encoding = readEncoding(in, 0);
      properties.put(String.valueOf(string(in)), value(encoding, in, 0));
    }
    return new Attribute(constructor.type, arguments, properties);
  }

  private Encoding encodingOf(TypeRef type) {
    if (type instanceof TypeRef.Array array) {
      return new Encoding(ElementType.VECTOR, encodingOf(array.item()));
    } else if (type.is("System.Object") || type.is("System.Type")) {
      return new Encoding(
          type.is("System.Type") ? ElementType.SYSTEM_TYPE : ElementType.BOXED, null);
    } else if (type instanceof TypeRef.Named named) {
      int code = ElementType.codeOf(named.name());
      if (code == 0) {
        // The enums of the serializers' own attributes are all of int.
        ClrTypeName underlying = context.underlyingTypeOf(named.name());
        code = underlying == null ? ElementType.INT32 : ElementType.codeOf(underlying);
      }
      return new Encoding(code, null);
    }
    throw MetadataException.damaged("an attribute has a value of a type parameter");
  }

  private Encoding readEncoding(Bytes in, int depth) {
    Signatures.checkDepth(depth);
    int code = in.u8();
    return code == ElementType.ENUM
        ? encodingOf(TypeNameParser.parse(String.valueOf(string(in)), context::expect))
        : new Encoding(code, code == ElementType.VECTOR ? readEncoding(in, depth + 1) : null);
  }

  private Object value(Encoding encoding, Bytes in, int depth) {
    Signatures.checkDepth(depth);
    if (encoding.item != null) {
      long count = in.u32();
      if (count == NULL_ARRAY) {
        return Attribute.Null.VALUE;
      }
      List<Object> items = new ArrayList<>();
      for (int left = in.count(count); left > 0; left--) {
        items.add(value(encoding.item, in, depth + 1));
      }
      return items;
    }
    return switch (encoding.code) {
      case ElementType.BOOLEAN -> in.u8() != 0;
      case ElementType.CHAR -> (char) in.u16();
      case ElementType.SINGLE -> Float.intBitsToFloat((int) in.u32());
      case ElementType.DOUBLE -> Double.longBitsToDouble(in.unsigned(8));
      case ElementType.STRING -> string(in);
      case ElementType.BOXED -> value(readEncoding(in, depth), in, depth + 1);
      case ElementType.SYSTEM_TYPE ->
          string(in) instanceof String name
              ? TypeNameParser.parse(name, context::expect)
              : Attribute.Null.VALUE;
      default -> ElementType.readInteger(encoding.code, in);
    };
  }

  private static Object string(Bytes in) {
    if (in.peek() == NULL_STRING) {
      in.skip(1);
      return Attribute.Null.VALUE;
    }
    return in.utf8(in.compressed());
  }
}
