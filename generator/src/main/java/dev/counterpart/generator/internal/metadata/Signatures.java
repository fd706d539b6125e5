package dev.counterpart.generator.internal.metadata;

import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Decodes the types that rows and signatures name (II.23.2). A value type comes out as not null,
 * {@code Nullable<T>} as a nullable {@code T}, and a reference type with its nullness unknown.
 */
public final class Signatures {
  static final int MAX_DEPTH = 32;
  private static final int GENERIC_METHOD = 0x10;
  private static final List<@Nullable Table> TYPE_TABLES = CodedIndex.TYPE_DEF_OR_REF.tables();

  /** A parameter's or a result's type. */
  public record Slot(TypeRef type, boolean byReference) {}

  /** The signature of a method or a property. */
  public record Method(Slot result, List<Slot> parameters, boolean isGeneric) {}

  private final Metadata metadata;
  private final Map<Row, ClrTypeName> names = new HashMap<>();

  public Signatures(Metadata metadata) {
    this.metadata = metadata;
  }

  /** Returns the name of a defined or a referenced type. */
  public ClrTypeName nameOf(Row type) {
    return nameOf(type, 0);
  }

  /** Returns the type that encloses a defined one, or null. */
  public @Nullable Row enclosing(Row type) {
    List<Row> nesting = metadata.pointingTo(type, Column.NESTED_TYPE);
    return nesting.isEmpty() ? null : metadata.target(nesting.get(0), Column.NESTED_ENCLOSING);
  }

  /** Returns a base class or an interface. The variables are those of the type that has it. */
  public TypeRef.Named typeOf(Row type, List<String> variables) {
    if (type.table() != Table.TYPE_SPEC) {
      return TypeRef.of(nameOf(type)).with(Nullness.UNKNOWN);
    }
    Bytes in = metadata.blob(type, Column.TYPE_SPEC_SIGNATURE);
    if (read(in, variables, 0) instanceof TypeRef.Named named) {
      return named;
    }
    throw MetadataException.damaged("a type derives from an array or a type parameter");
  }

  public TypeRef fieldType(Row field, List<String> variables) {
    Bytes in = metadata.blob(field, Column.FIELD_SIGNATURE);
    in.skip(1);
    return slot(in, variables, 0).type;
  }

  public Method method(Row row, Column signature, List<String> variables) {
    return method(metadata.blob(row, signature), variables, 0);
  }

  /** Returns the number of an enum's constant. */
  public long constantOf(Row field) {
    List<Row> values = metadata.pointingTo(field, Column.CONSTANT_OWNER);
    if (values.isEmpty()) {
      throw MetadataException.damaged("an enum's constant has no value");
    }
    return ElementType.readInteger(
        metadata.number(values.get(0), Column.CONSTANT_TYPE) & 0xFF,
        metadata.blob(values.get(0), Column.CONSTANT_VALUE));
  }

  private ClrTypeName nameOf(Row type, int depth) {
    ClrTypeName name = names.get(type);
    if (name == null) {
      checkDepth(depth);
      boolean isDefined = type.table() == Table.TYPE_DEF;
      String simple = metadata.string(type, isDefined ? Column.TYPE_NAME : Column.TYPE_REF_NAME);
      Row outer = isDefined ? enclosing(type) : metadata.target(type, Column.TYPE_REF_SCOPE);
      Column namespace = isDefined ? Column.TYPE_NAMESPACE : Column.TYPE_REF_NAMESPACE;
      name =
          outer != null && outer.table() == type.table()
              ? nameOf(outer, depth + 1).nested(simple)
              : new ClrTypeName(metadata.string(type, namespace), List.of(simple));
      checkDepth(name.path().size());
      names.put(type, name);
    }
    return name;
  }

  private Method method(Bytes in, List<String> variables, int depth) {
    boolean isGeneric = (in.u8() & GENERIC_METHOD) != 0;
    if (isGeneric) {
      in.compressed();
    }
    int count = in.count(in.compressed());
    Slot result = slot(in, variables, depth);
    List<Slot> parameters = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parameters.add(slot(in, variables, depth));
    }
    return new Method(result, parameters, isGeneric);
  }

  private Slot slot(Bytes in, List<String> variables, int depth) {
    skipModifiers(in);
    boolean byReference = in.peek() == ElementType.BY_REFERENCE;
    in.skip(byReference ? 1 : 0);
    return new Slot(read(in, variables, depth), byReference);
  }

  private TypeRef read(Bytes in, List<String> variables, int depth) {
    checkDepth(depth);
    skipModifiers(in);
    int code = in.u8();
    String builtIn = ElementType.nameOf(code);
    if (builtIn != null) {
      boolean isReference = code == ElementType.STRING || code == ElementType.OBJECT;
      return TypeRef.of(builtIn).with(isReference ? Nullness.UNKNOWN : Nullness.NOT_NULL);
    }
    return switch (code) {
      case ElementType.CLASS, ElementType.VALUE_TYPE -> named(code, in);
      case ElementType.GENERIC_INSTANCE -> generic(in, variables, depth);
      case ElementType.VECTOR ->
          new TypeRef.Array(read(in, variables, depth + 1), 1, Nullness.UNKNOWN);
      case ElementType.ARRAY -> rectangular(read(in, variables, depth + 1), in);
      case ElementType.TYPE_VARIABLE -> {
        int index = in.compressed();
        if (index >= variables.size()) {
          throw MetadataException.damaged("a signature names a type parameter that does not exist");
        }
        yield new TypeRef.Variable(variables.get(index), Nullness.UNKNOWN);
      }
      case ElementType.METHOD_VARIABLE ->
          new TypeRef.Variable("!!" + in.compressed(), Nullness.UNKNOWN);
      case ElementType.POINTER -> {
        read(in, variables, depth + 1);
        yield TypeRef.of("System.IntPtr");
      }
      case ElementType.FUNCTION_POINTER -> {
        method(in, variables, depth + 1);
        yield TypeRef.of("System.IntPtr");
      }
      default -> throw MetadataException.damaged("a signature has the unknown type " + code);
    };
  }

  private TypeRef.Named named(int code, Bytes in) {
    return TypeRef.of(nameOf(Metadata.decode(in.compressed(), TYPE_TABLES)))
        .with(code == ElementType.VALUE_TYPE ? Nullness.NOT_NULL : Nullness.UNKNOWN);
  }

  private TypeRef generic(Bytes in, List<String> variables, int depth) {
    TypeRef.Named raw = named(in.u8(), in);
    List<TypeRef> arguments = new ArrayList<>();
    for (int left = in.count(in.compressed()); left > 0; left--) {
      arguments.add(read(in, variables, depth + 1));
    }
    return instance(raw, arguments);
  }

  static TypeRef instance(TypeRef.Named raw, List<TypeRef> arguments) {
    return raw.is("System.Nullable`1") && arguments.size() == 1
        ? arguments.get(0).with(Nullness.NULLABLE)
        : new TypeRef.Named(raw.name(), List.copyOf(arguments), raw.nullness());
  }

  private static TypeRef rectangular(TypeRef item, Bytes in) {
    int rank = in.compressed();
    checkDepth(rank);
    // The sizes and then the lower bounds follow, and no serializer depends on them.
    for (int list = 0; list < 2; list++) {
      for (int left = in.count(in.compressed()); left > 0; left--) {
        in.compressed();
      }
    }
    return new TypeRef.Array(item, Math.max(rank, 1), Nullness.UNKNOWN);
  }

  private static void skipModifiers(Bytes in) {
    while (in.peek() == ElementType.REQUIRED_MODIFIER
        || in.peek() == ElementType.OPTIONAL_MODIFIER) {
      in.skip(1);
      in.compressed();
    }
  }

  static void checkDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw MetadataException.damaged("a type or a value is nested over " + MAX_DEPTH + " deep");
    }
  }
}
