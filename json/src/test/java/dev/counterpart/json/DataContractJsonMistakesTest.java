package dev.counterpart.json;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.EnumValue;
import dev.counterpart.annotations.Flags;
import dev.counterpart.core.DataContractSettings;
import java.time.Instant;
import java.util.EnumSet;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Data-contract JSON which shows that a model differs from its twin, and the setting strict. */
class DataContractJsonMistakesTest {
  enum Stage {
    OPEN,
    DONE
  }

  @DataContract(name = "Task", namespace = "urn:t")
  record Task(String name, Stage stage, Instant due, Map<String, Integer> counts, Object held) {}

  record Kettle(int litres) {}

  @Flags
  enum Lamp {
    @EnumValue(1)
    FIRST,
    @EnumValue(Long.MIN_VALUE)
    LAST
  }

  record Panel(EnumSet<Lamp> lit) {}

  private static final DataContractJsonSerializer<Task> LENIENT =
      new DataContractJsonSerializer<>(Task.class);
  private static final DataContractJsonSerializer<Task> STRICT =
      new DataContractJsonSerializer<>(
          Task.class, DataContractSettings.builder().strict(true).build());

  @Test
  void nameThatDiffersOnlyInCaseIsAnErrorUnlessTheMemberIsThereToo() {
    assertRefused("case", () -> LENIENT.fromJson("{\"name\":\"a\"}"), "$.Name", "@VerbatimNames");
    assertThat(LENIENT.fromJson("{\"name\":\"a\",\"Name\":\"b\"}").name()).isEqualTo("b");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"Stage\":\"Done\"} | the number of Stage",
        "{\"Due\":\"2024-01-02T03:04:05Z\"} | dateTimeFormat",
        "{\"Counts\":{\"a\":1}} | useSimpleDictionaryFormat",
        "{\"Counts\":[{\"key\":\"a\",\"value\":1}]} | Map.Entry",
        "{\"Held\":{\"a\":1}} | declare its class",
        "{\"Name\":\"a\",\"__type\":\"Task:urn:t\"} | first member",
        "{\"Nmae\":\"a\"} | add the member"
      })
  void strictRefusesWhatIsOtherwiseRead(String json, String word) {
    assertThat(LENIENT.fromJson(json)).isNotNull();
    assertRefused(json, () -> STRICT.fromJson(json), "strict", word);
  }

  @Test
  void strictReadsWhatTheModelWritesAndAllowsAnyOrderAsDotNetDoes() {
    var task = new Task("a", Stage.DONE, Instant.EPOCH, Map.of("k", 1), 2);

    assertThat(STRICT.fromJson(STRICT.toJson(task))).isEqualTo(task);
    assertThat(STRICT.fromJson("{\"Stage\":1,\"Name\":\"a\"}").stage()).isEqualTo(Stage.DONE);
  }

  @Test
  void classNeedNotBeKnownWhenNoHintIsWritten() {
    var task = new Task(null, null, null, null, new Kettle(2));
    var never =
        DataContractSettings.builder()
            .emitTypeInformation(DataContractSettings.EmitTypeInformation.NEVER)
            .build();

    assertThat(new DataContractJsonSerializer<>(Task.class, never).toJson(task))
        .contains("\"Held\":{\"Litres\":2}");
    assertRefused("hinted", () -> LENIENT.toJson(task), "not a known type");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9223372036854775808", "-9223372036854775808", "\"9223372036854775808\""})
  void flagInTheLastBitIsReadSignedOrUnsigned(String number) {
    assertThat(
            new DataContractJsonSerializer<>(Panel.class)
                .fromJson("{\"Lit\":" + number + "}")
                .lit())
        .containsExactly(Lamp.LAST);
  }
}
