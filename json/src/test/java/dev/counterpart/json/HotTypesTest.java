package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** A type that has been used often enough to be compiled behaves as it did at first. */
class HotTypesTest {
  record Counts(int small, long large, Optional<String> note) {
    Counts {
      if (small == 13) {
        throw new IllegalArgumentException("unlucky");
      }
    }
  }

  private static final List<String> DOCUMENTS =
      List.of(
          "{'Large':1,'Note':null,'Small':2}",
          "{'Small':2,'Large':1,'Note':'n'}",
          "{'Small':2}",
          "{'Large':1}",
          "{}",
          "{'Small':2147483648}",
          "{'Small':-2147483648,'Large':9223372036854775808}",
          "{'Large':-9223372036854775809}",
          "{'Small':1.5}",
          "{'Small':null}",
          "{'Small':13,'Large':1,'Note':null}",
          "{'Large':1,'Note':null,'Small':13}",
          "{'Small':2,'Large':1,'Note':null,'Small':3}",
          "{'Large':1,'Note':null,'Small':2,'Other':[]}");

  @Test
  void systemTextJsonGivesTheSameValuesAndErrors() {
    assertSameWhenHot(new JsonSerializer<>(Counts.class, JsonOptions.GENERAL.toBuilder().build()));
  }

  @Test
  void dataContractJsonGivesTheSameValuesAndErrors() {
    assertSameWhenHot(new DataContractJsonSerializer<>(Counts.class));
  }

  private static void assertSameWhenHot(ObjectSerializer<Counts> json) {
    List<String> cold = outcomes(json);
    for (int i = 0; i < 3000; i++) {
      json.fromBytes(json.toBytes(new Counts(1, i, Optional.empty())));
    }
    assertThat(outcomes(json))
        .isEqualTo(cold)
        .anyMatch(text -> text.contains("unlucky"))
        .anyMatch(text -> text.contains("to 2147483647"));
  }

  private static List<String> outcomes(ObjectSerializer<Counts> json) {
    List<String> all = new ArrayList<>();
    for (String document : DOCUMENTS) {
      try {
        all.add(
            new String(
                json.toBytes(
                    json.fromBytes(document.replace('\'', '"').getBytes(StandardCharsets.UTF_8))),
                StandardCharsets.UTF_8));
      } catch (SerializationException e) {
        all.add(e.getMessage());
      }
    }
    return all;
  }
}
