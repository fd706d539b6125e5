package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.internal.text.Reals;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * A date, time or duration in databind's forms: its ISO text, a pattern, a timestamp or an array.
 */
@SuppressWarnings("JavaUtilDate") // Jackson models hold them.
final class JacksonTimeCodec extends Codec implements Codec.Keys {
  private static final Set<Class<?>> SERVED =
      Set.of(
          Instant.class,
          OffsetDateTime.class,
          ZonedDateTime.class,
          LocalDateTime.class,
          LocalDate.class,
          LocalTime.class,
          OffsetTime.class,
          YearMonth.class,
          MonthDay.class,
          Duration.class,
          Date.class,
          Calendar.class);
  private static final List<ChronoField> ARRAY_FIELDS =
      List.of(
          ChronoField.YEAR,
          ChronoField.MONTH_OF_YEAR,
          ChronoField.DAY_OF_MONTH,
          ChronoField.HOUR_OF_DAY,
          ChronoField.MINUTE_OF_HOUR,
          ChronoField.SECOND_OF_MINUTE,
          ChronoField.NANO_OF_SECOND);

  private final Class<?> raw;
  private final Codec usual;
  private final boolean databind;
  private final JsonFormat.Shape shape;
  private final String pattern;
  private final Locale locale;
  private final @Nullable ZoneId zone;
  private final @Nullable DateTimeFormatter formatter;

  JacksonTimeCodec(DataType type, @Nullable JsonFormat format, boolean databind, Codec usual) {
    super(type);
    this.raw = type.rawClass();
    this.usual = usual;
    this.databind = databind;
    this.shape = format == null ? JsonFormat.Shape.ANY : format.shape();
    this.pattern = format == null ? "" : format.pattern();
    this.locale =
        format == null || format.locale().equals(JsonFormat.DEFAULT_LOCALE)
            ? Locale.US
            : Locale.forLanguageTag(format.locale().replace('_', '-'));
    try {
      this.zone =
          format == null || format.timezone().equals(JsonFormat.DEFAULT_TIMEZONE)
              ? null
              : ZoneId.of(format.timezone(), ZoneId.SHORT_IDS);
      // Strict, so that February 30th is an error; that needs an era for the usual yyyy.
      this.formatter =
          pattern.isEmpty() || isLegacy()
              ? null
              : new DateTimeFormatterBuilder()
                  .appendPattern(pattern)
                  .parseDefaulting(ChronoField.ERA, 1)
                  .toFormatter(locale)
                  .withResolverStyle(ResolverStyle.STRICT);
      if (isLegacy() && !pattern.isEmpty()) {
        legacyFormat();
      }
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new InvalidContractException("@JsonFormat is not valid: " + e.getMessage());
    }
    boolean packed = shape.isNumeric() || shape == JsonFormat.Shape.ARRAY;
    if ((raw == Duration.class && !pattern.isEmpty())
        || shape == JsonFormat.Shape.OBJECT
        || (packed && !isLocal() && !isOnTimeLine())) {
      throw new InvalidContractException(
          "this @JsonFormat is not honoured on " + type + "; use @JsonConverter");
    }
  }

  static boolean serves(Class<?> type) {
    return SERVED.contains(type);
  }

  @Override
  void write(TokenWriter out, Object value) {
    if (!pattern.isEmpty() || !(shape.isNumeric() || shape == JsonFormat.Shape.ARRAY)) {
      if (pattern.isEmpty() && !databind) {
        usual.write(out, inZone(value));
      } else {
        out.string(write(value, out.limits()));
      }
    } else if (value instanceof LocalDate date && shape == JsonFormat.Shape.NUMBER_INT) {
      out.number(date.toEpochDay());
    } else if (isLocal()) {
      writeArray(out, (TemporalAccessor) value);
    } else {
      Duration span =
          value instanceof Duration given ? given : Duration.between(Instant.EPOCH, zoned(value));
      BigDecimal seconds =
          BigDecimal.valueOf(span.getSeconds()).add(BigDecimal.valueOf(span.getNano(), 9));
      out.raw(
          isLegacy() || shape == JsonFormat.Shape.NUMBER_INT
              ? Long.toString(span.toMillis())
              : seconds.toPlainString());
    }
  }

  @Override
  public String write(Object value, Limits limits) {
    if (isLegacy()) {
      return pattern.isEmpty()
          ? DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", locale).format(zoned(value))
          : legacyFormat().format(Date.from(zoned(value).toInstant()));
    } else if (formatter != null) {
      return formatter.format(isOnTimeLine() ? zoned(value) : (TemporalAccessor) value);
    } else if (value instanceof OffsetDateTime || value instanceof ZonedDateTime) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(zoned(value));
    } else if (value instanceof LocalDateTime || value instanceof LocalTime) {
      return (value instanceof LocalTime
              ? DateTimeFormatter.ISO_LOCAL_TIME
              : DateTimeFormatter.ISO_LOCAL_DATE_TIME)
          .format((TemporalAccessor) value);
    }
    return value.toString();
  }

  private void writeArray(TokenWriter out, TemporalAccessor value) {
    List<Integer> parts =
        new ArrayList<>(ARRAY_FIELDS.stream().filter(value::isSupported).map(value::get).toList());
    // Seconds and their fraction are left out while they are zero.
    for (int spare = value.isSupported(ChronoField.NANO_OF_SECOND) ? 2 : 0;
        spare > 0 && parts.get(parts.size() - 1) == 0;
        spare--) {
      parts.remove(parts.size() - 1);
    }
    out.beginArray(null);
    parts.forEach(out::number);
    out.endArray();
  }

  @Override
  @Nullable Object read(TokenReader in) {
    try {
      if (in.token() == JsonToken.START_ARRAY && isLocal()) {
        return readArray(in);
      } else if (in.token().isNumeric() && (isOnTimeLine() || raw == LocalDate.class)) {
        return ofTimestamp(Reals.readDecimal(in.cursor(), in.limits()));
      }
    } catch (DateTimeException | ArithmeticException e) {
      throw Errors.expected("a value of " + type, "one out of range (" + e.getMessage() + ")");
    }
    return in.token() == JsonToken.VALUE_STRING && (databind || !pattern.isEmpty())
        ? read(in.text(), in.limits())
        : usual.read(in);
  }

  @Override
  public Object read(String text, Limits limits) {
    try {
      if (formatter != null) {
        return from(formatter.parse(text));
      } else if (!pattern.isEmpty()) {
        var position = new ParsePosition(0);
        Date date = legacyFormat().parse(text, position);
        if (date == null || position.getIndex() < text.length()) {
          throw new DateTimeException("no match");
        }
        return from(date.toInstant().atZone(ZoneOffset.UTC));
      }
      // Java's own types hold more than their twins: any year, and any length of time.
      return raw == Duration.class
          ? Duration.parse(text)
          : raw == LocalDate.class
              ? LocalDate.parse(text)
              : isOnTimeLine()
                  ? from(DateTimeFormatter.ISO_DATE_TIME.parse(text))
                  : readAsUsual(text, limits);
    } catch (DateTimeException e) {
      if (pattern.isEmpty()) {
        return readAsUsual(text, limits);
      }
      throw Errors.misspelled("a value in the pattern " + pattern, text);
    }
  }

  private Object readAsUsual(String text, Limits limits) {
    return Objects.requireNonNull(usual.keys()).read(text, limits);
  }

  private Object readArray(TokenReader in) {
    int[] parts = new int[ARRAY_FIELDS.size()];
    int first = raw == LocalTime.class ? 3 : 0;
    int end = raw == LocalDate.class ? 3 : parts.length;
    int at = first;
    while (in.next() != JsonToken.END_ARRAY || at < Math.min(end, 5)) {
      if (at == end || in.token() != JsonToken.VALUE_NUMBER_INT) {
        throw in.unexpected("the parts of a " + type + " as whole numbers");
      }
      parts[at++] = (int) Integers.readBits(ScalarKind.INT32, in.cursor());
    }
    LocalTime clock = LocalTime.of(parts[3], parts[4], parts[5], parts[6]);
    return first > 0 ? clock : from(LocalDate.of(parts[0], parts[1], parts[2]).atTime(clock));
  }

  private Object ofTimestamp(BigDecimal number) {
    if (raw == LocalDate.class) {
      return LocalDate.ofEpochDay(number.longValueExact());
    }
    BigDecimal seconds =
        isLegacy() || shape == JsonFormat.Shape.NUMBER_INT ? number.movePointLeft(3) : number;
    BigDecimal whole = seconds.setScale(0, RoundingMode.FLOOR);
    Duration span =
        Duration.ofSeconds(
            whole.longValueExact(), seconds.subtract(whole).movePointRight(9).longValueExact());
    return raw == Duration.class ? span : from(Instant.EPOCH.plus(span).atZone(ZoneOffset.UTC));
  }

  private Object from(TemporalAccessor parsed) {
    if (!isOnTimeLine() && raw != LocalDateTime.class) {
      return raw == LocalDate.class
          ? LocalDate.from(parsed)
          : raw == LocalTime.class
              ? LocalTime.from(parsed)
              : raw == OffsetTime.class
                  ? OffsetTime.from(parsed)
                  : raw == YearMonth.class ? YearMonth.from(parsed) : MonthDay.from(parsed);
    }
    ZonedDateTime time = IsoTimes.completed(parsed);
    ZoneId named = parsed.query(TemporalQueries.zone());
    time =
        named != null
            ? time.withZoneSameInstant(named)
            : zone != null && raw != LocalDateTime.class ? time.withZoneSameLocal(zone) : time;
    if (isLegacy()) {
      return raw == Date.class ? Date.from(time.toInstant()) : GregorianCalendar.from(time);
    }
    return raw == Instant.class
        ? time.toInstant()
        : raw == OffsetDateTime.class
            ? time.toOffsetDateTime()
            : raw == LocalDateTime.class ? time.toLocalDateTime() : time;
  }

  private ZonedDateTime zoned(Object value) {
    ZonedDateTime time =
        value instanceof OffsetDateTime || value instanceof ZonedDateTime
            ? ZonedDateTime.from((TemporalAccessor) value)
            : (value instanceof Instant instant
                    ? instant
                    : Instant.ofEpochMilli(
                        value instanceof Date date
                            ? date.getTime()
                            : ((Calendar) value).getTimeInMillis()))
                .atZone(ZoneOffset.UTC);
    return zone == null ? time : time.withZoneSameInstant(zone);
  }

  private Object inZone(Object value) {
    return zone != null && (value instanceof OffsetDateTime || value instanceof ZonedDateTime)
        ? from(zoned(value))
        : value;
  }

  /** It is not thread-safe, so each use has its own. */
  private SimpleDateFormat legacyFormat() {
    var format = new SimpleDateFormat(pattern, locale);
    format.setTimeZone(TimeZone.getTimeZone(zone == null ? ZoneOffset.UTC : zone));
    format.setLenient(false);
    return format;
  }

  private boolean isLegacy() {
    return raw == Date.class || raw == Calendar.class;
  }

  private boolean isLocal() {
    return raw == LocalDateTime.class || raw == LocalDate.class || raw == LocalTime.class;
  }

  /** Whether a value is a point in time or a length of it, and so has a timestamp. */
  private boolean isOnTimeLine() {
    return isLegacy()
        || raw == Instant.class
        || raw == OffsetDateTime.class
        || raw == ZonedDateTime.class
        || raw == Duration.class;
  }

  @Override
  Keys keys() {
    return this;
  }
}
