package dev.counterpart.benchmarks;

import dev.counterpart.benchmarks.model.OrderBean;
import dev.counterpart.benchmarks.model.PlainBean;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.sym.PropertyNameMatcher;
import tools.jackson.core.util.BufferRecycler;
import tools.jackson.core.util.ByteArrayBuilder;
import tools.jackson.core.util.Named;

/** Our JSON for one type, written by hand on jackson-core, with none of our checks. */
final class JsonTokens {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().characterEscapes(new DotNetEscapes()).build();
  private static final SerializedString[] PLAIN =
      names("id", "name", "email", "city", "age", "score", "active", "tags");
  private static final SerializedString[] ORDER =
      names("id", "placed", "customer", "total", "quantity", "weight");
  private static final PropertyNameMatcher PLAIN_NAMES = matcher(PLAIN);
  private static final PropertyNameMatcher ORDER_NAMES = matcher(ORDER);

  private JsonTokens() {}

  static Converter of(Workload workload) {
    boolean plain = workload == Workload.PLAIN;
    return Converter.of(value -> write((List<?>) value, plain), document -> read(document, plain));
  }

  private static byte[] write(List<?> items, boolean plain) {
    BufferRecycler buffers = FACTORY._getBufferRecycler();
    var bytes = new ByteArrayBuilder(buffers);
    var spelled = new Spelled();
    try (JsonGenerator out = FACTORY.createGenerator(ObjectWriteContext.empty(), bytes)) {
      out.writeStartArray();
      for (Object item : items) {
        out.writeStartObject();
        if (plain) {
          write((PlainBean) item, out);
        } else {
          write((OrderBean) item, out, spelled);
        }
        out.writeEndObject();
      }
      out.writeEndArray();
    }
    byte[] document = bytes.getClearAndRelease();
    buffers.releaseToPool();
    return document;
  }

  private static void write(PlainBean item, JsonGenerator out) {
    out.writeName(PLAIN[0]).writeNumber(item.getId());
    out.writeName(PLAIN[1]).writeString(item.getName());
    out.writeName(PLAIN[2]).writeString(item.getEmail());
    out.writeName(PLAIN[3]).writeString(item.getCity());
    out.writeName(PLAIN[4]).writeNumber(item.getAge());
    out.writeName(PLAIN[5]).writeNumber(item.getScore());
    out.writeName(PLAIN[6]).writeBoolean(item.isActive());
    out.writeName(PLAIN[7]).writeStartArray();
    for (String tag : item.getTags()) {
      out.writeString(tag);
    }
    out.writeEndArray();
  }

  private static void write(OrderBean item, JsonGenerator out, Spelled spelled) {
    raw(out.writeName(ORDER[0]), spelled.write(ScalarKind.GUID, item.getId(), "\""));
    raw(out.writeName(ORDER[1]), spelled.write(ScalarKind.DATE_TIME_UTC, item.getPlaced(), "\""));
    out.writeName(ORDER[2]).writeString(item.getCustomer());
    raw(out.writeName(ORDER[3]), spelled.write(ScalarKind.DECIMAL, item.getTotal(), ""));
    out.writeName(ORDER[4]).writeNumber(item.getQuantity());
    raw(out.writeName(ORDER[5]), spelled.write(ScalarKind.DOUBLE, item.getWeight(), ""));
  }

  private static void raw(JsonGenerator out, TextBuffer text) {
    out.writeRawValue(text.chars(), 0, text.length());
  }

  private static List<Object> read(byte[] document, boolean plain) {
    List<Object> items = new ArrayList<>();
    var spelled = new Spelled();
    try (JsonParser in = FACTORY.createParser(ObjectReadContext.empty(), document)) {
      in.nextToken();
      while (in.nextToken() == JsonToken.START_OBJECT) {
        items.add(plain ? readPlain(in) : readOrder(in, spelled));
      }
    }
    return items;
  }

  private static PlainBean readPlain(JsonParser in) {
    var item = new PlainBean();
    for (int index; (index = in.nextNameMatchAndToken(PLAIN_NAMES)) >= 0; ) {
      switch (index) {
        case 0 -> item.setId(in.getLongValue());
        case 1 -> item.setName(in.getString());
        case 2 -> item.setEmail(in.getString());
        case 3 -> item.setCity(in.getString());
        case 4 -> item.setAge(in.getIntValue());
        case 5 -> item.setScore(in.getIntValue());
        case 6 -> item.setActive(in.getBooleanValue());
        default -> {
          item.setTags(new ArrayList<>());
          while (in.nextToken() == JsonToken.VALUE_STRING) {
            item.getTags().add(in.getString());
          }
        }
      }
    }
    return item;
  }

  private static OrderBean readOrder(JsonParser in, Spelled spelled) {
    var item = new OrderBean();
    for (int index; (index = in.nextNameMatchAndToken(ORDER_NAMES)) >= 0; ) {
      switch (index) {
        case 0 -> item.setId((UUID) read(ScalarKind.GUID, in, spelled));
        case 1 -> item.setPlaced((Instant) read(ScalarKind.DATE_TIME_UTC, in, spelled));
        case 2 -> item.setCustomer(in.getString());
        case 3 -> item.setTotal((BigDecimal) read(ScalarKind.DECIMAL, in, spelled));
        case 4 -> item.setQuantity(in.getIntValue());
        default -> item.setWeight((Double) read(ScalarKind.DOUBLE, in, spelled));
      }
    }
    return item;
  }

  private static Object read(ScalarKind kind, JsonParser in, Spelled spelled) {
    return spelled.read(kind, in.getStringCharacters(), in.getStringOffset(), in.getStringLength());
  }

  private static SerializedString[] names(String... names) {
    return Arrays.stream(names).map(SerializedString::new).toArray(SerializedString[]::new);
  }

  private static PropertyNameMatcher matcher(SerializedString[] names) {
    return FACTORY.constructNameMatcher(
        Arrays.stream(names).map(name -> Named.fromString(name.getValue())).toList(), true);
  }

  /** The workloads that this is for are all ASCII. */
  private static final class DotNetEscapes extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    private final int[] codes = standardAsciiEscapesForJSON();

    DotNetEscapes() {
      "\"&'+<>`\u007f".chars().forEach(c -> codes[c] = ESCAPE_STANDARD);
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return codes;
    }

    @Override
    public SerializableString getEscapeSequence(int c) {
      return new SerializedString(String.format(Locale.ROOT, "\\u%04X", c));
    }
  }
}
