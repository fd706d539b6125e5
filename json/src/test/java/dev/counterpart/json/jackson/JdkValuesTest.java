package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertAlike;
import static dev.counterpart.json.jackson.Databind.assertReadsAlike;
import static dev.counterpart.json.jackson.Databind.assertRoundTrip;
import static dev.counterpart.json.jackson.Databind.assertSameValue;
import static dev.counterpart.json.jackson.Databind.assertUnreadable;
import static dev.counterpart.json.jackson.Databind.assertWritesAlike;
import static dev.counterpart.json.jackson.Databind.json;
import static dev.counterpart.json.jackson.Databind.mapper;
import static dev.counterpart.json.jackson.Databind.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.Calendar;
import java.util.Currency;
import java.util.Date;
import java.util.Deque;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.GregorianCalendar;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.Set;
import java.util.SortedMap;
import java.util.Stack;
import java.util.TimeZone;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings({"JavaUtilDate", "JdkObsolete"})
class JdkValuesTest {
  private static final OffsetDateTime TIME = OffsetDateTime.parse("2024-02-29T03:02:00.120+02:00");

  static Stream<Object> keys() {
    return Stream.of(
        "é😀\u007f/\u001f\n<&\"\\\u2028",
        'c',
        true,
        (byte) -1,
        (short) 2,
        3,
        Long.MIN_VALUE,
        1.0f,
        1e10f,
        2.0,
        1e21,
        1e-7,
        -0.0,
        Double.NaN,
        Float.NEGATIVE_INFINITY,
        new BigDecimal("1.50"),
        new BigDecimal("1E+3"),
        new BigDecimal("1E-40"),
        BigInteger.TEN.pow(40),
        new UUID(1, -2),
        URI.create("https://example.com/a%20b?c#d"),
        Locale.US,
        Locale.ROOT,
        Locale.forLanguageTag("zh-Hant-TW"),
        Currency.getInstance("EUR"),
        Month.MAY,
        DayOfWeek.MONDAY,
        TIME.toInstant(),
        Instant.EPOCH,
        Instant.MAX.minusSeconds(366L * 86400 * 2),
        TIME,
        TIME.toZonedDateTime(),
        TIME.toLocalDateTime(),
        LocalDateTime.of(2024, 1, 1, 0, 0),
        TIME.toLocalDate(),
        LocalDate.of(-5, 1, 1),
        LocalDate.of(12345, 1, 1),
        TIME.toLocalTime(),
        LocalTime.NOON,
        TIME.toOffsetTime(),
        OffsetTime.of(LocalTime.NOON, ZoneOffset.UTC),
        Year.of(2024),
        YearMonth.of(2024, 2),
        MonthDay.of(2, 29),
        Duration.ZERO,
        Duration.ofSeconds(-90061, 5),
        Period.of(1, 2, 3),
        ZoneOffset.ofHours(2),
        Date.from(TIME.toInstant()));
  }

  static Stream<Object> scalars() {
    return Stream.concat(
        keys(),
        Stream.of(
            new byte[] {1, -2, 3, 4},
            new char[] {'a', 'b'},
            new QName("urn:a", "b"),
            Optional.of("a"),
            OptionalLong.of(1),
            OptionalDouble.of(1),
            new AtomicInteger(1),
            new AtomicBoolean(true)));
  }

  @ParameterizedTest
  @MethodSource("scalars")
  void aScalarIsDatabinds(Object value) {
    String theirs = mapper().writeValueAsString(value);
    assertThat(Serializer.toJson(value, JsonOptions.JACKSON)).isEqualTo(theirs);
    assertSameValue(Serializer.fromJson(theirs, value.getClass(), JsonOptions.JACKSON), value);
  }

  @ParameterizedTest
  @MethodSource("keys")
  void aKeyIsWrittenAsDatabinds(Object key) {
    assertWritesAlike(Map.of(key, 1), Map.class);
  }

  record Keys(
      Map<Integer, Integer> ints,
      Map<Boolean, Integer> flags,
      Map<Double, Integer> reals,
      Map<Character, Integer> chars,
      Map<UUID, Integer> ids,
      Map<Instant, Integer> instants,
      Map<LocalDateTime, Integer> locals,
      Map<LocalTime, Integer> clocks,
      Map<OffsetDateTime, Integer> offsets,
      Map<Duration, Integer> spans,
      Map<Date, Integer> dates,
      Map<Month, Integer> months,
      Map<Locale, Integer> locales,
      Map<YearMonth, Integer> periods,
      Map<BigDecimal, Integer> decimals) {}

  @Test
  void keysAreReadBack() {
    assertRoundTrip(
        new Keys(
            Map.of(-1, 1),
            Map.of(true, 1),
            Map.of(1e21, 1),
            Map.of('c', 1),
            Map.of(new UUID(1, 2), 1),
            Map.of(TIME.toInstant(), 1),
            Map.of(LocalDateTime.of(2024, 1, 1, 0, 0), 1),
            Map.of(LocalTime.NOON, 1),
            Map.of(TIME.withNano(0), 1),
            Map.of(Duration.ofDays(2), 1),
            Map.of(new Date(5), 1),
            Map.of(Month.MAY, 1),
            Map.of(Locale.US, 1),
            Map.of(YearMonth.of(2024, 2), 1),
            Map.of(new BigDecimal("1E+3"), 1)));
  }

  record Opaque(
      Path path,
      File file,
      ZoneId zone,
      TimeZone legacyZone,
      Charset charset,
      Pattern pattern,
      Calendar calendar,
      ByteBuffer bytes,
      StringBuilder text,
      Number number,
      ZonedDateTime zoned) {}

  @Test
  void typesWithHiddenClassesAreDatabinds() {
    Path path = Path.of("a b.txt").toAbsolutePath();
    var value =
        new Opaque(
            path,
            path.toFile(),
            ZoneId.of("Europe/Paris"),
            TimeZone.getTimeZone("Asia/Tokyo"),
            StandardCharsets.UTF_8,
            Pattern.compile("a+"),
            GregorianCalendar.from(TIME.toZonedDateTime()),
            ByteBuffer.wrap(new byte[] {1}),
            new StringBuilder("s"),
            1.5,
            TIME.atZoneSameInstant(ZoneId.of("Europe/Paris")));
    String document = assertWritesAlike(value, Opaque.class);
    Opaque back = read(document, Opaque.class);
    assertThat(back.path()).isEqualTo(path);
    assertThat(mapper().writeValueAsString(back)).isEqualTo(document);
  }

  record Collected(
      int[][] jagged,
      Set<String> set,
      Stack<Integer> stack,
      Deque<Integer> deque,
      Queue<Integer> queue,
      SortedMap<String, Long> sorted,
      EnumSet<DayOfWeek> days,
      EnumMap<DayOfWeek, Double> byDay,
      Map.Entry<String, Integer> entry,
      Iterable<Float> floats,
      List<Optional<String>> optionals,
      AtomicReference<String> held) {}

  @Test
  void collectionsAreDatabinds() {
    var stack = new Stack<Integer>();
    stack.addAll(List.of(1, 2));
    var value =
        new Collected(
            new int[][] {{1}, {}},
            Set.of("a"),
            stack,
            new ArrayDeque<>(List.of(1, 2)),
            new ArrayDeque<>(List.of(3, 4)),
            new TreeMap<>(Map.of("b", 1L, "a", 2L)),
            EnumSet.of(DayOfWeek.MONDAY),
            new EnumMap<>(Map.of(DayOfWeek.FRIDAY, 1.0)),
            Map.entry("k", 1),
            List.of(1f),
            List.of(Optional.empty(), Optional.of("a")),
            new AtomicReference<>("h"));
    String document = assertWritesAlike(value, Collected.class);
    assertThat(mapper().writeValueAsString(read(document, Collected.class))).isEqualTo(document);
  }

  @Test
  void untypedJsonIsDatabinds() {
    String document =
        json("{'a':[1,3000000000,123456789012345678901234567890,2.5,1.0,true,null,'s'],'b':{}}");
    Object value = read(document, Object.class);
    assertThat(value).isEqualTo(mapper().readValue(document, Object.class));
    assertThat(Serializer.toJson(value, JsonOptions.JACKSON)).isEqualTo(document);
    assertReadsAlike("[-0.0,1.0E21]", Object.class);
    assertThat(read("0.1234567890123456789", Object.class))
        .isEqualTo(new BigDecimal("0.1234567890123456789"));
  }

  static class Vehicle {
    public int wheels = 4;
  }

  static class Truck extends Vehicle {
    public int load = 9;
  }

  record Garage(Vehicle one, List<Vehicle> more) {}

  @Test
  void aSubclassIsWrittenWithAllItsMembers() {
    assertAlike(new Garage(new Truck(), List.of(new Truck(), new Vehicle())));
  }

  @Test
  void whatDatabind2SpelledOtherwiseIsRead() {
    assertThat(read("'en_US'", Locale.class)).isEqualTo(Locale.US);
    assertThat(read("'MAY'", Month.class)).isEqualTo(Month.MAY);
    assertUnreadable("13", Month.class, "a month from 1 to 12");
  }
}
