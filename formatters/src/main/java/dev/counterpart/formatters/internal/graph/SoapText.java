package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TimeSpans;
import dev.counterpart.core.model.ScalarKind;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The text of scalars in SOAP, where that is not XML Schema's. */
public final class SoapText {
  private static final Pattern YEARS_AND_MONTHS =
      Pattern.compile("(-?)P(?:(\\d{1,9})Y)?(?:(\\d{1,9})M)?(.*)", Pattern.DOTALL);
  private static final int DAYS_IN_YEAR = 360;
  private static final int DAYS_IN_MONTH = 30;
  private static final DateTimeFormatter CLOCK =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.SSSSSSS", Locale.ROOT);

  private SoapText() {}

  public static String write(ScalarKind kind, Object value, Limits limits) {
    return switch (kind) {
      case CHAR -> character((Character) value);
      case SINGLE, DOUBLE -> Spelling.JSON.format(kind, value, limits);
      case DATE_TIME -> CLOCK.format((LocalDateTime) value);
      case DATE_TIME_UTC -> CLOCK.format(((Instant) value).atOffset(ZoneOffset.UTC)) + "Z";
      case DATE_TIME_ANY -> dateTime((DateTime) value);
      case TIME_SPAN -> duration((Duration) value, limits);
      default -> Spelling.XML.format(kind, value, limits);
    };
  }

  static Object read(ScalarKind kind, String text, Limits limits) {
    return switch (kind) {
      case CHAR -> Spelling.JSON.read(kind, Cursor.of(text), limits);
      case TIME_SPAN -> readDuration(text.strip(), limits);
      case STRING -> text;
      default -> Spelling.XML.read(kind, Cursor.of(text), limits);
    };
  }

  public static SerializationException halfOfPair() {
    return Errors.expected(
        "a char that UTF-8 can hold", "half of a surrogate pair; declare a String");
  }

  private static String dateTime(DateTime time) {
    String clock = CLOCK.format(time.toLocalDateTime());
    if (time.offset().isEmpty()) {
      return clock;
    }
    return clock
        + (time.kind() == DateTime.Kind.UTC
            ? "Z"
            : DateTimeFormatter.ofPattern("xxx", Locale.ROOT).format(time.offset().get()));
  }

  private static String character(char value) {
    if (Character.isSurrogate(value)) {
      throw halfOfPair();
    }
    return String.valueOf(value);
  }

  /** A fraction has all seven digits, as .NET's has. */
  private static String duration(Duration value, Limits limits) {
    String text = Spelling.XML.format(ScalarKind.TIME_SPAN, value, limits);
    int point = text.indexOf('.');
    return point < 0
        ? text
        : (text.substring(0, text.length() - 1) + "000000").substring(0, point + 8) + "S";
  }

  /** .NET's SoapDuration has years of 360 days and months of 30. Mono may leave a P or a T bare. */
  private static Object readDuration(String text, Limits limits) {
    Matcher parts = YEARS_AND_MONTHS.matcher(text);
    if (!parts.matches()) {
      return Spelling.XML.read(ScalarKind.TIME_SPAN, Cursor.of(text), limits);
    }
    long days = number(parts.group(2)) * DAYS_IN_YEAR + number(parts.group(3)) * DAYS_IN_MONTH;
    String given = parts.group(4).replaceFirst("T$", "");
    String rest = given.isEmpty() ? "0D" : given;
    var remainder =
        (Duration)
            Spelling.XML.read(ScalarKind.TIME_SPAN, Cursor.of(parts.group(1) + "P" + rest), limits);
    Duration whole = remainder.plusDays(parts.group(1).isEmpty() ? days : -days);
    // Throws if no TimeSpan is this long.
    TimeSpans.toTicks(whole);
    return whole;
  }

  private static long number(@Nullable String digits) {
    return digits == null ? 0 : Long.parseLong(digits);
  }
}
