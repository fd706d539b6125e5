package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.assertRoundTrip;
import static dev.counterpart.json.JsonChecks.assertWrites;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.AllowOutOfOrderMetadataProperties;
import dev.counterpart.annotations.EnumMember;
import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPropertyName;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JSON examples of Dapr's guide to actor serialization in .NET, as Java. */
class DaprGuideJsonTest {
  private static final UUID ID = UUID.fromString("a06ced64-4f42-48ad-84dd-46ae6a7e333d");

  static class Doodad {
    private UUID id;
    private String name;
    private int count;

    public UUID getId() {
      return id;
    }

    public void setId(UUID id) {
      this.id = id;
    }

    public String getName() {
      return name;
    }

    public void setName(String name) {
      this.name = name;
    }

    public int getCount() {
      return count;
    }

    public void setCount(int count) {
      this.count = count;
    }
  }

  @JsonPolymorphic
  @AllowOutOfOrderMetadataProperties
  abstract static class SampleValueBase {
    public String commonProperty;
  }

  static class DerivedSampleValue extends SampleValueBase {
    public String specificProperty;
  }

  @Test
  void aBeanHasCamelCaseNames() {
    Doodad doodad = rewrite("{'id':'" + ID + "','name':'DoodadName','count':5}", Doodad.class);
    assertThat(doodad)
        .extracting(Doodad::getId, Doodad::getName, Doodad::getCount)
        .containsExactly(ID, "DoodadName", 5);
  }

  @Test
  void namesMatchInAnyCaseAndNumbersMayBeQuoted() {
    assertThat(read("{'NAME': 'n', 'Count': '5'}", Doodad.class))
        .extracting(Doodad::getName, Doodad::getCount)
        .containsExactly("n", 5);
  }

  static class Renamed {
    @JsonPropertyName("identifier")
    public UUID id;

    public String name;

    @JsonPropertyName("count")
    public int count;
  }

  @Test
  void aClassRenamesItsProperties() {
    assertThat(
            rewrite("{'identifier':'" + ID + "','name':'DoodadName','count':5}", Renamed.class).id)
        .isEqualTo(ID);
  }

  @Test
  void aRecordsExplicitNameOutlastsAChangeOfOptions() {
    record Thingy(String name, @JsonPropertyName("count") int count) {}
    assertRoundTrip(new Thingy("t", 5), "{'name':'t','count':5}");
    assertRoundTrip(new Thingy("t", 5), JsonOptions.GENERAL.toBuilder(), "{'Name':'t','count':5}");
  }

  @Test
  void anEnumIsItsNumber() {
    enum Season {
      SPRING,
      SUMMER,
      FALL,
      WINTER
    }
    record Engagement(String name, Season timeOfYear) {}
    assertRoundTrip(
        new Engagement("Ski Trip", Season.WINTER), "{'name':'Ski Trip','timeOfYear':3}");
  }

  @Test
  void theStringConverterWritesTheName() {
    @JsonConverter(JsonStringEnumConverter.class)
    enum Season {
      SPRING,
      SUMMER,
      FALL,
      WINTER
    }
    record Engagement(String name, Season timeOfYear) {}
    assertRoundTrip(
        new Engagement("Ski Trip", Season.WINTER), "{'name':'Ski Trip','timeOfYear':'Winter'}");
  }

  @Test
  void theEnumMemberConverterWritesTheGivenValueOrElseTheName() {
    @JsonConverter(EnumMemberJsonConverter.class)
    enum Season {
      @EnumMember("spring")
      SPRING,
      SUMMER,
      @EnumMember("fall")
      FALL,
      @EnumMember("winter")
      WINTER
    }
    record Engagement(@JsonPropertyName("event") String name, Season timeOfYear) {}
    assertRoundTrip(
        new Engagement("Conference", Season.FALL), "{'event':'Conference','timeOfYear':'fall'}");
    assertWrites(List.of(Season.WINTER, Season.SUMMER), "['winter','Summer']");
    assertFails(
        () -> read("{'timeOfYear':'monsoon'}", Engagement.class),
        "$.timeOfYear",
        "Season",
        "monsoon");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'$type':'DerivedSampleValue','specificProperty':'s','commonProperty':'c'}",
        "{'specificProperty':'s','$type':'DerivedSampleValue','commonProperty':'c'}",
        "{'commonProperty':'c','other':{'$type':'X'},'specificProperty':'s','$type':'DerivedSampleValue'}"
      })
  void aSubclassIsFoundInThePackageWhereverItsDiscriminatorStands(String document) {
    SampleValueBase value = read(document, SampleValueBase.class);
    assertThat(value).isInstanceOf(DerivedSampleValue.class);
    assertWrites(
        value, "{'$type':'DerivedSampleValue','specificProperty':'s','commonProperty':'c'}");
  }
}
