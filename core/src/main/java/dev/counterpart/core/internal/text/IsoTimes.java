package dev.counterpart.core.internal.text;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.model.ScalarKind;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import org.jspecify.annotations.Nullable;

/** Dates and times in ISO 8601. No time zone or locale is consulted. */
public final class IsoTimes {
  static final String DATE_TIME = "a date and time such as 2024-02-29T13:45:00Z";
  static final String DATE = "a date such as 2024-02-29";
  static final String TIME = "a time such as 13:45:00";

  private static final long FIRST_SECOND = -62_135_596_800L;
  private static final long LAST_SECOND = 253_402_300_799L;
  private static final int LAST_NANOS = 999_999_900;
  private static final int DAY = 86_400;
  private static final int LARGEST_OFFSET = 14 * 3600;
  private static final int NO_OFFSET = Integer.MIN_VALUE;

  private IsoTimes() {}

  /** Returns the seconds from 1970, or throws if .NET cannot hold the year. */
  public static long inRange(long epochSecond, Object value) {
    if (epochSecond < FIRST_SECOND || epochSecond > LAST_SECOND) {
      throw Errors.expected(
          "a year from 1 to 9999, which is all that .NET holds", value.toString());
    }
    return epochSecond;
  }

  /** Returns the offset in minutes, or throws if .NET cannot hold it. */
  public static int offsetMinutes(OffsetDateTime time) {
    inRange(time.toEpochSecond(), time);
    return minutesOf(time.getOffset());
  }

  /** Returns an offset in minutes, or throws if .NET cannot hold it. */
  public static int minutesOf(ZoneOffset offset) {
    int seconds = offset.getTotalSeconds();
    if (seconds % 60 != 0 || Math.abs(seconds) > LARGEST_OFFSET) {
      throw Errors.expected(
          "an offset of whole minutes up to 14 hours, which is all that .NET holds",
          offset.toString());
    }
    return seconds / 60;
  }

  static void write(Instant time, TextBuffer out) {
    long seconds = inRange(time.getEpochSecond(), time);
    write(LocalDate.ofEpochDay(Math.floorDiv(seconds, DAY)), out);
    writeClock(Math.floorMod(seconds, DAY), out.append('T')).fraction(time.getNano()).append('Z');
  }

  static void write(LocalDateTime time, TextBuffer out) {
    write(time.toLocalDate(), out);
    write(time.toLocalTime(), out.append('T'));
  }

  static void write(OffsetDateTime time, TextBuffer out) {
    int minutes = offsetMinutes(time);
    write(time.toLocalDateTime(), out);
    writeOffset(minutes, ":", out);
  }

  static void write(DateTime time, TextBuffer out) {
    write(time.toLocalDateTime(), out);
    if (time.kind() == DateTime.Kind.UTC) {
      out.append('Z');
    } else if (time.offset().isPresent()) {
      writeOffset(minutesOf(time.offset().get()), ":", out);
    }
  }

  static void writeOffset(int minutes, String separator, TextBuffer out) {
    out.append(minutes < 0 ? '-' : '+')
        .digits(Math.abs(minutes) / 60, 2)
        .append(separator)
        .digits(Math.abs(minutes) % 60, 2);
  }

  static void write(LocalDate date, TextBuffer out) {
    if (date.getYear() < 1 || date.getYear() > 9999) {
      inRange(date.toEpochDay() * DAY, date);
    }
    int at = out.extend(2);
    TextBuffer.putTwoDigits(date.getYear() / 100, out.chars(), at);
    writeThree(date.getYear() % 100, date.getMonthValue(), date.getDayOfMonth(), '-', out);
  }

  static void write(LocalTime time, TextBuffer out) {
    writeClock(time.toSecondOfDay(), out).fraction(time.get(ChronoField.NANO_OF_SECOND));
  }

  static TextBuffer writeClock(int secondOfDay, TextBuffer out) {
    return writeThree(secondOfDay / 3600, secondOfDay / 60 % 60, secondOfDay % 60, ':', out);
  }

  /** Appends three numbers of two digits each. */
  private static TextBuffer writeThree(
      int first, int second, int third, char separator, TextBuffer out) {
    int at = out.extend(8);
    char[] chars = out.chars();
    TextBuffer.putTwoDigits(first, chars, at);
    chars[at + 2] = separator;
    TextBuffer.putTwoDigits(second, chars, at + 3);
    chars[at + 5] = separator;
    TextBuffer.putTwoDigits(third, chars, at + 6);
    return out;
  }

  static LocalDate readDate(Cursor text) {
    LocalDate date = scanDate(text);
    if (date == null || !text.atEnd()) {
      throw text.misspelled(DATE);
    }
    return date;
  }

  static LocalTime readTime(Cursor text) {
    long nanos = scanClock(text, 1);
    if (nanos < 0 || !text.atEnd()) {
      throw text.misspelled(TIME);
    }
    return LocalTime.ofNanoOfDay(nanos);
  }

  /**
   * Reads a date, then perhaps a time, then perhaps an offset, as any of the kinds of date and
   * time.
   */
  public static Object readDateTime(ScalarKind kind, Cursor text) {
    LocalDate date = scanDate(text);
    long nanos = text.accept('T') || text.accept(' ') || text.accept('t') ? scanClock(text, 2) : 0;
    boolean isUtc = text.accept('Z') || text.accept('z');
    boolean hasOffset = !isUtc && !text.atEnd();
    int offset = hasOffset ? scanOffset(text) : 0;
    text.skipZoneName();
    if (date == null || nanos < 0 || offset == NO_OFFSET || !text.atEnd()) {
      throw text.misspelled(DATE_TIME);
    }
    if (kind == ScalarKind.DATE_TIME_UTC) {
      long seconds = date.toEpochDay() * DAY + nanos / 1_000_000_000 - offset;
      return clamped(seconds, nanos % 1_000_000_000);
    }
    LocalDateTime clock = date.atTime(LocalTime.ofNanoOfDay(nanos));
    if (kind == ScalarKind.DATE_TIME_ANY && !hasOffset) {
      return isUtc ? DateTime.utc(clock.toInstant(ZoneOffset.UTC)) : DateTime.unspecified(clock);
    }
    return kind == ScalarKind.DATE_TIME
        ? clock
        : as(kind, clock.atOffset(ZoneOffset.ofTotalSeconds(offset)));
  }

  /** Reads a time of no declared kind: an Instant if it has an offset, and else a LocalDateTime. */
  public static Object asWritten(String time) {
    String text = time.strip();
    int clock = Math.min(text.length(), "2024-02-29".length());
    boolean zoned = text.substring(clock).chars().anyMatch(c -> "Zz+-".indexOf(c) >= 0);
    return readDateTime(zoned ? ScalarKind.DATE_TIME_UTC : ScalarKind.DATE_TIME, Cursor.of(text));
  }

  /**
   * Returns a time with an offset as any of the kinds of date and time. A LocalDateTime takes the
   * clock reading.
   */
  public static Object as(ScalarKind kind, OffsetDateTime time) {
    minutesOf(time.getOffset());
    inRange(time.toLocalDateTime().toEpochSecond(ZoneOffset.UTC), time);
    return switch (kind) {
      case DATE_TIME_UTC -> clamped(time.toEpochSecond(), time.getNano());
      case DATE_TIME -> time.toLocalDateTime();
      case DATE_TIME_ANY -> DateTime.local(time);
      default -> {
        inRange(time.toEpochSecond(), time);
        yield time;
      }
    };
  }

  /** Returns a DateTime as any of the kinds of date and time. */
  public static Object as(ScalarKind kind, DateTime time) {
    return kind == ScalarKind.DATE_TIME_ANY ? time : as(kind, time.toOffsetDateTime());
  }

  /** Returns an Instant, a LocalDateTime or a DateTime as a DateTime. */
  public static DateTime toDateTime(Object time) {
    if (time instanceof Instant instant) {
      inRange(instant.getEpochSecond(), instant);
      return DateTime.utc(instant);
    }
    return time instanceof LocalDateTime clock ? DateTime.unspecified(clock) : (DateTime) time;
  }

  /**
   * A local MinValue or MaxValue may lie some hours outside .NET's years in UTC. It then becomes
   * UTC's own, as in .NET.
   */
  private static Instant clamped(long epochSecond, long nanos) {
    if (epochSecond > LAST_SECOND) {
      return Instant.ofEpochSecond(LAST_SECOND, LAST_NANOS);
    }
    return epochSecond < FIRST_SECOND
        ? Instant.ofEpochSecond(FIRST_SECOND)
        : Instant.ofEpochSecond(epochSecond, nanos);
  }

  /** Returns what a formatter parsed as a time: midnight and UTC where it gives neither. */
  public static ZonedDateTime completed(TemporalAccessor parsed) {
    ZoneId zone = parsed.query(TemporalQueries.offset());
    zone = zone != null ? zone : parsed.query(TemporalQueries.zoneId());
    LocalTime clock = parsed.query(TemporalQueries.localTime());
    if (clock == null
        && (parsed.isSupported(ChronoField.HOUR_OF_AMPM)
            || parsed.isSupported(ChronoField.MINUTE_OF_HOUR))) {
      throw new DateTimeException("the pattern does not determine the time of day");
    }
    return LocalDate.from(parsed)
        .atTime(clock == null ? LocalTime.MIDNIGHT : clock)
        .atZone(zone == null ? ZoneOffset.UTC : zone);
  }

  private static @Nullable LocalDate scanDate(Cursor text) {
    int year = (int) text.digits(4, 4);
    int month = text.accept('-') ? text.twoDigits() : -1;
    int day = text.accept('-') ? text.twoDigits() : -1;
    boolean valid =
        year >= 1
            && month >= 1
            && month <= 12
            && day >= 1
            && (day <= 28 || day <= YearMonth.of(year, month).lengthOfMonth());
    return valid ? LocalDate.of(year, month, day) : null;
  }

  /** Returns the nanosecond of the day, or -1. Each part has at least so many digits. */
  static long scanClock(Cursor text, int least) {
    return scanClock(text.digits(least, 2), text, least);
  }

  /** The same, when the hour has been taken. */
  static long scanClock(long hour, Cursor text, int least) {
    long minute = text.accept(':') ? text.digits(least, 2) : -1;
    boolean hasSeconds = text.accept(':');
    long second = hasSeconds ? text.digits(least, 2) : 0;
    int nanos = hasSeconds && text.accept('.') ? text.nanos() : 0;
    if ((hour | minute | second | nanos) < 0 || hour > 23 || minute > 59 || second > 59) {
      return -1;
    }
    return (hour * 3600 + minute * 60 + second) * 1_000_000_000 + nanos;
  }

  /** Returns the offset in seconds, or {@link #NO_OFFSET}. */
  private static int scanOffset(Cursor text) {
    if (text.accept('Z') || text.accept('z')) {
      return 0;
    }
    int sign = text.accept('+') ? 1 : text.accept('-') ? -1 : 0;
    int hours = text.twoDigits();
    int minutes = text.accept(':') || text.atDigit() ? text.twoDigits() : 0;
    int seconds = hours * 3600 + minutes * 60;
    return sign == 0 || hours < 0 || minutes < 0 || minutes > 59 || seconds > LARGEST_OFFSET
        ? NO_OFFSET
        : sign * seconds;
  }

  /** Reads an offset that fills the text but for a suffix, which is taken. */
  static @Nullable ZoneOffset scanOffsetBefore(String suffix, Cursor text) {
    int offset = scanOffset(text);
    return offset != NO_OFFSET && text.is(suffix) ? ZoneOffset.ofTotalSeconds(offset) : null;
  }
}
