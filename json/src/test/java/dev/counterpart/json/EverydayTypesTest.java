package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertInvalid;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.TypeToken;
import java.math.BigInteger;
import java.net.URL;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Calendar;
import java.util.Date;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("JavaUtilDate") // Users' models hold them.
class EverydayTypesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      java.math.BigInteger | 123456789012345678901234567890123 | 1.5
      java.time.Year | 2024 | 2000000000
      java.time.YearMonth | '2024-02' | '2024-13'
      java.time.MonthDay | '--02-29' | '--02-30'
      java.time.Period | 'P1Y2M3D' | '3 days'
      java.time.ZonedDateTime | '2024-02-29T01:02:03Z[Europe/London]' | 'noon'
      java.time.OffsetTime | '01:02:03-05:00' | '25:00Z'
      java.time.ZoneId | 'Europe/Paris' | 'Mars/Base'
      java.time.ZoneOffset | '-05:00' | '5 hours'
      java.util.TimeZone | 'Europe/Paris' | 'Mars/Base'
      java.util.Date | '2024-02-29T01:02:03.004Z' | 'noon'
      java.util.Calendar | '2024-02-29T01:02:03-05:00' | 'noon'
      java.util.GregorianCalendar | '2024-02-29T01:02:03-05:00' | 'noon'
      java.util.Locale | 'en-GB' | 'not a tag'
      java.util.Currency | 'EUR' | 'euro'
      java.util.OptionalInt | 1 | 1.5
      java.util.OptionalLong | 9007199254740993 | true
      java.util.OptionalDouble | 0.5 | true
      java.util.regex.Pattern | '(?i)a*' | '('
      java.nio.ByteBuffer | 'AQI=' | '!'
      java.nio.charset.Charset | 'UTF-8' | 'none'
      java.nio.file.Path | 'a.txt' | 1
      java.io.File | 'a.txt' | 1
      java.net.URL | 'file:/a.txt' | 'relative'
      java.lang.CharSequence | 'a' | 1
      java.lang.StringBuilder | 'a' | 1
      java.lang.StringBuffer | 'a' | 1
      java.lang.Number | 1.50 | 'a'
      java.util.concurrent.atomic.AtomicInteger | 1 | 1.5
      java.util.concurrent.atomic.AtomicLong | 1 | 1.5
      java.util.concurrent.atomic.AtomicBoolean | true | 1
      """)
  void aTypeHasOneSpellingAndSaysWhatElseItFound(Class<?> type, String good, String bad) {
    Object value = rewrite(good, type);
    assertThat(type.isInstance(value)).isTrue();
    assertWrites(value, good);
    assertFails(() -> read(bad, type), "$", "expected", bad.replace("'", ""));
  }

  @Test
  void valuesComeBackEqual() {
    record Values(ZonedDateTime zoned, Date date, Locale root, OptionalInt none, BigInteger big) {}
    var values =
        new Values(
            ZonedDateTime.of(2024, 10, 27, 2, 30, 0, 1, ZoneId.of("Europe/Paris"))
                .withLaterOffsetAtOverlap(),
            new Date(-1),
            Locale.ROOT,
            OptionalInt.empty(),
            BigInteger.TEN.pow(40));
    assertThat(Serializer.fromJson(Serializer.toJson(values), Values.class)).isEqualTo(values);
  }

  @Test
  void atomicHoldersAreTheirContent() {
    assertThat(rewrite("[1,2]", AtomicIntegerArray.class).get(1)).isEqualTo(2);
    assertThat(rewrite("[1,2]", AtomicLongArray.class).get(1)).isEqualTo(2);
    assertThat(rewrite("7", new TypeToken<AtomicReference<Long>>() {})).hasValue(7L);
  }

  @Test
  void writingLeavesABufferUnread() {
    ByteBuffer buffer = ByteBuffer.wrap(new byte[] {0, 1, 2}).position(1);
    assertWrites(buffer, "'AQI='");
    assertThat(buffer.position()).isOne();
  }

  @Test
  void whatWouldBeLostIsAnError() {

    assertFails(
        () -> Serializer.toJson(Pattern.compile("a", Pattern.CASE_INSENSITIVE)), "$", "flags");
  }

  @Test
  void aDateOrCalendarCutsSevenDigitsToItsMilliseconds() {
    Instant cut = Instant.parse("2024-02-29T01:02:03.123Z");
    assertThat(read("'2024-02-29T01:02:03.1239999Z'", Date.class).toInstant()).isEqualTo(cut);
    assertThat(read("'2024-02-29T02:02:03.1239999+01:00'", Calendar.class).toInstant())
        .isEqualTo(cut);
  }

  @Test
  void aLongTextIsOnlyExcerpted() {
    assertThat(
            assertFails(() -> read("'(" + "x".repeat(5000) + "'", Pattern.class), "$", "xxx...")
                .getMessage())
        .hasSizeLessThan(200);
  }

  @Test
  void aClassIsNeverReadByName() {
    assertInvalid(Class.class, "java.lang.Class has no .NET twin");
  }

  record Bookmarks(Set<URL> pages) {}

  record Visits(Map<URL, Integer> counts) {}

  @Test
  void aUrlIsNeverHashed() {
    assertInvalid(Bookmarks.class, "declare a URI");
    assertInvalid(Visits.class, "declare a URI");
  }
}
