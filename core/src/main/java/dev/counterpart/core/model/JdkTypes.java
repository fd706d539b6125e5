package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.internal.twins.KeyValuePair;
import java.io.File;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Path;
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
import java.time.temporal.ChronoUnit;
import java.util.AbstractMap;
import java.util.Calendar;
import java.util.Collection;
import java.util.Currency;
import java.util.Date;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Enumeration;
import java.util.GregorianCalendar;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TimeZone;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** The JDK's everyday types that have no C# twin of their own, each as a type that has. */
final class JdkTypes {
  /** The public faces of classes that programs never name, most specific first. */
  private static final List<Class<?>> FACES =
      List.of(
          EnumSet.class,
          ZoneId.class,
          TimeZone.class,
          Calendar.class,
          Charset.class,
          Path.class,
          Element.class,
          Map.Entry.class,
          List.class,
          Set.class,
          Map.class,
          Collection.class,
          Stream.class,
          IntStream.class,
          LongStream.class,
          DoubleStream.class,
          Iterator.class,
          Enumeration.class,
          Flow.Publisher.class,
          Iterable.class);

  private JdkTypes() {}

  static Class<?> publicClassOf(Class<?> actual) {
    boolean hidden =
        Reflection.isJdk(actual)
            ? !Modifier.isPublic(actual.getModifiers())
                || !actual.getModule().isExported(actual.getPackageName())
            : actual.isHidden() || actual.isAnonymousClass();
    if (hidden || actual == GregorianCalendar.class || Map.Entry.class.isAssignableFrom(actual)) {
      for (Class<?> face : FACES) {
        if (face.isAssignableFrom(actual)) {
          return face;
        }
      }
    }
    return BigDecimal.class.isAssignableFrom(actual) ? BigDecimal.class : actual;
  }

  static @Nullable Contract contractOf(DataType type) {
    // By name, so that only the classes in use are loaded.
    return switch (type.rawClass().getName()) {
      case "java.util.Optional" ->
          new OptionalContract(
              type,
              type.arguments().get(0),
              o -> ((Optional<?>) o).orElse(null),
              Optional::ofNullable);
      case "java.util.concurrent.atomic.AtomicReference" ->
          new OptionalContract(
              type,
              type.arguments().get(0),
              o -> ((AtomicReference<?>) o).get(),
              AtomicReference::new);
      case "java.util.OptionalInt" ->
          new OptionalContract(
              type,
              DataType.of(Integer.class),
              o -> ((OptionalInt) o).isPresent() ? ((OptionalInt) o).getAsInt() : null,
              v -> v == null ? OptionalInt.empty() : OptionalInt.of((Integer) v));
      case "java.util.OptionalLong" ->
          new OptionalContract(
              type,
              DataType.of(Long.class),
              o -> ((OptionalLong) o).isPresent() ? ((OptionalLong) o).getAsLong() : null,
              v -> v == null ? OptionalLong.empty() : OptionalLong.of((Long) v));
      case "java.util.OptionalDouble" ->
          new OptionalContract(
              type,
              DataType.of(Double.class),
              o -> ((OptionalDouble) o).isPresent() ? ((OptionalDouble) o).getAsDouble() : null,
              v -> v == null ? OptionalDouble.empty() : OptionalDouble.of((Double) v));
      case "java.util.Map$Entry", "java.util.AbstractMap$SimpleEntry" -> entry(type, true);
      case "java.util.AbstractMap$SimpleImmutableEntry" -> entry(type, false);
      default -> {
        Surrogate<?, ?> surrogate = surrogateOf(type.rawClass().getName());
        yield surrogate == null ? null : CustomContract.ifApplicable(type, surrogate);
      }
    };
  }

  @SuppressWarnings("JavaUtilDate") // Users' models hold them.
  private static @Nullable Surrogate<?, ?> surrogateOf(String className) {
    return switch (className) {
      case "java.math.BigInteger" ->
          Surrogate.of(
              BigInteger.class, BigDecimal.class, BigDecimal::new, BigDecimal::toBigIntegerExact);
      case "java.util.concurrent.atomic.AtomicInteger" ->
          Surrogate.of(AtomicInteger.class, Integer.class, AtomicInteger::get, AtomicInteger::new);
      case "java.util.concurrent.atomic.AtomicLong" ->
          Surrogate.of(AtomicLong.class, Long.class, AtomicLong::get, AtomicLong::new);
      case "java.util.concurrent.atomic.AtomicBoolean" ->
          Surrogate.of(AtomicBoolean.class, Boolean.class, AtomicBoolean::get, AtomicBoolean::new);
      case "java.time.Year" -> Surrogate.of(Year.class, Integer.class, Year::getValue, Year::of);
      case "java.util.Date" ->
          Surrogate.of(
              Date.class,
              Instant.class,
              JdkTypes::instantOf,
              time -> Date.from(inMilliseconds(time)));
      case "java.util.Calendar" ->
          Surrogate.of(
              Calendar.class, OffsetDateTime.class, JdkTypes::timeOf, JdkTypes::calendarOf);
      case "java.util.GregorianCalendar" ->
          Surrogate.of(
              GregorianCalendar.class,
              OffsetDateTime.class,
              JdkTypes::timeOf,
              JdkTypes::calendarOf);
      case "java.nio.ByteBuffer" ->
          Surrogate.of(ByteBuffer.class, byte[].class, JdkTypes::remainingBytes, ByteBuffer::wrap);
      case "java.net.URL" ->
          Surrogate.of(URL.class, URI.class, url -> URI.create(url.toString()), JdkTypes::urlOf);
      case "java.time.ZonedDateTime" ->
          Surrogate.of(
              ZonedDateTime.class,
              String.class,
              DateTimeFormatter.ISO_ZONED_DATE_TIME::format,
              ZonedDateTime::parse);
      case "java.time.OffsetTime" ->
          Surrogate.of(
              OffsetTime.class,
              String.class,
              DateTimeFormatter.ISO_OFFSET_TIME::format,
              OffsetTime::parse);
      case "java.time.YearMonth" -> asText(YearMonth.class, YearMonth::parse);
      case "java.time.MonthDay" -> asText(MonthDay.class, MonthDay::parse);
      case "java.time.Period" -> asText(Period.class, Period::parse);
      case "java.time.ZoneId" -> asText(ZoneId.class, ZoneId::of);
      case "java.time.ZoneOffset" -> asText(ZoneOffset.class, ZoneOffset::of);
      case "java.util.TimeZone" ->
          Surrogate.of(
              TimeZone.class,
              String.class,
              zone -> zone.toZoneId().getId(),
              id -> TimeZone.getTimeZone(ZoneId.of(id)));
      case "java.util.Locale" ->
          Surrogate.of(
              Locale.class,
              String.class,
              Locale::toLanguageTag,
              tag ->
                  new Locale.Builder()
                      .setLanguageTag(tag.isEmpty() ? "und" : tag.replace('_', '-'))
                      .build());
      case "java.util.Currency" -> asText(Currency.class, Currency::getInstance);
      case "java.nio.charset.Charset" -> asText(Charset.class, Charset::forName);
      case "java.nio.file.Path" -> asText(Path.class, Path::of);
      case "java.io.File" -> asText(File.class, File::new);
      case "java.util.regex.Pattern" ->
          Surrogate.of(Pattern.class, String.class, JdkTypes::textOf, Pattern::compile);
      case "java.lang.CharSequence" -> asText(CharSequence.class, text -> text);
      case "java.lang.StringBuilder" -> asText(StringBuilder.class, StringBuilder::new);
      default -> null;
    };
  }

  private static <T> Surrogate<T, String> asText(Class<T> type, Function<String, T> parse) {
    return Surrogate.of(type, String.class, Object::toString, parse);
  }

  private static Contract entry(DataType type, boolean mutable) {
    return new CustomContract(
        type,
        DataType.of(KeyValuePair.class, type.arguments()),
        new Surrogate<Map.Entry<?, ?>, KeyValuePair<?, ?>>() {
          @Override
          public KeyValuePair<?, ?> toSurrogate(Map.Entry<?, ?> entry) {
            return new KeyValuePair<>(entry.getKey(), entry.getValue());
          }

          @Override
          public Map.Entry<?, ?> fromSurrogate(KeyValuePair<?, ?> pair) {
            return mutable
                ? new AbstractMap.SimpleEntry<>(pair.key(), pair.value())
                : new AbstractMap.SimpleImmutableEntry<>(pair.key(), pair.value());
          }
        });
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

  private static Instant inMilliseconds(Instant time) {
    if (!time.truncatedTo(ChronoUnit.MILLIS).equals(time)) {
      throw new SerializationException(
          "a Date or Calendar holds only milliseconds, but found " + time + "; declare an Instant");
    }
    return time;
  }

  private static OffsetDateTime timeOf(Calendar calendar) {
    return calendar.toInstant().atZone(calendar.getTimeZone().toZoneId()).toOffsetDateTime();
  }

  private static GregorianCalendar calendarOf(OffsetDateTime time) {
    return GregorianCalendar.from(inMilliseconds(time.toInstant()).atZone(time.getOffset()));
  }

  private static byte[] remainingBytes(ByteBuffer buffer) {
    byte[] bytes = new byte[buffer.remaining()];
    buffer.duplicate().get(bytes);
    return bytes;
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

  @SuppressWarnings("unchecked") // The caller knows that the class is an enum.
  static <E extends Enum<E>> Set<Object> newEnumSet(Class<?> enumClass) {
    return (Set<Object>) (Set<?>) EnumSet.noneOf((Class<E>) enumClass);
  }

  @SuppressWarnings("unchecked") // The caller knows that the class is an enum.
  static <E extends Enum<E>> Map<?, ?> newEnumMap(Class<?> enumClass) {
    return new EnumMap<E, Object>((Class<E>) enumClass);
  }
}
