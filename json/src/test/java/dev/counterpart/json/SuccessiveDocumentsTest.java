package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.SerializationException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Writers are kept between documents, and nothing of one may reach the next. */
class SuccessiveDocumentsTest {
  record Reading(double value) {}

  record Careless(double value) {}

  @Test
  void failedDocumentLeavesNothingForTheNext() {
    var json = new JsonSerializer<>(Reading.class);
    json.toJson(new Reading(0));
    assertThatThrownBy(() -> json.toJson(new Reading(Double.NaN)))
        .isInstanceOf(SerializationException.class);
    assertThat(json.toJson(new Reading(1))).isEqualTo("{\"value\":1}");
  }

  @Test
  void converterThatSwallowsAFailureSpoilsOnlyItsOwnDocument() {
    var options =
        JsonOptions.builder()
            .converter(
                Careless.class,
                new JsonValueConverter<>() {
                  @Override
                  public Careless read(JsonReader in) {
                    return new Careless(in.nextDouble());
                  }

                  @Override
                  public void write(JsonWriter out, Careless value) {
                    assertThatThrownBy(() -> out.value(new Reading(value.value), Reading.class))
                        .isInstanceOf(RuntimeException.class);
                  }
                })
            .build();
    assertThatThrownBy(() -> Serializer.toJson(new Careless(Double.NaN), options))
        .isInstanceOf(SerializationException.class);
    assertThat(Serializer.toJson(new Reading(1), options)).isEqualTo("{\"value\":1}");
  }

  @Test
  void idsStartAfreshInEachDocument() {
    var json =
        new JsonSerializer<>(Reading.class, JsonOptions.builder().preserveReferences(true).build());
    var shared = new Reading(1);
    assertThat(List.of(json.toJson(shared), json.toJson(shared)))
        .containsOnly("{\"$id\":\"1\",\"value\":1}");
  }
}
