package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;

/** Shorthands for the JSON tests. In their documents an apostrophe stands for a quotation mark. */
final class JsonChecks {
  private JsonChecks() {}

  static String json(String text) {
    return text.replace('\'', '"');
  }

  static JsonOptions.Builder web() {
    return JsonOptions.WEB.toBuilder();
  }

  static InputStream input(String document) {
    return new ByteArrayInputStream(json(document).getBytes(StandardCharsets.UTF_8));
  }

  static <T> T read(String document, Class<T> type) {
    return Serializer.fromJson(json(document), type);
  }

  static <T> T read(String document, TypeToken<T> type) {
    return Serializer.fromJson(json(document), type);
  }

  static <T> T read(String document, Class<T> type, JsonOptions.Builder options) {
    return Serializer.fromJson(json(document), type, options.build());
  }

  static void assertWrites(Object value, String document) {
    assertWrites(value, web(), document);
  }

  static void assertWrites(Object value, JsonOptions.Builder options, String document) {
    assertThat(Serializer.toJson(value, options.build())).isEqualTo(json(document));
  }

  static void assertRoundTrip(Object value, String document) {
    assertRoundTrip(value, web(), document);
  }

  /** Checks the document that a value gives, and that it reads back as an equal one. */
  static void assertRoundTrip(Object value, JsonOptions.Builder options, String document) {
    assertWrites(value, options, document);
    assertThat(read(document, value.getClass(), options)).isEqualTo(value);
  }

  /** Reads a document, checks that it is written back unchanged, and returns the value. */
  static <T> T rewrite(String document, TypeToken<T> type) {
    T value = read(document, type);
    assertThat(Serializer.toJson(value, type)).isEqualTo(json(document));
    return value;
  }

  static <T> T rewrite(String document, Class<T> type) {
    return rewrite(document, TypeToken.of(type));
  }

  static SerializationException assertFails(ThrowingCallable action, String path, String... words) {
    SerializationException failure = catchThrowableOfType(SerializationException.class, action);
    assertThat(failure).hasMessageContainingAll(words);
    assertThat(failure.path()).as(failure.getMessage()).isEqualTo(path);
    return failure;
  }

  static void assertInvalid(Class<?> type, String... words) {
    assertInvalid(type, web(), words);
  }

  static void assertInvalid(Class<?> type, JsonOptions.Builder options, String... words) {
    assertThatThrownBy(() -> new JsonSerializer<>(type, options.build()))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContainingAll(words);
  }
}
