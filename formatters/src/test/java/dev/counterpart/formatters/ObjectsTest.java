package dev.counterpart.formatters;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.OnDeserialized;
import dev.counterpart.annotations.OnDeserializing;
import dev.counterpart.annotations.OnSerialized;
import dev.counterpart.annotations.OnSerializing;
import dev.counterpart.annotations.OptionalField;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.Surrogate;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Versions, callbacks, surrogates and scalars, in each formatter. */
class ObjectsTest {
  @RuntimeSerializable
  record First(String name) {}

  @RuntimeSerializable
  @SuppressWarnings("serial")
  static class OwnedTags extends ArrayList<String> {
    String owner;
  }

  @RuntimeSerializable
  @SuppressWarnings("serial")
  static class VersionedIndex extends HashMap<String, String> {
    int version;
  }

  @RuntimeSerializable
  @SuppressWarnings("serial")
  static class CachedTags extends ArrayList<String> {
    transient String joined;
  }

  @RuntimeSerializable
  record Strict(String name, int age) {}

  @RuntimeSerializable
  record Wider(String name, long age) {}

  @RuntimeSerializable(autoProperties = true)
  record Automatic(String name) {}

  @RuntimeSerializable
  static class Second {
    String name;
    @OptionalField int age;

    @OnDeserializing
    void setDefaults() {
      age = -1;
    }
  }

  @RuntimeSerializable
  static class Logged {
    String text = "start";
    transient List<String> calls = new ArrayList<>();

    @OnSerializing
    void before() {
      text = "written";
    }

    @OnSerialized
    void after() {
      text = "done";
    }

    @OnDeserializing
    void begin() {
      calls = new ArrayList<>(List.of("reading " + text));
    }

    @OnDeserialized
    void end() {
      calls.add("read " + text);
    }
  }

  record Money(long cents) {}

  @RuntimeSerializable
  record MoneyData(BigDecimal amount) {}

  @RuntimeSerializable
  record Price(Money net, Money same, Object other) {}

  @RuntimeSerializable
  record Any(Object value) {}

  @RuntimeSerializable
  record Day(LocalDate value) {}

  @RuntimeSerializable
  record Time(LocalTime value) {}

  @RuntimeSerializable
  record Span(Duration value) {}

  @RuntimeSerializable
  record Clock(LocalDateTime value) {}

  @ParameterizedTest
  @EnumSource
  void fieldIsRequiredUnlessOptional(Formatter formatter) {
    Second second = formatter.reread(First.class, new First("Ann"), Second.class);

    assertThat(second.name).isEqualTo("Ann");
    assertThat(second.age).isEqualTo(-1);
    assertRefused(
        "strict",
        () -> formatter.reread(First.class, new First("Ann"), Strict.class),
        "required member \"age\"");
  }

  @ParameterizedTest
  @EnumSource
  void newerDocumentsMembersArePassedOver(Formatter formatter) {
    assertThat(formatter.reread(Strict.class, new Strict("Ann", 3), First.class))
        .isEqualTo(new First("Ann"));
  }

  @ParameterizedTest
  @EnumSource
  void fieldAndAutoPropertyReadAlike(Formatter formatter) {
    assertThat(formatter.reread(Automatic.class, new Automatic("Ann"), First.class))
        .isEqualTo(new First("Ann"));
    assertThat(formatter.reread(First.class, new First("Ann"), Automatic.class))
        .isEqualTo(new Automatic("Ann"));
  }

  @ParameterizedTest
  @EnumSource
  void numberReadsIntoAnyTypeThatHoldsIt(Formatter formatter) {
    assertThat(formatter.reread(Strict.class, new Strict("Ann", 3), Wider.class).age())
        .isEqualTo(3);
    assertRefused(
        "narrow",
        () -> formatter.reread(Wider.class, new Wider("Ann", 1L << 40), Strict.class),
        "$.age",
        "1099511627776");
  }

  @ParameterizedTest
  @EnumSource
  void callbacksRunAroundTheMembers(Formatter formatter) {
    var logged = new Logged();

    assertThat(formatter.copy(Logged.class, logged).calls)
        .containsExactly("reading null", "read written");
    assertThat(logged.text).isEqualTo("done");
  }

  @ParameterizedTest
  @EnumSource
  void surrogateStandsInAndStaysShared(Formatter formatter) {
    ObjectSerializer<Price> prices =
        formatter.of(
            Price.class,
            DataContractSettings.builder()
                .surrogate(
                    Surrogate.of(
                        Money.class,
                        MoneyData.class,
                        money -> new MoneyData(BigDecimal.valueOf(money.cents(), 2)),
                        data -> new Money(data.amount().unscaledValue().longValue()))));
    var net = new Money(995);

    Price read = prices.fromBytes(prices.toBytes(new Price(net, net, new Money(1))));

    assertThat(read).isEqualTo(new Price(net, net, new Money(1)));
    assertThat(read.same()).isSameAs(read.net());
  }

  @ParameterizedTest
  @EnumSource
  void scalarKeepsItsTypeAsAMemberAndAsTheRoot(Formatter formatter) {
    for (Object value :
        List.of(
            true,
            'x',
            (byte) -1,
            (short) 2,
            3,
            4L,
            5.5f,
            Double.NaN,
            new BigDecimal("-0.010"),
            "",
            " ",
            new UUID(-1, 2),
            URI.create("a/b"),
            new QName("urn:a", "b"),
            Instant.parse("2024-02-29T01:02:03Z"),
            LocalDateTime.parse("2024-02-29T01:02:03"),
            OffsetDateTime.parse("2024-02-29T01:02:03+05:45"),
            Duration.ofMillis(-1500),
            List.of(1, "a"),
            Map.of("k", 1))) {
      assertThat(formatter.copy(Any.class, new Any(value)).value()).isEqualTo(value);
      assertThat(formatter.copy(Object.class, value)).isEqualTo(value);
    }
  }

  @ParameterizedTest
  @EnumSource
  void dateWithATimeOfDayIsNoLocalDate(Formatter formatter) {
    assertRefused(
        "noon",
        () ->
            formatter.reread(
                Clock.class, new Clock(LocalDateTime.parse("2024-02-29T12:00")), Day.class),
        "no time of day");
  }

  @ParameterizedTest
  @EnumSource
  void timeOfDayIsATimeSpanWithinADay(Formatter formatter) {
    assertThat(formatter.reread(Time.class, new Time(LocalTime.NOON), Span.class).value())
        .hasHours(12);
    assertThat(formatter.reread(Span.class, new Span(Duration.ofHours(12)), Time.class).value())
        .isEqualTo(LocalTime.NOON);
    assertRefused(
        "day",
        () -> formatter.reread(Span.class, new Span(Duration.ofDays(1)), Time.class),
        "a time of day");
  }

  @ParameterizedTest
  @EnumSource(names = {"BINARY", "SOAP"})
  void whatTheFormatCannotHoldIsRefused(Formatter formatter) {
    ObjectSerializer<Any> values = formatter.of(Any.class);

    assertRefused("null", () -> values.toBytes(null), "no document");
    assertRefused(
        "decimal", () -> values.toBytes(new Any(new BigDecimal("1e-29"))), "$.value", "28 places");
    assertRefused(
        "span",
        () -> values.toBytes(new Any(Duration.ofDays(20_000_000))),
        "$.value",
        "all that .NET holds");
    assertRefused("date", () -> values.toBytes(new Any(Instant.MAX)), "$.value", "9999");
    assertRefused("char", () -> values.toBytes(new Any('\uD83D')), "surrogate pair");
  }

  @Test
  void nullRootIsNilInNetDataContract() {
    assertThat(Formatter.NET_DATA_CONTRACT.copy(First.class, null)).isNull();
  }

  @ParameterizedTest
  @EnumSource
  void collectionWhoseOwnFieldsWouldBeLostIsRefused(Formatter formatter) {
    assertThatThrownBy(() -> formatter.of(OwnedTags.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll("OwnedTags is a collection", "not owner", "transient");
    assertThatThrownBy(() -> formatter.of(VersionedIndex.class))
        .hasMessageContaining("not version");

    var tags = new CachedTags();
    tags.add("a");
    assertThat(formatter.copy(CachedTags.class, tags)).containsExactly("a");
  }
}
