package dev.counterpart.json.jackson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.Serializer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import tools.jackson.databind.json.JsonMapper;

/** Holds the Jackson preset to databind itself. Documents in these tests have single quotes. */
final class Databind {
  private static JsonMapper shared;

  private Databind() {}

  /**
   * Returns databind's mapper, or skips the rest of the test on libraries that are too old for it.
   */
  static JsonMapper mapper() {
    assumeFalse(Boolean.getBoolean("counterpart.oldest"), "databind needs the newest libraries");
    if (shared == null) {
      shared = JsonMapper.builder().build();
    }
    return shared;
  }

  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  /** Both write the same bytes, and we read them to the value that was written. */
  static void assertRoundTrip(Object value) {
    assertRoundTrip(value, value.getClass());
  }

  static <T> void assertRoundTrip(Object value, Class<T> type) {
    assertSameValue(read(assertWritesAlike(value, type), type), value);
  }

  /** Both write the same bytes, and read them to the same value, which may lack something. */
  static void assertAlike(Object value) {
    assertReadsAlike(assertWritesAlike(value, value.getClass()), value.getClass());
  }

  static <T> String assertWritesAlike(Object value, Class<T> type) {
    String theirs =
        new String(mapper().writerFor(type).writeValueAsBytes(value), StandardCharsets.UTF_8);
    assertThat(Serializer.toJson(type.cast(value), type, JsonOptions.JACKSON)).isEqualTo(theirs);
    return theirs;
  }

  static <T> T assertReadsAlike(String document, Class<T> type) {
    T ours = read(document, type);
    assertSameValue(ours, mapper().readValue(json(document), type));
    return ours;
  }

  /** With the default options, a value has a document, which gives the value back. */
  static void assertDotNetForm(Object value, String document) {
    assertDotNetForm(value, value.getClass(), document);
  }

  static <T> void assertDotNetForm(Object value, Class<T> type, String document) {
    assertThat(Serializer.toJson(type.cast(value), type)).isEqualTo(json(document));
    assertSameValue(Serializer.fromJson(json(document), type), value);
  }

  static <T> T read(String document, Class<T> type) {
    return Serializer.fromJson(json(document), type, JsonOptions.JACKSON);
  }

  static void assertUnreadable(String document, Class<?> type, String... words) {
    assertThatThrownBy(() -> read(document, type))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll(words);
  }

  /** The type is refused whatever the options. */
  static void assertRefused(Class<?> type, String... words) {
    for (JsonOptions options : List.of(JsonOptions.WEB, JsonOptions.JACKSON)) {
      assertThatThrownBy(() -> new JsonSerializer<>(type, options), "%s is refused", type)
          .isInstanceOf(InvalidContractException.class)
          .hasMessageContainingAll(words);
    }
  }

  static void assertSameValue(Object actual, Object expected) {
    assertThat(actual)
        .hasSameClassAs(expected)
        .usingRecursiveComparison()
        .withEqualsForType(Double::equals, Double.class)
        .isEqualTo(expected);
  }
}
