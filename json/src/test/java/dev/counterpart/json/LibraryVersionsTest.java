package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import tools.jackson.core.json.PackageVersion;

/** What depends on Jackson's version. The build runs this on the oldest and on the newest. */
class LibraryVersionsTest {
  @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind", defaultImpl = Visit.class)
  @JsonSubTypes(@JsonSubTypes.Type(value = Visit.class, name = "visit"))
  interface Event {}

  record Visit(
      @JsonProperty(value = "who", required = true) String name,
      @JsonFormat(pattern = "dd.MM.uuuu") LocalDate day)
      implements Event {}

  @Test
  void buildRunsOnTheVersionsThatItClaims() {
    boolean oldest = Boolean.getBoolean("counterpart.oldest");
    assertThat(PackageVersion.VERSION.toString().equals("3.0.0")).isEqualTo(oldest);
    assertThat(JsonProperty.class.getPackage().getImplementationVersion().equals("2.15.0"))
        .isEqualTo(oldest);
  }

  @Test
  void annotationsThatGainedElementsAreHonoured() {
    assertThat(rewrite("{'kind':'visit','who':'a','day':'29.02.2024'}", Event.class))
        .isEqualTo(new Visit("a", LocalDate.of(2024, 2, 29)));
    assertFails(() -> read("{'kind':'visit'}", Event.class), "$", "required", "who");
  }

  @Test
  void escapeInBase64IsReadAtEveryOffset() {
    for (int length = 0; length < 4400; length += 4) {
      for (String group : List.of("++++", "A+++", "AA++", "AAA+")) {
        String base64 = "A".repeat(length) + group;
        String document = '"' + base64.replace("+", "\\u002B") + '"';
        byte[] expected = Base64.getDecoder().decode(base64);
        assertThat(Serializer.fromJson(document, byte[].class)).isEqualTo(expected);
        assertThat(Serializer.fromJson(document.getBytes(UTF_8), byte[].class)).isEqualTo(expected);
      }
    }
  }
}
