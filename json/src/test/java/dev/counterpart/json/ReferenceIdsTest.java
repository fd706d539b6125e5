package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.fixtures.model.Link;
import dev.counterpart.fixtures.suites.Outcomes;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** An id is any text, in any order. */
class ReferenceIdsTest {
  private static final JsonSerializer<Link[]> LINKS =
      new JsonSerializer<>(
          Link[].class, JsonOptions.WEB.toBuilder().preserveReferences(true).build());

  private static String objects(String name, List<String> ids) {
    return ids.stream()
        .map(id -> "{\"" + name + "\":\"" + id + "\"}")
        .collect(Collectors.joining(","));
  }

  @Test
  void idsThatLookAlikeAreDistinct() {
    for (List<String> ids :
        List.of(
            List.of("1", "01", "3", "2", "i1", "", "4294967297"),
            List.of("i1", "1", "i", "i3", "i2", "2"))) {
      Link[] read = LINKS.fromJson("[" + objects("$id", ids) + "," + objects("$ref", ids) + "]");
      for (int i = 0; i < ids.size(); i++) {
        assertThat(read[ids.size() + i]).isSameAs(read[i]);
      }
    }
  }

  @Test
  void idThatCameEarlyCannotComeAgainInItsTurn() {
    Outcomes.assertRefused(
        "twice",
        () -> LINKS.fromJson("[" + objects("$id", List.of("2", "1", "2")) + "]"),
        "given twice");
  }
}
