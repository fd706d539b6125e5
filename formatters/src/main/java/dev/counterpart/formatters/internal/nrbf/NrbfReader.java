package dev.counterpart.formatters.internal.nrbf;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.clr.RuntimeContracts;
import dev.counterpart.formatters.internal.graph.ArrayNode;
import dev.counterpart.formatters.internal.graph.Graph;
import dev.counterpart.formatters.internal.graph.Node;
import dev.counterpart.formatters.internal.graph.ObjectNode;
import dev.counterpart.formatters.internal.graph.Reference;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import dev.counterpart.xml.internal.binary.ByteInput;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the records of [MS-NRBF] into nodes. It knows no Java class, and creates none. */
public final class NrbfReader {
  /** What the first record of a class says for all its objects. A kind is null for a record. */
  private record Metadata(ClrType type, List<String> names, List<@Nullable ScalarKind> kinds) {}

  /** An object or an array whose values are being read. An array has no kinds. */
  private record Open(List<@Nullable Node> values, int size, List<@Nullable ScalarKind> kinds) {}

  private record Offset(long bytes) {
    @Override
    public String toString() {
      return "byte " + bytes;
    }
  }

  private static final int USUAL_SIZE = 16;

  private final ByteInput in;
  private final ValueInput values;
  private final Limits limits;
  private final @Nullable RuntimeContracts contracts;
  private final Graph graph;
  private final TypeInput types;
  private final Map<Integer, Metadata> classes = new HashMap<>();
  private final Deque<Open> open = new ArrayDeque<>();
  private int rootId;

  private NrbfReader(ByteInput in, Limits limits, @Nullable RuntimeContracts contracts) {
    this.in = in;
    this.values = new ValueInput(in, limits);
    this.types = new TypeInput(in, values);
    this.limits = limits;
    this.contracts = contracts;
    this.graph = new Graph(limits);
  }

  /**
   * Reads one document. It must fill an input that reads ahead, since anything after it would be
   * lost.
   *
   * @param contracts for the classes whose records do not state their members' types, or null
   */
  public static Graph read(ByteInput in, Limits limits, @Nullable RuntimeContracts contracts) {
    try {
      return new NrbfReader(in, limits, contracts).readDocument();
    } catch (RuntimeException e) {
      throw Fault.report(e, e, new Offset(in.recordOffset()).toString());
    }
  }

  /** Reads the document that fills a file. */
  public static Graph read(Path file, Limits limits, @Nullable RuntimeContracts contracts) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(new ByteInput(in), limits, contracts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Graph readDocument() {
    if (in.peek() != Records.HEADER) {
      throw Errors.expected(
          "the header of a BinaryFormatter document, which starts with a zero",
          in.peek() == ByteInput.END ? "no bytes" : "the byte " + in.peek());
    }
    in.readType();
    rootId = in.readInt();
    in.readInt();
    int major = in.readInt();
    int minor = in.readInt();
    if (major != 1 || minor != 0) {
      throw Errors.expected("version 1.0 of the format", major + "." + minor);
    }
    for (int type = nextRecord(); type != Records.END; type = nextRecord()) {
      readObject(type);
      readOpenValues();
    }
    graph.complete(new Reference(Integer.toString(rootId)));
    if (in.readsAhead()) {
      requireEnd();
    }
    return graph;
  }

  /** Programs often saved MemoryStream.GetBuffer(), which ends in its spare room of zeros. */
  private void requireEnd() {
    while (in.peek() != ByteInput.END) {
      if (in.readType() != 0) {
        throw Errors.expected(
            "the end of the document",
            "more bytes; to read several documents, pass the same InputStream once for each");
      }
    }
  }

  /** Returns the type of the next record that is no library. */
  private int nextRecord() {
    int type = in.readType();
    for (; type == Records.LIBRARY; type = in.readType()) {
      types.defineLibrary();
    }
    return type;
  }

  /**
   * Reads what is inside the object that was started last, and inside those in it, with no
   * recursion.
   */
  private void readOpenValues() {
    for (Open top; (top = open.peek()) != null; ) {
      int index = top.values.size();
      ScalarKind kind = index < top.kinds.size() ? top.kinds.get(index) : null;
      if (index == top.size) {
        open.pop();
      } else if (kind != null) {
        top.values.add(values.primitive(kind));
      } else {
        readValue(top.values, top.size);
      }
    }
  }

  /** Reads a record up to its members or items. */
  private Node readObject(int type) {
    var start = new Offset(in.recordOffset());
    Node node =
        switch (type) {
          case Records.STRING ->
              define(in.readInt(), new ScalarNode(ScalarKind.STRING, values.text()));
          case Records.CLASS_WITH_ID ->
              startMembers(in.readInt(), TypeInput.defined(classes, in.readInt(), "class"));
          case Records.SYSTEM_CLASS,
              Records.CLASS,
              Records.TYPED_SYSTEM_CLASS,
              Records.TYPED_CLASS ->
              readClass(type);
          case Records.ARRAY -> readArray();
          case Records.OBJECT_ARRAY ->
              startItems(in.readInt(), List.of(in.readInt()), List.of(), Framework.OBJECT, false);
          case Records.STRING_ARRAY ->
              startItems(
                  in.readInt(),
                  List.of(in.readInt()),
                  List.of(),
                  Framework.of(ScalarKind.STRING),
                  false);
          case Records.PRIMITIVE_ARRAY ->
              startItems(
                  in.readInt(),
                  List.of(in.readInt()),
                  List.of(),
                  types.readType(Records.OF_PRIMITIVE),
                  true);
          case Records.METHOD_CALL, Records.METHOD_RETURN ->
              throw Errors.expected(
                  "an object graph",
                  "the record "
                      + (type == Records.METHOD_CALL ? "BinaryMethodCall" : "BinaryMethodReturn")
                      + " of .NET Remoting, which is not supported");
          default -> throw Errors.expected("the record of an object", "the record type " + type);
        };
    node.startsAt(start);
    return node;
  }

  private Node readClass(int record) {
    int id = in.readInt();
    String name = values.name();
    int count = in.readInt();
    if (count < 0) {
      throw Errors.expected("a number of members", Integer.toString(count));
    }
    List<String> names = new ArrayList<>();
    while (names.size() < count) {
      names.add(values.name());
    }
    List<@Nullable ScalarKind> kinds =
        record == Records.TYPED_CLASS || record == Records.TYPED_SYSTEM_CLASS
            ? types.readKinds(count)
            : null;
    boolean isCore = record == Records.SYSTEM_CLASS || record == Records.TYPED_SYSTEM_CLASS;
    ClrType type = ClrType.parse(name, isCore ? Framework.MSCORLIB : types.readLibrary());
    var metadata =
        new Metadata(type, names, kinds != null ? kinds : MemberKinds.of(type, names, contracts));
    if (classes.put(id, metadata) != null) {
      throw Errors.twice("id", Integer.toString(id));
    }
    return startMembers(id, metadata);
  }

  private Node startMembers(int id, Metadata metadata) {
    List<@Nullable Node> members = new ArrayList<>(Math.min(metadata.names.size(), USUAL_SIZE));
    enter(new Open(members, metadata.names.size(), metadata.kinds));
    return define(id, new ObjectNode(metadata.type, metadata.names, members));
  }

  private Node readArray() {
    int id = in.readInt();
    int shape = in.readByte();
    if (shape > Records.LAST_SHAPE) {
      throw Errors.expected("the shape of an array, 0 to 5", Integer.toString(shape));
    }
    int rank = in.readInt();
    Graph.requireRank(rank);
    List<Integer> lengths = readInts(rank);
    List<Integer> lowerBounds = readInts(shape < Records.FIRST_WITH_BOUNDS ? 0 : rank);
    int sort = in.readByte();
    return startItems(id, lengths, lowerBounds, types.readType(sort), sort == Records.OF_PRIMITIVE);
  }

  private List<Integer> readInts(int count) {
    List<Integer> numbers = new ArrayList<>();
    while (numbers.size() < count) {
      numbers.add(in.readInt());
    }
    return numbers;
  }

  private Node startItems(
      int id, List<Integer> lengths, List<Integer> lowerBounds, ClrType itemType, boolean packed) {
    int count = graph.sizeOf(lengths);
    ScalarKind kind = packed ? Framework.kindOf(itemType) : null;
    if (kind == ScalarKind.BYTE && lengths.size() == 1 && lowerBounds.isEmpty()) {
      return define(id, new ScalarNode(ScalarKind.BYTES, values.bytes(count)));
    }
    List<@Nullable Node> items = kind == null ? new ArrayList<>() : values.primitives(kind, count);
    enter(new Open(items, count, List.of()));
    return define(id, new ArrayNode(itemType, lengths, lowerBounds, items));
  }

  /** Appends the value of the next record, or its run of nulls, to a list that has a set size. */
  private void readValue(List<@Nullable Node> target, int size) {
    int type = nextRecord();
    switch (type) {
      case Records.NULL -> target.add(null);
      case Records.REFERENCE -> target.add(graph.referTo(Integer.toString(in.readInt())));
      case Records.PRIMITIVE -> target.add(values.primitive(Primitives.kindOf(in.readByte())));
      case Records.FEW_NULLS, Records.MANY_NULLS -> {
        int count = type == Records.FEW_NULLS ? in.readByte() : in.readInt();
        if (count < 1 || count > size - target.size()) {
          throw Errors.expected(
              "a run of 1 to " + (size - target.size()) + " nulls", Integer.toString(count));
        }
        graph.addNulls(target, count);
      }
      default -> target.add(readObject(type));
    }
  }

  /** A struct in place has a negative id, which nothing refers to. */
  private Node define(int id, Node node) {
    if (id > 0 || id == rootId) {
      graph.define(Integer.toString(id), node);
    }
    return node;
  }

  private void enter(Open object) {
    open.push(object);
    if (open.size() > limits.maxDepth()) {
      throw Errors.tooDeep(limits);
    }
  }
}
