package dev.counterpart.json.internal.times;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.Reals;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import tools.jackson.core.JsonToken;

/**
 * A time as databind 2 wrote it by default, and as a numeric {@code @JsonFormat} asks: a timestamp
 * for a point in time or a duration, and an array of fields for the rest.
 */
public final class TimeNumbers {
  private static final List<ChronoField> FIELDS =
      List.of(
          ChronoField.YEAR,
          ChronoField.MONTH_OF_YEAR,
          ChronoField.DAY_OF_MONTH,
          ChronoField.HOUR_OF_DAY,
          ChronoField.MINUTE_OF_HOUR,
          ChronoField.SECOND_OF_MINUTE,
          ChronoField.NANO_OF_SECOND);

  /** Gives the fields that an array lacks. It is in a leap year, for a MonthDay's sake. */
  private static final LocalDateTime BLANK = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final TimeKind kind;

  /** Whether the unit is the millisecond, or for a date the day. Otherwise it is the second. */
  private final boolean whole;

  /** Those of the array; none if the kind has a timestamp. */
  private final List<ChronoField> fields = new ArrayList<>();

  /** How many of them an array always has: seconds and their fraction go while they are zero. */
  private final int fewest;

  public TimeNumbers(TimeKind kind, JsonFormat.Shape shape) {
    this.kind = kind;
    this.whole = kind.isLegacy() || shape == JsonFormat.Shape.NUMBER_INT;
    if (!kind.isPoint() && kind != TimeKind.DURATION) {
      var sample = (TemporalAccessor) kind.from(BLANK.atZone(ZoneOffset.UTC));
      for (ChronoField field : FIELDS) {
        if (sample.isSupported(field)) {
          fields.add(
              field == ChronoField.NANO_OF_SECOND && whole ? ChronoField.MILLI_OF_SECOND : field);
        }
      }
    }
    this.fewest = fields.size() - (fields.contains(ChronoField.SECOND_OF_MINUTE) ? 2 : 0);
  }

  public void write(TokenWriter out, Object value) {
    if (value instanceof LocalDate date && whole) {
      out.number(date.toEpochDay());
    } else if (!fields.isEmpty()) {
      writeArray(out, (TemporalAccessor) value);
    } else if (value instanceof Duration span) {
      out.raw(whole ? Long.toString(span.toMillis()) : seconds(span.getSeconds(), span.getNano()));
    } else {
      Instant point = TimeKind.zoned(value).toInstant();
      out.raw(
          whole
              ? Long.toString(point.toEpochMilli())
              : seconds(point.getEpochSecond(), point.getNano()));
    }
  }

  /** Returns whether a value that starts with a token is in one of these forms. */
  public boolean reads(JsonToken token) {
    return token == JsonToken.START_ARRAY
        ? !fields.isEmpty()
        : token.isNumeric() && (fields.isEmpty() || kind == TimeKind.LOCAL_DATE);
  }

  public Object read(TokenReader in, DataType type) {
    try {
      return in.token() == JsonToken.START_ARRAY
          ? readArray(in, type)
          : ofTimestamp(Reals.readDecimal(in.cursor(), in.limits()));
    } catch (DateTimeException | ArithmeticException e) {
      throw Errors.expected(
          "a value of " + type,
          "one that it cannot hold (" + Errors.abridged(e.getMessage()) + ")");
    }
  }

  private static String seconds(long seconds, int nanos) {
    return seconds == 0 && nanos == 0
        ? "0.0"
        : BigDecimal.valueOf(seconds).add(BigDecimal.valueOf(nanos, 9)).toPlainString();
  }

  private void writeArray(TokenWriter out, TemporalAccessor value) {
    int count = fields.size();
    while (count > fewest && value.get(fields.get(count - 1)) == 0) {
      count--;
    }
    out.beginArray(null);
    for (ChronoField field : fields.subList(0, count)) {
      out.number(value.get(field));
    }
    if (value instanceof OffsetTime time) {
      out.string(time.getOffset().toString());
    }
    out.endArray();
  }

  private Object readArray(TokenReader in, DataType type) {
    LocalDateTime time = BLANK;
    int count = 0;
    while (in.next() == JsonToken.VALUE_NUMBER_INT && count < fields.size()) {
      time = time.with(fields.get(count++), Integers.readBits(ScalarKind.INT32, in.cursor()));
    }
    ZoneOffset offset = kind == TimeKind.OFFSET_TIME ? null : ZoneOffset.UTC;
    if (offset == null && in.token() == JsonToken.VALUE_STRING) {
      offset = ZoneOffset.of(in.text());
      in.next();
    }
    if (offset == null || count < fewest || in.token() != JsonToken.END_ARRAY) {
      throw in.unexpected("the fields of a " + type + " in an array");
    }
    return kind.from(time.atZone(offset));
  }

  private Object ofTimestamp(BigDecimal number) {
    if (kind == TimeKind.LOCAL_DATE) {
      return LocalDate.ofEpochDay(number.longValueExact());
    }
    BigDecimal seconds = whole ? number.movePointLeft(3) : number;
    BigDecimal floor = seconds.setScale(0, RoundingMode.FLOOR);
    Duration span =
        Duration.ofSeconds(
            floor.longValueExact(), seconds.subtract(floor).movePointRight(9).longValueExact());
    return kind == TimeKind.DURATION
        ? span
        : kind.from(Instant.EPOCH.plus(span).atZone(ZoneOffset.UTC));
  }
}
