package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataField;
import dev.counterpart.core.internal.datacontract.EnumShape;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.datacontract.PrimitiveShape;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.clr.ClrNames;
import dev.counterpart.formatters.internal.clr.Format;
import dev.counterpart.formatters.internal.clr.Layout;
import dev.counterpart.formatters.internal.clr.RuntimeContracts;
import dev.counterpart.formatters.internal.graph.Flattener.Opened;
import dev.counterpart.formatters.internal.graph.Flattener.Part;
import java.lang.reflect.Array;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Starts the node of a value, and lists the parts that are to fill it. */
final class NodeFactory {
  private final RuntimeContracts contracts;
  private final ClrNames names;
  private final MemberNames members;
  private final Consumer<Node> identifier;

  /**
   * @param identifier gives an id to a node that stands for no Java object
   */
  NodeFactory(RuntimeContracts contracts, Consumer<Node> identifier) {
    this.contracts = contracts;
    this.names = contracts.names();
    this.members = new MemberNames(names);
    this.identifier = identifier;
  }

  Opened open(Shape shape, Object value, boolean isRoot) {
    if (shape instanceof PrimitiveShape primitive) {
      return whole(Structs.of(primitive.kind(), value));
    } else if (shape instanceof EnumShape enumeration) {
      return whole(ofEnum(enumeration, value, isRoot));
    } else if (shape instanceof ClassShape object) {
      return value.getClass().isRecord() && Structs.isOffsetTime(names.of(shape))
          ? whole(ofOffsetTime(object, value))
          : ofClass(object, value);
    } else if (shape instanceof BagShape bag) {
      return ofBag(bag, value);
    } else if (shape instanceof ListShape list) {
      return names.isRectangular(list.type()) ? ofRectangle(list, value) : ofList(list, value);
    } else if (shape instanceof MapShape map) {
      return ofMap(map, value);
    }
    return whole(new ObjectNode(Framework.OBJECT, List.of(), List.of()));
  }

  private Node ofEnum(EnumShape shape, Object value, boolean isRoot) {
    EnumContract contract = shape.contract();
    Object known = contract.knownValueOf(value);
    if (contracts.format() == Format.SOAP && !isRoot) {
      var text = new StringJoiner(", ").setEmptyValue(known == null ? value.toString() : "0");
      for (EnumContract.Constant constant : contract.constants()) {
        if (known instanceof Set<?> flags
            ? flags.contains(constant.value())
            : known == constant.value()) {
          text.add(constant.name());
        }
      }
      return new TextNode(names.of(shape), text.toString());
    }
    ScalarKind kind = Structs.underlyingKind(contract);
    return new ObjectNode(
        names.of(shape),
        List.of(Structs.ENUM_VALUE),
        List.of(new ScalarNode(kind, Integers.checked(kind, contract.numberOf(value)))));
  }

  private Node ofOffsetTime(ClassShape shape, Object twin) {
    MemberNames.Written written = members.writtenFor(shape);
    List<@Nullable Node> values = new ArrayList<>();
    for (DataField field : written.fields()) {
      Object part = Objects.requireNonNull(field.member().get(twin));
      values.add(
          part instanceof Instant time
              ? new ScalarNode(ScalarKind.DATE_TIME, LocalDateTime.ofInstant(time, ZoneOffset.UTC))
              : new ScalarNode(ScalarKind.INT16, part));
    }
    return new ObjectNode(names.of(shape), written.names(), values).convertingValues();
  }

  private Opened ofClass(ClassShape shape, Object value) {
    shape.contract().call(Callback.SERIALIZING, value);
    MemberNames.Written written = members.writtenFor(shape);
    var node = new ObjectNode(names.of(shape), written.names(), new ArrayList<>());
    node.setMayBeStruct(value.getClass().isRecord());
    node.setDeclaredTypes(written.types());
    List<Part> parts = new ArrayList<>();
    for (DataField field : written.fields()) {
      parts.add(
          new Part(
              () -> field.member().get(value),
              field.site(),
              node.values(),
              e -> Fault.inMember(e, field.member().javaName())));
    }
    return new Opened(
        node, parts.iterator(), () -> shape.contract().call(Callback.SERIALIZED, value));
  }

  private Opened ofBag(BagShape shape, Object value) {
    Site any = contracts.contracts().siteOf(DataType.OBJECT);
    ObjectNode node =
        new ObjectNode(names.of(shape), new ArrayList<>(), new ArrayList<>()).convertingValues();
    List<Part> parts = new ArrayList<>();
    shape.write(
        value,
        (encoded, item) -> {
          String name = XmlNames.decode(encoded);
          node.names().add(name);
          parts.add(new Part(() -> item, any, node.values(), e -> Fault.inMember(e, name)));
        });
    return new Opened(node, parts.iterator(), () -> {});
  }

  private Opened ofList(ListShape shape, Object value) {
    Site item = shape.item();
    ClrType itemType = names.ofItem(item);
    if (item.shape() instanceof PrimitiveShape primitive
        && item.type().rawClass().isPrimitive()
        && !item.converts()
        && primitive.kind() != ScalarKind.BYTE) {
      return whole(
          new ArrayNode(
              itemType,
              new LazyNodes(
                  Array.getLength(value),
                  i -> new ScalarNode(primitive.kind(), Array.get(value, i)))));
    }
    List<@Nullable Object> items = new ArrayList<>();
    shape.contract().forEach(value, items::add);
    List<@Nullable Node> nodes = new ArrayList<>(items.size());
    Node node =
        names.layoutOf(shape) == null
            ? new ArrayNode(itemType, nodes)
            : collection(shape, items.size(), content -> nodes);
    return new Opened(node, partsOf(items, item, nodes), () -> {});
  }

  private Opened ofRectangle(ListShape shape, Object value) {
    List<Integer> lengths = new ArrayList<>();
    List<@Nullable Object> items = Collections.singletonList(value);
    Site item = shape.item();
    for (Shape level = shape;
        level instanceof ListShape rows && rows.type().rawClass().isArray();
        level = item.shape()) {
      int length = items.isEmpty() || items.get(0) == null ? 0 : Array.getLength(items.get(0));
      List<@Nullable Object> inner = new ArrayList<>();
      for (Object row : items) {
        if (row == null || Array.getLength(row) != length) {
          throw Errors.expected("a rectangular array", "a row that is null or has another length");
        }
        rows.contract().forEach(row, inner::add);
      }
      lengths.add(length);
      items = inner;
      item = rows.item();
    }
    List<@Nullable Node> nodes = new ArrayList<>(items.size());
    return new Opened(
        new ArrayNode(names.ofItem(item), lengths, List.of(), nodes),
        partsOf(items, item, nodes),
        () -> {});
  }

  private static Iterator<Part> partsOf(
      List<@Nullable Object> items, Site item, List<@Nullable Node> nodes) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> new Part(() -> items.get(i), item, nodes, e -> Fault.inItem(e, i)))
        .iterator();
  }

  private Opened ofMap(MapShape shape, Object value) {
    List<@Nullable Node> keys = new ArrayList<>();
    List<@Nullable Node> values = new ArrayList<>();
    List<Part> parts = new ArrayList<>();
    shape
        .contract()
        .entries(value)
        .forEach(
            (key, item) -> {
              int index = parts.size() / 2;
              parts.add(
                  new Part(
                      () -> MapShape.requireKey(key),
                      shape.key(),
                      keys,
                      e -> Fault.inEntry(e, index, Layout.KEY)));
              parts.add(
                  new Part(
                      () -> item,
                      shape.value(),
                      values,
                      e -> Fault.inEntry(e, index, Layout.VALUE)));
            });
    int count = parts.size() / 2;
    List<String> pairNames = List.of(Layout.KEY, Layout.VALUE);
    Node node =
        collection(
            shape,
            count,
            content ->
                switch (content.role()) {
                  case KEYS -> keys;
                  case VALUES -> values;
                  default ->
                      new LazyNodes(
                          count,
                          i ->
                              new ObjectNode(
                                  content.itemType(),
                                  pairNames,
                                  Arrays.asList(keys.get(i), values.get(i))));
                });
    return new Opened(node, parts.iterator(), () -> {});
  }

  private Node collection(
      Shape shape, int count, Function<Layout.Content, List<@Nullable Node>> contents) {
    ClrType type = names.of(shape);
    Layout layout = Objects.requireNonNull(names.layoutOf(shape));
    String prefix = layout.isBag() || Layout.named(type) != null ? "" : layout.inheritedPrefix();
    ObjectNode node = new ObjectNode(type, new ArrayList<>(), new ArrayList<>()).convertingValues();
    for (Layout.Part part : names.partsOf(shape, count)) {
      Node member = null;
      if (part instanceof Layout.Figure figure) {
        member = new ScalarNode(figure.kind(), figure.value());
      } else if (part instanceof Layout.Content content) {
        member = new ArrayNode(content.itemType(), contents.apply(content));
        identifier.accept(member);
      } else if (part instanceof Layout.Comparer comparer && comparer.type() != null) {
        member = new ObjectNode(comparer.type(), List.of(), List.of());
        identifier.accept(member);
      }
      node.names().add(prefix + part.name());
      node.values().add(member);
    }
    return node;
  }

  private static Opened whole(Node node) {
    return new Opened(node, Collections.emptyIterator(), () -> {});
  }
}
