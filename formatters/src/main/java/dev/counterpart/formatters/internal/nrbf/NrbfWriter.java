package dev.counterpart.formatters.internal.nrbf;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.graph.ArrayNode;
import dev.counterpart.formatters.internal.graph.Node;
import dev.counterpart.formatters.internal.graph.ObjectNode;
import dev.counterpart.formatters.internal.graph.Placement;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes nodes as the records of [MS-NRBF]. */
public final class NrbfWriter {
  /** A member's sort, with the code of the primitive that it is or that its array holds. */
  private record MemberType(int sort, int code) {
    static final MemberType OBJECT = new MemberType(Records.OF_OBJECT, Primitives.NONE);
  }

  /** Objects share a class record if they agree in this. */
  private record Signature(ClrType type, List<String> names, List<MemberType> members) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Signature that
          && type.is(that.type)
          && names.equals(that.names)
          && members.equals(that.members);
    }

    @Override
    public int hashCode() {
      return Objects.hash(type.key(), names, members);
    }
  }

  private final ValueOutput out;
  private final Placement placement;
  private final Map<Signature, Integer> classes = new HashMap<>();
  private final Map<String, Integer> libraries = new HashMap<>();
  private final Map<String, Integer> ids = new HashMap<>();

  /** Objects, structs and libraries share one counter, as NrbfDecoder refuses an id given twice. */
  private int lastId;

  private NrbfWriter(Node root, Limits limits, OutputStream stream) {
    this.out = new ValueOutput(stream, limits);
    this.placement = new Placement(root, limits);
  }

  public static void write(Node root, Limits limits, OutputStream stream) {
    try {
      var writer = new NrbfWriter(root, limits, stream);
      writer.writeDocument(root);
      writer.out.finish();
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw Fault.report(e, e, null);
    }
  }

  private void writeDocument(Node root) {
    out.writeByte(Records.HEADER);
    out.writeInt(idOf(root));
    out.writeInt(-1);
    out.writeInt(1);
    out.writeInt(0);
    for (Node node; (node = placement.next()) != null; ) {
      writeInPlace(node);
    }
    out.writeByte(Records.END);
  }

  private void writeValue(@Nullable Node node) {
    String reference = node == null ? null : placement.referenceTo(node);
    if (node == null) {
      out.writeByte(Records.NULL);
    } else if (reference != null) {
      out.writeByte(Records.REFERENCE);
      out.writeInt(idOf(reference));
    } else {
      writeInPlace(node);
    }
  }

  private void writeInPlace(Node node) {
    if (node instanceof ScalarNode scalar) {
      writeScalar(scalar);
      return;
    }
    placement.enter();
    if (node instanceof ArrayNode array) {
      writeArray(array);
    } else {
      writeObject((ObjectNode) node);
    }
    placement.leave();
  }

  private void writeScalar(ScalarNode node) {
    if (node.value() instanceof String text) {
      start(Records.STRING, idOf(node));
      out.writeString(text);
    } else if (node.value() instanceof byte[] bytes) {
      start(Records.PRIMITIVE_ARRAY, idOf(node));
      out.writeInt(bytes.length);
      out.writeByte(Primitives.codeOf(ScalarKind.BYTE));
      out.writeBytes(bytes);
    } else {
      out.writeByte(Records.PRIMITIVE);
      out.writeByte(Primitives.codeOf(node.kind()));
      out.writePrimitive(node);
    }
  }

  private void writeObject(ObjectNode node) {
    List<MemberType> members = new ArrayList<>();
    for (int i = 0; i < node.values().size(); i++) {
      members.add(memberType(node.declaredType(i), node.values().get(i)));
    }
    var signature = new Signature(Objects.requireNonNull(node.type()), node.names(), members);
    int id = idOf(node);
    Integer first = classes.putIfAbsent(signature, id);
    if (first == null) {
      writeClass(id, signature);
    } else {
      start(Records.CLASS_WITH_ID, id);
      out.writeInt(first);
    }
    for (int i = 0; i < members.size(); i++) {
      if (members.get(i).sort == Records.OF_PRIMITIVE
          && node.values().get(i) instanceof ScalarNode scalar) {
        out.writePrimitive(scalar);
      } else {
        writeValue(node.values().get(i));
      }
    }
  }

  /** A member of a class type is stated as an object, since its own record names the class. */
  private static MemberType memberType(@Nullable ClrType declared, @Nullable Node value) {
    if (value instanceof ScalarNode scalar && Primitives.codeOf(scalar.kind()) != Primitives.NONE) {
      return new MemberType(Records.OF_PRIMITIVE, Primitives.codeOf(scalar.kind()));
    }
    ClrType type = declared == null && value != null ? value.type() : declared;
    if (type == null) {
      return MemberType.OBJECT;
    }
    int sort = sortOf(type);
    return switch (sort) {
      case Records.OF_STRING, Records.OF_STRING_ARRAY, Records.OF_OBJECT_ARRAY ->
          new MemberType(sort, Primitives.NONE);
      case Records.OF_PRIMITIVE_ARRAY ->
          new MemberType(sort, codeOf(Objects.requireNonNull(type.item())));
      default -> MemberType.OBJECT;
    };
  }

  private void writeClass(int id, Signature signature) {
    ClrType type = signature.type;
    int library = libraryOf(type);
    start(type.isCore() ? Records.TYPED_SYSTEM_CLASS : Records.TYPED_CLASS, id);
    out.writeString(type.fullName());
    out.writeInt(signature.names.size());
    signature.names.forEach(out::writeString);
    signature.members.forEach(member -> out.writeByte(member.sort));
    for (MemberType member : signature.members) {
      if (member.code != Primitives.NONE) {
        out.writeByte(member.code);
      }
    }
    if (!type.isCore()) {
      out.writeInt(library);
    }
  }

  private void writeArray(ArrayNode node) {
    ClrType itemType = node.itemType();
    int sort = sortOf(itemType);
    int library = sort == Records.OF_CLASS ? libraryOf(itemType) : 0;
    List<Integer> lengths = node.lengths();
    int record =
        switch (lengths.size() > 1 ? Records.OF_CLASS : sort) {
          case Records.OF_PRIMITIVE -> Records.PRIMITIVE_ARRAY;
          case Records.OF_STRING -> Records.STRING_ARRAY;
          case Records.OF_OBJECT -> Records.OBJECT_ARRAY;
          default -> Records.ARRAY;
        };
    start(record, idOf(node));
    if (record == Records.ARRAY) {
      int oneDimension = itemType.item() == null ? Records.SINGLE : Records.JAGGED;
      out.writeByte(lengths.size() > 1 ? Records.RECTANGULAR : oneDimension);
      out.writeInt(lengths.size());
    }
    lengths.forEach(out::writeInt);
    if (record == Records.ARRAY) {
      out.writeByte(sort);
    }
    switch (sort) {
      case Records.OF_PRIMITIVE -> out.writeByte(codeOf(itemType));
      case Records.OF_PRIMITIVE_ARRAY ->
          out.writeByte(codeOf(Objects.requireNonNull(itemType.item())));
      case Records.OF_SYSTEM_CLASS, Records.OF_CLASS -> out.writeString(itemType.fullName());
      default -> {}
    }
    if (sort == Records.OF_CLASS) {
      out.writeInt(library);
    }
    writeItems(node, sort == Records.OF_PRIMITIVE);
  }

  private void writeItems(ArrayNode node, boolean packed) {
    var chars = new StringBuilder();
    for (Node item : node.items()) {
      if (!packed || !(item instanceof ScalarNode scalar)) {
        writeValue(item);
      } else if (scalar.kind() == ScalarKind.CHAR) {
        chars.append(scalar.value());
      } else {
        out.writePrimitive(scalar);
      }
    }
    out.writeChars(chars.toString());
  }

  private static int sortOf(ClrType type) {
    ClrType item = type.item();
    if (item != null && item.item() == null && type.rank() == 1) {
      return switch (sortOf(item)) {
        case Records.OF_PRIMITIVE -> Records.OF_PRIMITIVE_ARRAY;
        case Records.OF_STRING -> Records.OF_STRING_ARRAY;
        case Records.OF_OBJECT -> Records.OF_OBJECT_ARRAY;
        default -> sortOfClass(type);
      };
    } else if (codeOf(type) != Primitives.NONE) {
      return Records.OF_PRIMITIVE;
    } else if (Framework.kindOf(type) == ScalarKind.STRING) {
      return Records.OF_STRING;
    }
    return type.is(Framework.OBJECT) ? Records.OF_OBJECT : sortOfClass(type);
  }

  private static int sortOfClass(ClrType type) {
    return type.isCore() ? Records.OF_SYSTEM_CLASS : Records.OF_CLASS;
  }

  private static int codeOf(ClrType type) {
    return Primitives.codeOf(Framework.kindOf(type));
  }

  /** Returns the id of a type's library, and writes its record the first time. */
  private int libraryOf(ClrType type) {
    if (type.isCore()) {
      return 0;
    }
    Integer id = libraries.get(type.assembly());
    if (id == null) {
      id = ++lastId;
      libraries.put(type.assembly(), id);
      start(Records.LIBRARY, id);
      out.writeString(type.assembly());
    }
    return id;
  }

  private void start(int record, int id) {
    out.writeByte(record);
    out.writeInt(id);
  }

  private int idOf(Node node) {
    String id = node.id();
    if (id != null) {
      return idOf(id);
    }
    lastId++;
    return -lastId;
  }

  /** Numbers objects in the order in which the document first mentions them, as .NET does. */
  private int idOf(String nodeId) {
    return ids.computeIfAbsent(nodeId, key -> ++lastId);
  }
}
