package dev.counterpart.core.model;

import dev.counterpart.core.DotNetException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.internal.messages.Excerpts;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.Inet4Address;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.GregorianCalendar;
import java.util.HexFormat;
import java.util.IllformedLocaleException;
import java.util.Locale;
import java.util.TimeZone;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.datatype.DatatypeFactory;
import javax.xml.datatype.XMLGregorianCalendar;
import org.jspecify.annotations.Nullable;

/** The stand-ins of the JDK's everyday value types. */
final class JdkSurrogates {

  private JdkSurrogates() {}

  @SuppressWarnings({"JavaUtilDate", "JdkObsolete"}) // Users' models hold them.
  static @Nullable Surrogate<?, ?> of(String className) {
    return switch (className) {
      case "java.math.BigInteger" ->
          Surrogate.of(
              BigInteger.class,
              BigDecimal.class,
              BigDecimal::new,
              checked("a whole number", BigDecimal::toBigIntegerExact));
      case "java.util.concurrent.atomic.AtomicInteger" ->
          Surrogate.of(AtomicInteger.class, Integer.class, AtomicInteger::get, AtomicInteger::new);
      case "java.util.concurrent.atomic.AtomicLong" ->
          Surrogate.of(AtomicLong.class, Long.class, AtomicLong::get, AtomicLong::new);
      case "java.util.concurrent.atomic.AtomicBoolean" ->
          Surrogate.of(AtomicBoolean.class, Boolean.class, AtomicBoolean::get, AtomicBoolean::new);
      case "java.time.Year" ->
          Surrogate.of(Year.class, Integer.class, Year::getValue, checked("a year", Year::of));
      case "java.util.Date" ->
          Surrogate.of(
              Date.class,
              Instant.class,
              JdkSurrogates::instantOf,
              time -> new Date(time.toEpochMilli()));
      case "java.util.Calendar" ->
          Surrogate.of(
              Calendar.class,
              OffsetDateTime.class,
              JdkSurrogates::timeOf,
              JdkSurrogates::calendarOf);
      case "java.util.GregorianCalendar" ->
          Surrogate.of(
              GregorianCalendar.class,
              OffsetDateTime.class,
              JdkSurrogates::timeOf,
              JdkSurrogates::calendarOf);
      case "java.sql.Date", "java.sql.Time", "java.sql.Timestamp" -> SqlSurrogates.of(className);
      case "javax.xml.datatype.XMLGregorianCalendar" ->
          asText(
              XMLGregorianCalendar.class,
              "2024-02-29T01:02:03Z",
              XMLGregorianCalendar::toXMLFormat,
              text -> DatatypeFactory.newDefaultInstance().newXMLGregorianCalendar(text.strip()));
      case "java.net.InetAddress" -> address(InetAddress.class, "192.0.2.1");
      case "java.net.Inet4Address" -> address(Inet4Address.class, "192.0.2.1");
      case "java.net.Inet6Address" -> address(Inet6Address.class, "2001:db8::1");
      case "java.lang.Throwable" ->
          Surrogate.of(Throwable.class, DotNetException.class, DotNetException::of, read -> read);
      case "java.lang.Exception" ->
          Surrogate.of(Exception.class, DotNetException.class, DotNetException::of, read -> read);
      case "java.lang.RuntimeException" ->
          Surrogate.of(
              RuntimeException.class, DotNetException.class, DotNetException::of, read -> read);
      case "java.nio.ByteBuffer" ->
          Surrogate.of(
              ByteBuffer.class, byte[].class, JdkSurrogates::remainingBytes, ByteBuffer::wrap);
      case "java.net.URL" ->
          Surrogate.of(
              URL.class,
              URI.class,
              JdkSurrogates::uriOf,
              checked("an absolute URL", JdkSurrogates::urlOf));
      case "java.time.ZonedDateTime" ->
          asText(
              ZonedDateTime.class,
              "2024-02-29T01:02:03+01:00[Europe/Paris]",
              DateTimeFormatter.ISO_ZONED_DATE_TIME::format,
              ZonedDateTime::parse);
      case "java.time.OffsetTime" ->
          asText(
              OffsetTime.class,
              "01:02:03+01:00",
              DateTimeFormatter.ISO_OFFSET_TIME::format,
              OffsetTime::parse);
      case "java.time.YearMonth" -> asText(YearMonth.class, "2024-02", YearMonth::parse);
      case "java.time.MonthDay" -> asText(MonthDay.class, "--02-29", MonthDay::parse);
      case "java.time.Period" -> asText(Period.class, "P1Y2M3D", Period::parse);
      case "java.time.ZoneId" -> asText(ZoneId.class, "Europe/Paris", ZoneId::of);
      case "java.time.ZoneOffset" -> asText(ZoneOffset.class, "+01:00", ZoneOffset::of);
      case "java.util.TimeZone" ->
          asText(
              TimeZone.class,
              "Europe/Paris",
              zone -> zone.toZoneId().getId(),
              id -> TimeZone.getTimeZone(ZoneId.of(id)));
      case "java.util.Locale" ->
          asText(
              Locale.class,
              "en-GB",
              Locale::toLanguageTag,
              tag ->
                  new Locale.Builder()
                      .setLanguageTag(tag.isEmpty() ? "und" : tag.replace('_', '-'))
                      .build());
      case "java.util.Currency" -> asText(Currency.class, "EUR", Currency::getInstance);
      case "java.nio.charset.Charset" -> asText(Charset.class, "UTF-8", Charset::forName);
      case "java.nio.file.Path" -> asText(Path.class, "a/b.txt", Path::of);
      case "java.io.File" -> asText(File.class, "a/b.txt", File::new);
      case "java.util.regex.Pattern" ->
          asText(Pattern.class, "[a-z]+", JdkSurrogates::textOf, Pattern::compile);
      case "java.lang.CharSequence" -> asText(CharSequence.class, "text", text -> text);
      case "java.lang.StringBuilder" -> asText(StringBuilder.class, "text", StringBuilder::new);
      case "java.lang.StringBuffer" -> asText(StringBuffer.class, "text", StringBuffer::new);
      case "java.util.concurrent.atomic.AtomicIntegerArray" ->
          Surrogate.of(
              AtomicIntegerArray.class,
              int[].class,
              array -> IntStream.range(0, array.length()).map(array::get).toArray(),
              AtomicIntegerArray::new);
      case "java.util.concurrent.atomic.AtomicLongArray" ->
          Surrogate.of(
              AtomicLongArray.class,
              long[].class,
              array -> IntStream.range(0, array.length()).mapToLong(array::get).toArray(),
              AtomicLongArray::new);
      default -> null;
    };
  }

  /** java.sql.Date refuses toInstant, and a Timestamp's getTime drops its nanoseconds. */
  @SuppressWarnings("JavaUtilDate")
  private static Instant instantOf(Date date) {
    try {
      return date.toInstant();
    } catch (UnsupportedOperationException e) {
      return Instant.ofEpochMilli(date.getTime());
    }
  }

  private static OffsetDateTime timeOf(Calendar calendar) {
    return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()).toOffsetDateTime();
  }

  private static GregorianCalendar calendarOf(OffsetDateTime time) {
    return GregorianCalendar.from(time.toZonedDateTime());
  }

  private static byte[] remainingBytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.duplicate().get(bytes);
    return bytes;
  }

  /** A URL may hold characters, such as spaces, that a URI needs escaped. */
  private static URI uriOf(URL url) {
    try {
      return url.toURI();
    } catch (URISyntaxException unescaped) {
      return URI.create(
          Pattern.compile("[\\x00-\\x20\"<>\\\\^`{|}]|%(?!\\p{XDigit}{2})")
              .matcher(url.toString())
              .replaceAll(
                  found ->
                      "%"
                          + HexFormat.of()
                              .withUpperCase()
                              .toHexDigits((byte) found.group().charAt(0))));
    }
  }

  private static <A extends InetAddress> Surrogate<A, String> address(
      Class<A> type, String example) {
    return asText(
        type,
        example,
        InetAddress::getHostAddress,
        text -> {
          InetAddress address = IpAddresses.parse(text);
          if (!type.isInstance(address)) {
            throw new IllegalArgumentException("it is of the other IP version");
          }
          return type.cast(address);
        });
  }

  private static URL urlOf(URI uri) {
    try {
      return uri.toURL();
    } catch (MalformedURLException e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
  }

  private static String textOf(Pattern pattern) {
    if (Pattern.compile(pattern.pattern()).flags() != pattern.flags()) {
      throw new SerializationException(
          "a Pattern is written as its text, which would lose its flags; embed them, as in (?i)");
    }
    return pattern.pattern();
  }

  private static <T> Surrogate<T, String> asText(
      Class<T> type, String example, Function<String, T> parse) {
    return asText(type, example, Object::toString, parse);
  }

  private static <T> Surrogate<T, String> asText(
      Class<T> type, String example, Function<T, String> format, Function<String, T> parse) {
    return Surrogate.of(
        type,
        String.class,
        format,
        checked("a " + type.getSimpleName() + " such as \"" + example + "\"", parse));
  }

  /** The JDK's own messages say too little, or quote all of a long text. */
  private static <S, T> Function<S, T> checked(String expected, Function<S, T> convert) {
    return standIn -> {
      try {
        return convert.apply(standIn);
      } catch (IllegalArgumentException
          | IllformedLocaleException
          | DateTimeException
          | ArithmeticException e) {
        String found = Excerpts.ofValue(standIn.toString());
        throw new SerializationException(
            "expected " + expected + ", but found \"" + found + "\"", e);
      }
    };
  }
}
