package dev.counterpart.json.internal.codec;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.core.DateTime;
import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.EpochDates;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Guids;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.internal.text.Reals;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.net.URI;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A scalar other than a String. */
public final class ScalarCodec extends Codec implements Codec.Keys {
  private static final LocalDateTime FIRST_TIME = LocalDateTime.of(1, 1, 1, 0, 0);
  private static final LocalDateTime LAST_TIME =
      LocalDateTime.of(9999, 12, 31, 23, 59, 59, 999_999_900);

  final ScalarKind kind;
  final Set<JsonNumberHandling.Mode> numbers;
  private final boolean isNumber;
  private final boolean readsStrings;
  private final boolean writesStrings;
  private final boolean namesFloats;
  private final boolean microsoftDates;
  final boolean writesMicrosoftDates;

  ScalarCodec(ScalarContract contract, Style style, Settings settings) {
    super(contract.type());
    kind = contract.kind();
    numbers = style.numbers();
    isNumber = kind.isNumber();
    readsStrings = style.numbers().contains(JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING);
    writesStrings = style.numbers().contains(JsonNumberHandling.Mode.WRITE_AS_STRING);
    namesFloats =
        style.numbers().contains(JsonNumberHandling.Mode.ALLOW_NAMED_FLOATING_POINT_LITERALS);
    writesMicrosoftDates =
        settings.has(Settings.Flag.WRITE_MICROSOFT_DATES)
            && (kind.isDateTime() || kind == ScalarKind.DATE_TIME_OFFSET);
    microsoftDates = writesMicrosoftDates || settings.has(Settings.Flag.MICROSOFT_DATES);
  }

  public static void requireFinite(double value) {
    if (!Double.isFinite(value)) {
      throw Errors.expected(
          "a finite number",
          value
              + "; the number handling ALLOW_NAMED_FLOATING_POINT_LITERALS writes it as a string");
    }
  }

  /** The commonest kinds go straight to their parsers, which the JIT can then inline. */
  @Override
  public Object read(TokenReader in) {
    JsonToken token = in.token();
    if (isNumber && !token.isNumeric()) {
      return readQuotedNumber(in);
    } else if (kind == ScalarKind.BOOLEAN
        ? !token.isBoolean()
        : !isNumber && token != JsonToken.VALUE_STRING) {
      throw kind == ScalarKind.BYTES && token == JsonToken.START_OBJECT
          ? ForeignWrappers.objectInPlaceOf(Spelling.JSON.describe(kind), in)
          : in.unexpected(Spelling.JSON.describe(kind));
    }
    return switch (kind) {
      case BOOLEAN -> token == JsonToken.VALUE_TRUE;
      case BYTES -> in.base64();
      case DECIMAL -> Reals.readDecimal(in.cursor(), in.limits());
      case GUID -> Guids.read(in.cursor(), false);
      case DATE_TIME, DATE_TIME_UTC, DATE_TIME_OFFSET, DATE_TIME_ANY -> readDate(in.cursor());
      default -> Spelling.JSON.read(kind, in.cursor(), in.limits());
    };
  }

  private Object readQuotedNumber(TokenReader in) {
    boolean isString = in.token() == JsonToken.VALUE_STRING;
    if (!isString
        || !(readsStrings
            || (namesFloats && List.of("NaN", "Infinity", "-Infinity").contains(in.text())))) {
      throw Errors.expected(
          Spelling.JSON.describe(kind),
          in.describeToken()
              + (isString
                  ? "; the number handling ALLOW_READING_FROM_STRING reads a quoted number"
                  : ""));
    }
    return Spelling.JSON.read(kind, in.cursor(), in.limits());
  }

  private Object readDate(Cursor text) {
    if (!text.startsWith('/')) {
      return IsoTimes.readDateTime(kind, text);
    } else if (!microsoftDates) {
      throw Errors.expected(
          Spelling.JSON.describe(kind),
          Errors.quote(text.toString()) + "; the option readMicrosoftDates reads that form");
    }
    return EpochDates.read(kind, text);
  }

  @Override
  public void write(TokenWriter out, Object value) {
    switch (kind) {
      case BOOLEAN -> out.bool((Boolean) value);
      case BYTES -> out.base64((byte[]) value);
      case CHAR, URI, QNAME -> out.string(Spelling.JSON.format(kind, value, out.limits()));
      case SINGLE, DOUBLE -> writeFloat(out, (Number) value);
      case INT32, INT64 -> {
        if (writesStrings) {
          out.spell(Spelling.JSON, kind, value, true);
        } else {
          out.number(Integers.bits(kind, value));
        }
      }
      default -> {
        if (writesMicrosoftDates) {
          writeMicrosoftDate(out, value);
        } else {
          out.spell(Spelling.JSON, kind, value, !isNumber || writesStrings);
        }
      }
    }
  }

  private static void writeMicrosoftDate(TokenWriter out, Object value) {
    DateTime time =
        value instanceof OffsetDateTime point ? DateTime.local(point) : IsoTimes.toDateTime(value);
    LocalDateTime clock = time.toLocalDateTime();
    // Json.NET gives no offset to DateTime.MinValue and MaxValue.
    boolean isExtreme =
        time.kind() == DateTime.Kind.UNSPECIFIED
            && (clock.equals(FIRST_TIME) || !clock.isBefore(LAST_TIME));
    EpochDates.write(isExtreme ? clock.toInstant(ZoneOffset.UTC) : time, out.startRaw(true));
    out.endRaw(true);
  }

  private void writeFloat(TokenWriter out, Number value) {
    if (!writesStrings && !namesFloats) {
      requireFinite(value.doubleValue());
    }
    out.spell(Spelling.JSON, kind, value, writesStrings || !Double.isFinite(value.doubleValue()));
  }

  /** Returns the kind of a primitive that is written bare and can be carried as bits, or null. */
  @Nullable ScalarKind bareKind() {
    return writesStrings ? null : Bits.kindOf(type);
  }

  void writeDouble(TokenWriter out, double value) {
    if (Double.isFinite(value)) {
      Reals.write(value, "", out.startRaw(false));
      out.endRaw(false);
    } else {
      writeFloat(out, value);
    }
  }

  @Override
  public Keys keys() {
    return this;
  }

  @Override
  public Object read(String name, Limits limits) {
    return switch (kind) {
      case DATE_TIME, DATE_TIME_UTC, DATE_TIME_OFFSET, DATE_TIME_ANY -> readDate(Cursor.of(name));
      default -> Spelling.JSON.read(kind, Cursor.of(name), limits);
    };
  }

  @Override
  public String write(Object key, Limits limits) {
    if (kind == ScalarKind.BOOLEAN) {
      return (Boolean) key ? "True" : "False";
    }
    return Spelling.JSON.format(kind, key, limits);
  }

  @Override
  public boolean isText(Object key) {
    return kind == ScalarKind.CHAR || kind == ScalarKind.URI || kind == ScalarKind.QNAME;
  }
}
