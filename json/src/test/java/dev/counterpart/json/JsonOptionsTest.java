package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertInvalid;
import static dev.counterpart.json.JsonChecks.assertRoundTrip;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.json;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonNumberHandling.Mode;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.annotations.JsonStringEnumMemberName;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import dev.counterpart.annotations.VerbatimNames;
import dev.counterpart.core.Limits;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

/** The options and their annotations, beyond what the recorded sample shows. */
class JsonOptionsTest {
  record Line(String productName, int unitCount) {}

  enum Stage {
    NOT_STARTED,
    IN_PROGRESS,
    @JsonStringEnumMemberName("fin")
    DONE
  }

  @Test
  void aNamingPolicyAppliesToTheCSharpName() {
    var line = new Line("a", 1);
    assertRoundTrip(
        line,
        web().propertyNamingPolicy(JsonNamingPolicy.SNAKE_CASE_LOWER),
        "{'product_name':'a','unit_count':1}");
    assertRoundTrip(
        line,
        web().propertyNamingPolicy(JsonNamingPolicy.KEBAB_CASE_UPPER),
        "{'PRODUCT-NAME':'a','UNIT-COUNT':1}");
    assertRoundTrip(
        line,
        web().propertyNamingPolicy(name -> "x" + name),
        "{'xProductName':'a','xUnitCount':1}");
    assertInvalid(Line.class, web().propertyNamingPolicy(name -> "same"), "both named \"same\"");
  }

  @Test
  void aBuilderLeavesItsPresetAndItsResultsAlone() {
    JsonOptions.Builder builder = web().propertyNameCaseInsensitive(false);
    JsonOptions exact = builder.build();
    builder.propertyNameCaseInsensitive(true);
    assertThat(Serializer.fromJson(json("{'UNITCOUNT':1}"), Line.class, exact).unitCount())
        .isZero();
    assertThat(read("{'UNITCOUNT':1}", Line.class).unitCount()).isOne();
  }

  @Test
  void aKeyPolicyMayNotMergeKeys() {
    JsonOptions camel = web().dictionaryKeyPolicy(JsonNamingPolicy.CAMEL_CASE).build();
    assertFails(() -> Serializer.toJson(Map.of("Key", 1, "key", 2), camel), "$.key", "two keys");
  }

  @Test
  void enumKeysReadBackUnderAKeyPolicy() {
    record Counts(Map<Stage, Integer> byStage) {}
    assertRoundTrip(
        new Counts(Map.of(Stage.IN_PROGRESS, 1)),
        web().dictionaryKeyPolicy(JsonNamingPolicy.KEBAB_CASE_LOWER),
        "{'byStage':{'in-progress':1}}");
  }

  @Test
  void enumNamesFollowAPolicyUnlessGiven() {
    JsonOptions.Builder names =
        web().converter(new JsonStringEnumConverter(JsonNamingPolicy.KEBAB_CASE_LOWER, false));
    assertRoundTrip(Stage.IN_PROGRESS, names, "'in-progress'");
    assertRoundTrip(Stage.DONE, names, "'fin'");
    assertFails(() -> read("1", Stage.class, names), "$", "a name of Stage");
    assertThat(read("['InProgress','IN_PROGRESS',1]", Stage[].class))
        .containsOnly(Stage.IN_PROGRESS);
  }

  @Test
  void verbatimNamesAndEnumValuesOverrideTheDefaults() {
    @VerbatimNames
    enum Money {
      @EnumValue(840)
      USD,
      EUR
    }
    assertRoundTrip(Money.EUR, "841");
    assertRoundTrip(Money.USD, web().converter(new JsonStringEnumConverter()), "'USD'");
  }

  @Test
  void indentationCanBeChosen() {
    assertWrites(
        Map.of("a", List.of(1, Map.of())),
        web().writeIndented(true).indentation("\t", "\r\n"),
        "{\r\n\t'a': [\r\n\t\t1,\r\n\t\t{}\r\n\t]\r\n}");
    assertThatThrownBy(() -> web().indentation("-", "\n"))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void namesAreEscapedAsValuesAre() {
    record Summer(@JsonPropertyName("é<") Map<String, String> map) {}
    var value = new Summer(Map.of("é", "<"));
    assertRoundTrip(value, "{'\\u00E9\\u003C':{'\\u00E9':'\\u003C'}}");
    assertRoundTrip(value, web().relaxedEscaping(true), "{'é<':{'é':'<'}}");
  }

  @Test
  void omittingSparesWhatWouldNotReadBack() {
    record Sparse(
        Optional<String> note, Integer boxed, boolean flag, double signed, List<String> items) {}
    var sparse = new Sparse(Optional.empty(), 0, false, 0.5, Arrays.asList((String) null));
    assertRoundTrip(
        sparse,
        web().defaultIgnoreCondition(JsonOptions.IgnoreCondition.WHEN_WRITING_NULL),
        "{'boxed':0,'flag':false,'signed':0.5,'items':[null]}");
    assertRoundTrip(
        sparse,
        web().defaultIgnoreCondition(JsonOptions.IgnoreCondition.WHEN_WRITING_DEFAULT),
        "{'boxed':0,'signed':0.5,'items':[null]}");
  }

  @Test
  void aMembersNumberHandlingWinsAndStopsAtObjects() {
    @JsonNumberHandling(Mode.WRITE_AS_STRING)
    record Numbers(
        long id,
        Map<String, BigInteger> big,
        Object untyped,
        @JsonNumberHandling({}) int strict,
        Line line) {}
    assertWrites(
        new Numbers(1, Map.of("k", BigInteger.TWO), List.of(5), 3, new Line("a", 4)),
        "{'id':'1','big':{'k':'2'},'untyped':['5'],'strict':3,'line':{'productName':'a','unitCount':4}}");
    assertFails(
        () -> read("{'strict':'3'}", Numbers.class), "$.strict", "ALLOW_READING_FROM_STRING");
  }

  @Test
  void namedFloatsNeedTheirMode() {
    assertRoundTrip(
        Float.POSITIVE_INFINITY,
        web().numberHandling(Mode.ALLOW_NAMED_FLOATING_POINT_LITERALS),
        "'Infinity'");
    assertFails(
        () -> Serializer.toJson(List.of(Double.NaN)),
        "$[0]",
        "ALLOW_NAMED_FLOATING_POINT_LITERALS");
  }

  @Test
  void whatIsRefusedByDefaultNamesItsOption() {
    assertFails(() -> read("[1/**/]", int[].class), "$[1]", "allowComments");
    assertFails(() -> read("[1,]", int[].class), "$[1]", "allowTrailingCommas");
    assertFails(
        () -> read("{'unitCount':1,'UnitCount':2}", Line.class),
        "$.UnitCount",
        "allowDuplicateProperties");
    assertFails(() -> read("'/Date(0)/'", Instant.class), "$", "readMicrosoftDates");
    assertFails(() -> read("{'$ref':'1'}", Line.class), "$.$ref", "preserveReferences");
  }

  @Test
  void theLastOfTwoPropertiesMayWin() {
    assertThat(
            read("{'unitCount':1,'unitCount':2}", Line.class, web().allowDuplicateProperties(true))
                .unitCount())
        .isEqualTo(2);
    assertThat(read("{'k':1,'k':2}", Object.class, web().allowDuplicateProperties(true)))
        .isEqualTo(Map.of("k", 2));
  }

  @Test
  void aTypesUnmappedMemberHandlingWins() {
    @JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Mode.DISALLOW)
    record Closed(int a) {}
    @JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Mode.SKIP)
    record Open(int a) {}
    assertFails(() -> read("{'b':1}", Closed.class), "$.b", "no member");
    assertThat(
            read(
                "{'b':[{}],'a':1}",
                Open.class,
                web().unmappedMemberHandling(JsonUnmappedMemberHandling.Mode.DISALLOW)))
        .isEqualTo(new Open(1));
  }

  static class Size {
    public int width = 1;
    public int height = 2;
  }

  @JsonObjectCreationHandling(JsonObjectCreationHandling.Mode.POPULATE)
  static class Window {
    public final Size size = new Size();
    public final Map<String, Integer> counts = new TreeMap<>(Map.of("a", 1, "b", 1));

    @JsonObjectCreationHandling(JsonObjectCreationHandling.Mode.REPLACE)
    public List<Integer> replaced = List.of(1);

    public List<Integer> unset;
  }

  @Test
  void populatingFillsWhatMembersHold() {
    assertWrites(
        read(
            "{'size':{'width':9},'counts':{'b':2,'c':3},'replaced':[2],'unset':[3]}", Window.class),
        "{'size':{'width':9,'height':2},'counts':{'a':1,'b':2,'c':3},'replaced':[2],'unset':[3]}");
    assertFails(() -> read("{'size':null}", Window.class), "$.size", "no setter");
  }

  @Test
  void dataContractsAreHonouredUnlessTurnedOff() {
    @DataContract
    record Account(
        @DataMember(name = "ID", isRequired = true) int id,
        @DataMember(emitDefaultValue = false) int rank,
        @IgnoreDataMember String secret) {}
    assertWrites(new Account(1, 0, "s"), "{'ID':1}");
    assertFails(() -> read("{}", Account.class), "$", "ID");
    assertRoundTrip(
        new Account(1, 0, "s"), web().honorDataContracts(false), "{'id':1,'rank':0,'secret':'s'}");
  }

  static class Hidden {
    private int count;
  }

  @Test
  void privateFieldsCanBeIncluded() {
    assertThat(read("{'count':3}", Hidden.class, web().includePrivateFields(true)).count)
        .isEqualTo(3);
  }

  @Test
  void limitsAreSetPerOptions() {
    JsonOptions.Builder shallow = web().limits(Limits.DEFAULT.withMaxDepth(2));
    assertThat(read("[[1]]", Object.class, shallow)).isEqualTo(List.of(List.of(1)));
    assertThatThrownBy(() -> read("[[[1]]]", Object.class, shallow))
        .hasMessageContaining("maxDepth");
  }

  @Test
  @SuppressWarnings("JavaUtilDate")
  void microsoftDatesAreReadButNeverWritten() {
    record Times(
        Instant instant,
        OffsetDateTime offset,
        LocalDateTime local,
        Date date,
        Map<Instant, Integer> keyed,
        Instant iso) {}
    Times times =
        read(
            "{'instant':'\\/Date(1709168523000)\\/','offset':'/Date(1709168523000+0100)/','local':'/Date(-1000)/','date':'/Date(5)/','keyed':{'/Date(0)/':1},'iso':'2024-02-29T01:02:03Z'}",
            Times.class,
            web().readMicrosoftDates(true));
    assertWrites(
        times,
        web().readMicrosoftDates(true),
        "{'instant':'2024-02-29T01:02:03Z','offset':'2024-02-29T02:02:03+01:00','local':'1969-12-31T23:59:59','date':'1970-01-01T00:00:00.005Z','keyed':{'1970-01-01T00:00:00Z':1},'iso':'2024-02-29T01:02:03Z'}");
  }
}
