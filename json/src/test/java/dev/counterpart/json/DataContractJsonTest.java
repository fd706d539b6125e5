package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class DataContractJsonTest {
  private static <T> String write(Class<T> type, T value) {
    return new DataContractJsonSerializer<>(type).toJson(value);
  }

  private static <T> T read(Class<T> type, String json) {
    return new DataContractJsonSerializer<>(type).fromJson(json);
  }

  record Times(Instant instant, LocalDateTime local, OffsetDateTime offset) {}

  @Test
  void datesAreMillisecondsSinceTheEpoch() {
    var times =
        new Times(
            Instant.ofEpochMilli(-1500),
            LocalDateTime.of(1970, 1, 1, 0, 0, 1),
            OffsetDateTime.parse("1970-01-01T00:00-01:30"));
    String json =
        "{\"Instant\":\"\\/Date(-1500)\\/\",\"Local\":\"\\/Date(1000+0000)\\/\",\"Offset\":{\"DateTime\":\"\\/Date(5400000)\\/\",\"OffsetMinutes\":-90}}";
    assertThat(write(Times.class, times)).isEqualTo(json);
    assertThat(read(Times.class, json)).isEqualTo(times);
  }

  @ParameterizedTest
  @CsvSource({
    "/Date(1000)/,1000",
    "/Date(-1000)/,-1000",
    "/Date(1000+0500)/,1000",
    "/Date(-1000-0330)/,-1000",
    "1970-01-01T01:00:01+01:00,1000"
  })
  void offsetDoesNotMoveTheInstant(String text, long millis) {
    assertThat(read(Instant.class, '"' + text + '"')).isEqualTo(Instant.ofEpochMilli(millis));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\"/Date()/\"",
        "\"/Date(1\"",
        "\"/Date(1.5)/\"",
        "\"/Date(99999999999999999999)/\"",
        "\"soon\"",
        "5"
      })
  void badDateIsAnError(String json) {
    assertThatThrownBy(() -> read(Instant.class, json))
        .isInstanceOf(SerializationException.class)
        .hasMessageNotContaining("Exception");
  }

  private static DataContractJsonSerializer<Times> formatting(String pattern) {
    return new DataContractJsonSerializer<>(
        Times.class,
        DataContractSettings.builder()
            .dateTimeFormat(DateTimeFormatter.ofPattern(pattern, Locale.ROOT))
            .build());
  }

  @Test
  void dateFormatAppliesToEveryDate() {
    var times =
        new Times(
            Instant.EPOCH,
            LocalDateTime.of(2024, 2, 29, 1, 2),
            OffsetDateTime.parse("2024-02-29T01:02+01:00"));
    var serializer = formatting("yyyy-MM-dd HH:mm[XXX]");
    assertThat(serializer.toJson(times))
        .contains("\"1970-01-01 00:00Z\"", "\"2024-02-29 01:02\"", "\"2024-02-29 00:02Z\"");
    assertThat(serializer.fromJson(serializer.toJson(times))).isEqualTo(times);
    assertThatThrownBy(() -> formatting("yyyy-MM-dd XXX").toJson(times))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("$.Local", "[XXX]");
    assertThatThrownBy(() -> serializer.fromJson("{\"Local\":\"soon\"}"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("dateTimeFormat", "soon");
  }

  @Test
  void namedNumbersAreBare() {
    double[] numbers = {Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    assertThat(write(double[].class, numbers)).isEqualTo("[NaN,INF,-INF]");
    assertThat(read(double[].class, "[NaN, INF,-INF]")).isEqualTo(numbers);
    assertThat(read(Float.class, "INF")).isEqualTo(Float.POSITIVE_INFINITY);
    assertThat(read(String[].class, "[\"INF\",\"\\\" INF\"]")).containsExactly("INF", "\" INF");
  }

  enum Stage {
    NOT_STARTED,
    IN_PROGRESS
  }

  record Maps(Map<Integer, String> byNumber, Map<Stage, UUID> byStage) {}

  private static final DataContractSettings SIMPLE =
      DataContractSettings.builder().useSimpleDictionaryFormat(true).build();

  @Test
  void eitherDictionaryFormIsWrittenAndBothAreRead() {
    var maps = new Maps(Map.of(1, "a"), Map.of(Stage.IN_PROGRESS, new UUID(0, 0)));
    var simple = new DataContractJsonSerializer<>(Maps.class, SIMPLE);
    assertThat(write(Maps.class, maps))
        .startsWith("{\"ByNumber\":[{\"Key\":1,\"Value\":\"a\"}],\"ByStage\":[{\"Key\":1,");
    assertThat(simple.toJson(maps))
        .startsWith("{\"ByNumber\":{\"1\":\"a\"},\"ByStage\":{\"InProgress\":");
    assertThat(read(Maps.class, simple.toJson(maps))).isEqualTo(maps);
    assertThat(simple.fromJson(write(Maps.class, maps))).isEqualTo(maps);
  }

  @Test
  void objectCannotBeASimpleKey() {
    var serializer =
        new DataContractJsonSerializer<>(new TypeToken<Map<Maps, String>>() {}, SIMPLE);
    assertThatThrownBy(() -> serializer.toJson(Map.of(new Maps(null, null), "a")))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("useSimpleDictionaryFormat");
  }

  @DataContract
  record Line(
      @DataMember(order = 2, isRequired = true) int count,
      @DataMember(order = 1, name = "full name") String name,
      @DataMember Maps maps) {}

  @Test
  void membersHaveTheNamesAndOrderOfXml() {
    assertThat(write(Line.class, new Line(1, "a/b", null)))
        .isEqualTo("{\"Maps\":null,\"full name\":\"a\\/b\",\"Count\":1}");
  }

  @Test
  void outputIsIndentedOnRequest() {
    var serializer =
        new DataContractJsonSerializer<>(
            Line.class, DataContractSettings.builder().writeIndented(true).build());
    assertThat(serializer.toJson(new Line(1, "a", null)))
        .isEqualTo("{\n  \"Maps\": null,\n  \"full name\": \"a\",\n  \"Count\": 1\n}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "[{'Count':1},{}] | $[1] | required",
        "[{'Count':'many'}] | $[0].Count | many",
        "[{'Count':1.5}] | $[0].Count | 1.5",
        "[{'Count':null}] | $[0].Count | null",
        "[{'Count':1,'Count':2}] | $[0].Count | twice",
        "[{'Maps':{'ByNumber':{'1':'a','1':'b'}}}] | $[0].Maps.ByNumber[1] | twice",
        "[{'Maps':{'ByNumber':[{'Key':1}]}}] | $[0].Maps.ByNumber[0] | lacks its value",
        "[{'Maps':{'ByStage':{'Lost':null}}}] | $[0].Maps.ByStage.Lost | Lost",
        "[[]] | $[0] | an object for Line",
        "[{'Count':1 | $[0] | end"
      })
  void badInputNamesItsCauseAndPlace(String json, String path, String cause) {
    assertThatThrownBy(() -> read(Line[].class, json.replace('\'', '"')))
        .hasMessageContainingAll(cause, "line 1, column")
        .isInstanceOfSatisfying(
            SerializationException.class, e -> assertThat(e.path()).isEqualTo(path));
  }

  @DataContract(isReference = true)
  static class Shared {
    @DataMember int a;
  }

  static class Loop {
    public Loop next;
  }

  @Test
  void referencesAreRefusedWithTheAlternatives() {
    var loop = new Loop();
    loop.next = loop;
    var preserving = DataContractSettings.builder().preserveObjectReferences(true).build();
    assertThatThrownBy(() -> write(Shared.class, new Shared()))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("use XML");
    assertThatThrownBy(() -> write(Loop.class, loop))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("cycle", "use XML");
    assertThatThrownBy(() -> new DataContractJsonSerializer<>(Loop.class, preserving))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("use XML");
  }

  @DataContract
  static class Base {
    @DataMember(name = "A")
    int first;
  }

  @DataContract
  static class Namesake extends Base {
    @DataMember(name = "A")
    int second;
  }

  @Test
  void namesakeOfABasesMemberIsRefusedBothWays() {
    assertThatThrownBy(() -> write(Namesake.class, new Namesake()))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("rename one");
    assertThatThrownBy(() -> read(Namesake.class, "{\"A\":1}"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("rename one");
  }

  record WithXml(Element raw) {}

  @Test
  void xmlMemberAsksForTheXmlModuleWhenTheSerializerIsBuilt() {
    assertThatThrownBy(() -> new DataContractJsonSerializer<>(WithXml.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("counterpart-xml");
  }

  record Older(String name, ExtensionData extra) {}

  @Test
  void unknownMembersAreWrittenBackInPlaceAsTheyCame() {
    String json =
        "{\"A\":{\"__type\":\"Port:#Sea\",\"When\":\"\\/Date(0)\\/\"},\"Name\":\"n\",\"Y\":[1.50,1E+21,NaN,INF,-INF,null,true],\"Z\":{}}";
    Older older = read(Older.class, json);
    assertThat(older.extra().memberNames()).containsExactly("A", "Y", "Z");
    assertThat(write(Older.class, older)).isEqualTo(json);
    assertThatThrownBy(() -> read(Older.class, "{\"Z\":1,\"Z\":2}"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("twice");
  }

  record Bare(ExtensionData extra) {}

  @Test
  void dataThatIsMovedToATypeWithFewerMembersIsAllWritten() {
    assertThat(write(Bare.class, new Bare(read(Older.class, "{\"Name\":\"n\",\"Z\":1}").extra())))
        .isEqualTo("{\"Z\":1}");
  }
}
