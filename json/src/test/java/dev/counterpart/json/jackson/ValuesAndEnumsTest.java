package dev.counterpart.json.jackson;

import static dev.counterpart.json.jackson.Databind.assertDotNetForm;
import static dev.counterpart.json.jackson.Databind.assertReadsAlike;
import static dev.counterpart.json.jackson.Databind.assertRefused;
import static dev.counterpart.json.jackson.Databind.assertRoundTrip;
import static dev.counterpart.json.jackson.Databind.assertUnreadable;
import static dev.counterpart.json.jackson.Databind.assertWritesAlike;
import static dev.counterpart.json.jackson.Databind.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonEnumDefaultValue;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.counterpart.json.Serializer;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ValuesAndEnumsTest {
  record Sku(@JsonValue String code) {}

  static final class Lead {
    private final Duration time;

    private Lead(Duration time) {
      this.time = time;
    }

    @JsonCreator
    static Lead of(Duration time) {
      return new Lead(time);
    }

    @JsonValue
    Duration asDuration() {
      return time;
    }
  }

  record Tags(List<String> items) {
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    Tags {}

    @JsonValue
    @Override
    public List<String> items() {
      return items;
    }
  }

  static final class Id {
    private final long value;

    @JsonCreator
    Id(String text) {
      value = Long.parseLong(text);
    }

    @JsonValue
    public String getValue() {
      return Long.toString(value);
    }
  }

  record Item(Sku sku, Lead lead, Tags tags, Id id, Map<Sku, Integer> stock) {}

  @Test
  void aValueTypeIsWrittenAsItsValue() {
    var item =
        new Item(
            new Sku("a"),
            Lead.of(Duration.ofDays(1)),
            new Tags(List.of("t")),
            new Id("7"),
            Map.of(new Sku("k"), 1));
    assertRoundTrip(item);
    assertDotNetForm(item, "{'sku':'a','lead':'1.00:00:00','tags':['t'],'id':'7','stock':{'k':1}}");
  }

  @Test
  void whatACreatorThrowsHasThePath() {
    assertUnreadable("{'id':'x'}", Item.class, "$.id", "NumberFormatException");
  }

  enum Plain {
    IN_PROGRESS,
    DONE {
      @Override
      public String toString() {
        return "done!";
      }
    }
  }

  enum Renamed {
    @JsonProperty("new")
    @JsonAlias("fresh")
    NEW,
    @JsonProperty("")
    BLANK,
    @JsonEnumDefaultValue
    NOT_KNOWN
  }

  interface Coded {
    @JsonValue
    int code();
  }

  enum Level implements Coded {
    LOW,
    @JsonEnumDefaultValue
    HIGH;

    @Override
    public int code() {
      return this == LOW ? 10 : 20;
    }
  }

  enum Parsed {
    IN_PROGRESS;

    @JsonCreator
    static Parsed parse(String text) {
      return valueOf(text.toUpperCase(Locale.ROOT));
    }
  }

  @JsonFormat(shape = JsonFormat.Shape.NUMBER)
  enum Numbered {
    A,
    B
  }

  record Enums(
      List<Plain> plain,
      List<Renamed> renamed,
      Level level,
      Parsed parsed,
      Numbered numbered,
      @JsonFormat(shape = JsonFormat.Shape.STRING) Plain named,
      @JsonFormat(shape = JsonFormat.Shape.NUMBER) Plain counted,
      Map<Level, Plain> byLevel,
      Map<Renamed, Integer> byName) {}

  @Test
  void enumsFollowTheirAnnotations() {
    var enums =
        new Enums(
            List.of(Plain.values()),
            List.of(Renamed.values()),
            Level.LOW,
            Parsed.IN_PROGRESS,
            Numbered.B,
            Plain.IN_PROGRESS,
            Plain.DONE,
            Map.of(Level.HIGH, Plain.DONE),
            Map.of(Renamed.NEW, 1));
    assertRoundTrip(enums);
    assertDotNetForm(
        enums,
        "{'plain':[0,1],'renamed':['new','','NotKnown'],'level':10,'parsed':'IN_PROGRESS','numbered':1,"
            + "'named':'InProgress','counted':1,'byLevel':{'20':1},'byName':{'new':1}}");
    assertReadsAlike("{'renamed':['fresh'],'parsed':'in_progress','plain':[1]}", Enums.class);
  }

  @Test
  void thePresetReadsTheNameThatDatabind2Wrote() {
    assertThat(read("'DONE'", Plain.class)).isEqualTo(Plain.DONE);
  }

  @Test
  void anUnknownValueIsTheDefaultConstantOrAnError() {
    assertThat(read("'later'", Renamed.class)).isEqualTo(Renamed.NOT_KNOWN);
    assertThat(Serializer.fromJson("99", Renamed.class)).isEqualTo(Renamed.NOT_KNOWN);
    assertThat(read("99", Level.class)).isEqualTo(Level.HIGH);
    assertUnreadable("'later'", Plain.class, "later", "IN_PROGRESS");
  }

  static final class OneWay {
    @JsonValue
    String text() {
      return "t";
    }
  }

  @Test
  void aValueTypeWithNoCreatorIsOnlyWritten() {
    assertWritesAlike(new OneWay(), OneWay.class);
    assertRefused(OneWay.class, "needs a @JsonCreator");
  }

  record TwoValues(@JsonValue String a, @JsonValue String b) {}

  static final class TwoCreators {
    @JsonCreator
    TwoCreators(String text) {}

    @JsonCreator
    TwoCreators(int number) {}
  }

  enum FromObject {
    A;

    @JsonCreator
    static FromObject of(@JsonProperty("code") String code) {
      return A;
    }
  }

  @Test
  void whatHasNoSingleMeaningIsRefused() {
    assertRefused(TwoValues.class, "more than one @JsonValue");
    assertRefused(TwoCreators.class, "another creator; keep one");
    assertRefused(FromObject.class, "mode = DELEGATING");
  }

  record Quoted(
      @JsonFormat(shape = JsonFormat.Shape.STRING) long id,
      @JsonFormat(shape = JsonFormat.Shape.STRING) List<BigDecimal> prices,
      @JsonFormat(shape = JsonFormat.Shape.STRING) BigInteger big,
      @JsonFormat(shape = JsonFormat.Shape.STRING) double ratio,
      @JsonFormat(shape = JsonFormat.Shape.STRING) UUID key) {}

  @Test
  void theShapeStringQuotesNumbers() {
    var quoted = new Quoted(1, List.of(new BigDecimal("1.50")), BigInteger.TEN, 2, null);
    assertRoundTrip(quoted);
    assertDotNetForm(quoted, "{'id':'1','prices':['1.50'],'big':'10','ratio':'2','key':null}");
  }
}
