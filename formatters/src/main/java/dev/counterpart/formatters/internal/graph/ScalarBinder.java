package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.EnumNames;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TimeSpans;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.binary.ByteInput;
import dev.counterpart.xml.internal.binary.Decimals;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Supplier;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Reads nodes as scalars and enums. */
final class ScalarBinder {
  private record Reading(Node node, Object as) {}

  private final Graph graph;
  private final Limits limits;
  private final Map<Reading, Object> shared = new HashMap<>();
  private final Map<EnumContract, EnumNames> enumNames = new HashMap<>();

  ScalarBinder(Graph graph, Limits limits) {
    this.graph = graph;
    this.limits = limits;
  }

  /**
   * Reads a node that others may refer to only once for each type: that keeps it shared, and cheap.
   */
  Object once(Node node, Object as, Supplier<Object> reader) {
    if (node.id() == null) {
      return reader.get();
    }
    var reading = new Reading(node, as);
    Object value = shared.get(reading);
    if (value == null) {
      value = reader.get();
      shared.put(reading, value);
    }
    return value;
  }

  Object read(Node node, ScalarKind kind) {
    return once(
        node,
        kind,
        () -> node instanceof ObjectNode object ? struct(object, kind) : plain(node, kind));
  }

  Object read(Node node, EnumContract contract) {
    if (node instanceof TextNode text && !EnumNames.isNumber(text.text().strip())) {
      return enumNames.computeIfAbsent(contract, ScalarBinder::namesOf).readList(text.text());
    }
    Node number =
        node instanceof ObjectNode object ? graph.resolve(object.member(Structs.ENUM_VALUE)) : node;
    boolean unsigned = number instanceof ScalarNode scalar && scalar.kind() == ScalarKind.UINT64;
    return EnumNames.valueOf(
        contract, (Long) plain(number, unsigned ? ScalarKind.UINT64 : ScalarKind.INT64));
  }

  /** The formatters know nothing of {@code @EnumMember}. */
  private static EnumNames namesOf(EnumContract contract) {
    return new EnumNames(
        contract, constant -> List.of(constant.name(), constant.value().name()), false);
  }

  /** Returns which of the two Java types a {@code DateTime} has where none is declared. */
  ScalarKind kindOfTime(Node node) {
    if (node instanceof TextNode text) {
      return IsoTimes.asWritten(text.text()) instanceof Instant
          ? ScalarKind.DATE_TIME_UTC
          : ScalarKind.DATE_TIME;
    }
    Node time = node instanceof ObjectNode object ? dateTime(object) : node;
    return time instanceof ScalarNode scalar && scalar.kind() != ScalarKind.DATE_TIME_ANY
        ? scalar.kind()
        : ScalarKind.DATE_TIME;
  }

  private Object struct(ObjectNode node, ScalarKind wanted) {
    ClrType type = node.type();
    ScalarKind kind =
        Objects.requireNonNullElse(type == null ? null : Framework.kindOf(type), wanted);
    ScalarNode scalar =
        switch (kind) {
          case GUID -> new ScalarNode(kind, guid(node));
          case URI -> new ScalarNode(kind, uri(node));
          case QNAME ->
              new ScalarNode(
                  kind,
                  new QName(text(node, Structs.QNAME.get(1)), text(node, Structs.QNAME.get(0))));
          case DECIMAL -> new ScalarNode(kind, decimal(node));
          case TIME_SPAN ->
              new ScalarNode(
                  kind, TimeSpans.ofTicks((Long) member(node, kind, Structs.SPAN_TICKS)));
          case DATE_TIME, DATE_TIME_UTC, DATE_TIME_ANY -> dateTime(node);
          case STRING, BYTES, DATE_TIME_OFFSET -> throw mismatch(node, wanted);
          default -> new ScalarNode(kind, member(node, kind, Structs.PRIMITIVE_VALUE));
        };
    return plain(scalar, wanted);
  }

  private Object plain(@Nullable Node node, ScalarKind kind) {
    if (node instanceof TextNode text) {
      return SoapText.read(kind, text.text(), limits);
    } else if (node instanceof ArrayNode array
        && kind == ScalarKind.BYTES
        && array.lengths().size() == 1) {
      return bytes(array.items());
    } else if (!(node instanceof ScalarNode scalar)) {
      throw mismatch(node, kind);
    } else if (scalar.kind() == kind) {
      return scalar.value();
    } else if (scalar.kind().isDateTime() && kind.isDateTime()) {
      return IsoTimes.as(kind, IsoTimes.toDateTime(scalar.value()));
    } else if (scalar.kind().isNumber() && kind.isNumber()) {
      return Spelling.XML.read(
          kind, Cursor.of(Spelling.XML.format(scalar.kind(), scalar.value(), limits)), limits);
    }
    throw mismatch(node, kind);
  }

  /** Arrays of {@code sbyte}, and of {@code byte} with lower bounds, come item by item. */
  private byte[] bytes(List<@Nullable Node> items) {
    byte[] bytes = new byte[items.size()];
    for (int i = 0; i < bytes.length; i++) {
      Node item = items.get(i);
      bytes[i] =
          (Byte)
              (item instanceof ScalarNode scalar && scalar.kind() == ScalarKind.BYTE
                  ? scalar.value()
                  : plain(item, ScalarKind.SBYTE));
    }
    return bytes;
  }

  private Object member(ObjectNode node, ScalarKind owner, String name) {
    return plain(node.member(name), Objects.requireNonNull(Structs.kindOfMember(owner, name)));
  }

  private String text(ObjectNode node, String name) {
    Node value = graph.resolve(node.member(name));
    return value == null ? "" : (String) plain(value, ScalarKind.STRING);
  }

  private ScalarNode dateTime(ObjectNode node) {
    String name = node.names().contains(Structs.DATE_DATA) ? Structs.DATE_DATA : Structs.DATE_TICKS;
    return ScalarNode.ofDateTime((Long) member(node, ScalarKind.DATE_TIME, name));
  }

  private Object uri(ObjectNode node) {
    String form = Structs.URI_FORMS.get(text(node, Structs.URI_FORMS.get(0)).isEmpty() ? 1 : 0);
    Node source = graph.resolve(node.member(form));
    Supplier<Object> parser =
        () -> Spelling.XML.read(ScalarKind.URI, Cursor.of(text(node, form)), limits);
    return source == null ? parser.get() : once(source, URI.class, parser);
  }

  private UUID guid(ObjectNode node) {
    ByteBuffer bytes = ByteBuffer.allocate(16);
    for (String name : Structs.GUID) {
      Object part = member(node, ScalarKind.GUID, name);
      if (part instanceof Integer whole) {
        bytes.putInt(whole);
      } else if (part instanceof Short half) {
        bytes.putShort(half);
      } else {
        bytes.put((Byte) part);
      }
    }
    return new UUID(bytes.getLong(0), bytes.getLong(Long.BYTES));
  }

  /** The four members are the words of a decimal in memory, in their order. */
  private BigDecimal decimal(ObjectNode node) {
    ByteBuffer words = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    for (String name : Structs.DECIMAL) {
      words.putInt((Integer) member(node, ScalarKind.DECIMAL, name));
    }
    return Decimals.read(new ByteInput(words.array()));
  }

  private static SerializationException mismatch(@Nullable Node node, ScalarKind kind) {
    return Errors.expected("the type " + Framework.of(kind), Node.describe(node));
  }
}
