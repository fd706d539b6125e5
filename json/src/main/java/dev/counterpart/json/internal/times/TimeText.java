package dev.counterpart.json.internal.times;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.internal.text.IsoTimes;
import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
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
import java.util.Date;
import java.util.Locale;
import java.util.TimeZone;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time as databind writes it in a string: in {@code @JsonFormat}'s pattern, or else in ISO 8601.
 */
@SuppressWarnings("JavaUtilDate") // Jackson models hold them.
public final class TimeText {
  private static final DateTimeFormatter LEGACY_ISO =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT);

  /** As in +0000, which databind wrote before 2.11. */
  private static final Pattern OFFSET_WITHOUT_COLON = Pattern.compile("([+-]\\d\\d)(\\d\\d)$");

  /** Empty if there is none. */
  public final String pattern;

  private final TimeKind kind;
  private final Locale locale;
  private final @Nullable ZoneId zone;
  private final @Nullable DateTimeFormatter formatter;

  /**
   * @throws InvalidContractException if the format is not valid, or does not fit the kind
   */
  public TimeText(TimeKind kind, @Nullable JsonFormat format) {
    this.kind = kind;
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
          pattern.isEmpty() || kind.isLegacy()
              ? null
              : new DateTimeFormatterBuilder()
                  .appendPattern(pattern)
                  .parseDefaulting(ChronoField.ERA, 1)
                  .toFormatter(locale)
                  .withResolverStyle(ResolverStyle.STRICT);
      // A pattern with fields that the type lacks fails here, and not on the first value.
      write(kind.from(Instant.EPOCH.atZone(ZoneOffset.UTC)));
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new InvalidContractException(
          "@JsonFormat is not valid here ("
              + e.getMessage()
              + "); correct its pattern or timezone");
    }
  }

  public String write(Object value) {
    if (formatter != null) {
      return formatter.format(kind.isPoint() ? inZone(value) : (TemporalAccessor) value);
    } else if (!pattern.isEmpty()) {
      return legacyFormat().format(Date.from(inZone(value).toInstant()));
    }
    return switch (kind) {
      case DATE, CALENDAR -> LEGACY_ISO.format(inZone(value));
      case OFFSET_DATE_TIME, ZONED_DATE_TIME ->
          DateTimeFormatter.ISO_OFFSET_DATE_TIME.format((TemporalAccessor) value);
      case LOCAL_DATE_TIME -> DateTimeFormatter.ISO_LOCAL_DATE_TIME.format((LocalDateTime) value);
      case LOCAL_TIME -> DateTimeFormatter.ISO_LOCAL_TIME.format((LocalTime) value);
      default -> value.toString();
    };
  }

  /**
   * Java's types hold more than their twins, so this reads any year and any length of time.
   *
   * @throws DateTimeException if the text is not in this form
   */
  public Object read(String text) {
    if (formatter != null) {
      return from(formatter.parse(text));
    } else if (!pattern.isEmpty()) {
      var position = new ParsePosition(0);
      Date date = legacyFormat().parse(text, position);
      if (date == null || position.getIndex() < text.length()) {
        throw new DateTimeException("no match");
      }
      return kind.from(inZone(date));
    }
    return switch (kind) {
      case DURATION -> Duration.parse(text);
      case LOCAL_DATE -> LocalDate.parse(text);
      case LOCAL_TIME -> LocalTime.parse(text);
      case OFFSET_TIME -> OffsetTime.parse(text);
      case YEAR_MONTH -> YearMonth.parse(text);
      case MONTH_DAY -> MonthDay.parse(text);
      default ->
          from(
              DateTimeFormatter.ISO_DATE_TIME.parse(
                  OFFSET_WITHOUT_COLON.matcher(text).replaceFirst("$1:$2")));
    };
  }

  /** Returns a point in time in the format's zone, if it names one. */
  public ZonedDateTime inZone(Object point) {
    ZonedDateTime time = TimeKind.zoned(point);
    return zone == null ? time : time.withZoneSameInstant(zone);
  }

  private Object from(TemporalAccessor parsed) {
    if (!kind.isPoint()) {
      return kind.from(parsed);
    }
    ZonedDateTime time = IsoTimes.completed(parsed);
    ZoneId named = parsed.query(TemporalQueries.zone());
    if (named != null) {
      return kind.from(time.withZoneSameInstant(named));
    }
    return kind.from(zone == null ? time : time.withZoneSameLocal(zone));
  }

  /** It is not thread-safe, so each use has its own. */
  private SimpleDateFormat legacyFormat() {
    var format = new SimpleDateFormat(pattern, locale);
    format.setTimeZone(TimeZone.getTimeZone(zone == null ? ZoneId.of("UTC") : zone));
    format.setLenient(false);
    return format;
  }
}
