package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertDotNetForm;
import static dev.counterpart.json.jackson.Databind.assertReadsAlike;
import static dev.counterpart.json.jackson.Databind.assertRefused;
import static dev.counterpart.json.jackson.Databind.assertRoundTrip;
import static dev.counterpart.json.jackson.Databind.assertUnreadable;
import static dev.counterpart.json.jackson.Databind.json;
import static dev.counterpart.json.jackson.Databind.mapper;
import static dev.counterpart.json.jackson.Databind.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonFormat.Shape;
import dev.counterpart.json.Serializer;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Date;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.json.JsonMapper;

@SuppressWarnings("JavaUtilDate")
class TimesTest {
  private static final Instant POINT = Instant.parse("2024-02-29T01:02:03Z");
  private static final LocalDateTime LOCAL = LocalDateTime.of(2024, 2, 29, 1, 2, 3);

  record Patterns(
      @JsonFormat(pattern = "dd.MM.yyyy") LocalDate date,
      @JsonFormat(shape = Shape.STRING, pattern = "yyyy-MM-dd HH:mm:ss") List<LocalDateTime> locals,
      @JsonFormat(pattern = "HH:mm") Optional<LocalTime> clock,
      @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "Asia/Tokyo") Instant instant,
      @JsonFormat(pattern = "yyyy-MM-dd'T'HH:mm:ssxx") OffsetDateTime offset,
      @JsonFormat(pattern = "yyyy-MM-dd HH:mm:ss", timezone = "GMT+8") Date legacy,
      @JsonFormat(pattern = "MMMM yyyy", locale = "de") YearMonth month) {}

  @Test
  void aPatternAppliesWhateverTheOptions() {
    var value =
        new Patterns(
            LOCAL.toLocalDate(),
            List.of(LOCAL),
            Optional.of(LocalTime.NOON),
            POINT,
            POINT.atOffset(ZoneOffset.ofHours(-5)),
            Date.from(POINT),
            YearMonth.of(2024, 5));
    assertRoundTrip(value);
    assertDotNetForm(value, mapper().writeValueAsString(value));
  }

  @Test
  void textOutsideThePatternIsAnError() {
    assertUnreadable("{'date':'30.02.2024'}", Patterns.class, "$.date", "dd.MM.yyyy");
    assertUnreadable("{'legacy':'2024-02-29 01:02:03 and more'}", Patterns.class, "$.legacy");
  }

  record Shapes(
      @JsonFormat(shape = Shape.NUMBER) Instant seconds,
      @JsonFormat(shape = Shape.NUMBER_INT) Instant millis,
      @JsonFormat(shape = Shape.NUMBER) Date date,
      @JsonFormat(shape = Shape.NUMBER_INT) LocalDate day,
      @JsonFormat(shape = Shape.NUMBER_INT) LocalDateTime inMillis,
      @JsonFormat(shape = Shape.ARRAY) LocalDateTime array,
      @JsonFormat(shape = Shape.ARRAY) YearMonth month,
      @JsonFormat(shape = Shape.NUMBER_FLOAT) Duration span,
      @JsonFormat(shape = Shape.NUMBER_INT) Duration spanInMillis) {}

  @Test
  void aNumericShapeAppliesWhateverTheOptions() {
    Instant point = POINT.plusMillis(120);
    LocalDateTime local = LOCAL.plusNanos(120_000_000);
    var value =
        new Shapes(
            point,
            point,
            Date.from(point),
            LOCAL.toLocalDate(),
            local,
            local,
            YearMonth.of(2024, 2),
            Duration.ofMillis(-1500),
            Duration.ofMillis(1500));
    assertRoundTrip(value);
    assertDotNetForm(value, mapper().writeValueAsString(value));
    assertRoundTrip(
        new Shapes(
            Instant.EPOCH, null, null, null, null, LOCAL.withSecond(0), null, Duration.ZERO, null));
  }

  record Zoned(
      @JsonFormat(timezone = "Asia/Tokyo") Date date,
      @JsonFormat(timezone = "Asia/Tokyo") OffsetDateTime offset,
      @JsonFormat(shape = Shape.STRING) Duration span) {}

  @Test
  void withNoPatternEachPresetKeepsItsSpelling() {
    var value = new Zoned(Date.from(POINT), POINT.atOffset(ZoneOffset.UTC), Duration.ofHours(1));
    assertRoundTrip(value);
    assertThat(Serializer.toJson(value))
        .isEqualTo(
            json(
                "{'date':'2024-02-29T01:02:03Z','offset':'2024-02-29T10:02:03+09:00','span':'01:00:00'}"));
  }

  @Test
  @Tag("newest-libraries")
  void thePresetReadsTimestampsAndArrays() {
    JsonMapper asVersion2 =
        JsonMapper.builder()
            .enable(
                DateTimeFeature.WRITE_DATES_AS_TIMESTAMPS,
                DateTimeFeature.WRITE_DURATIONS_AS_TIMESTAMPS)
            .build();
    Instant point = POINT.plusNanos(5);
    for (Object value :
        List.of(
            point,
            Instant.EPOCH,
            Instant.ofEpochSecond(-5),
            point.atOffset(ZoneOffset.UTC),
            point.atZone(ZoneOffset.UTC),
            Date.from(POINT),
            new Date(-1),
            LOCAL,
            LOCAL.withSecond(0),
            LOCAL.withNano(5),
            LOCAL.toLocalDate(),
            LOCAL.toLocalTime(),
            LocalTime.NOON,
            OffsetTime.of(LocalTime.NOON, ZoneOffset.ofHours(2)),
            YearMonth.of(2024, 2),
            Duration.ofMillis(-1500))) {
      String stored = asVersion2.writeValueAsString(value);
      assertThat(stored).doesNotStartWith("\"");
      assertThat((Object) read(stored, value.getClass())).as(stored).isEqualTo(value);
    }
  }

  @Test
  void thePresetReadsOlderText() {
    assertThat(assertReadsAlike("'2024-02-29T01:02:03.000+0000'", Date.class))
        .isEqualTo(Date.from(POINT));
    assertThat(assertReadsAlike("'2024-02-29T01:02:03.000+00:00'", Date.class))
        .isEqualTo(Date.from(POINT));
    assertThat(read("'2024-02-29T02:02:03+01:00[Europe/Paris]'", ZonedDateTime.class))
        .isEqualTo(POINT.atZone(ZoneId.of("Europe/Paris")));
  }

  @Test
  void aTimeThatDoesNotFitIsAnError() {
    assertUnreadable("[2023,2,29]", LocalDate.class, "cannot hold");
    assertUnreadable("[2024,2]", LocalDate.class, "the end of the array");
    assertUnreadable("[2024,2,1,5]", LocalDate.class, "the fields of a LocalDate");
    assertUnreadable("[1,2]", OffsetTime.class, "the fields of");
    assertUnreadable("1e30", Instant.class, "cannot hold");
    assertUnreadable("1e-999999999", Instant.class, "maxNumberLength");
    assertUnreadable("1.0000000001", Instant.class, "cannot hold");

    assertUnreadable("'soon'", Duration.class, "soon");
  }

  record WrongFields(@JsonFormat(pattern = "yyyy HH") LocalDate date) {}

  record WrongZone(@JsonFormat(timezone = "Mars/Base") Date date) {}

  record InUnits(@JsonFormat(pattern = "MINUTES") Duration span) {}

  @Test
  void aFormatThatCannotWorkIsRefused() {
    assertRefused(WrongFields.class, "WrongFields.date", "HourOfDay");
    assertRefused(WrongZone.class, "Mars/Base");
    assertRefused(InUnits.class, "@JsonConverter");
  }
}
