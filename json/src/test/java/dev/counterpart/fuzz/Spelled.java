package dev.counterpart.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.suites.Outcomes;
import java.time.DateTimeException;
import java.util.function.Function;

/** Hands any text to the parser of one scalar, as a JSON string. */
record Spelled<T>(ObjectSerializer<T> serializer) {
  /**
   * Returns the value, or null if the text is refused. What is read must be writable, and stable
   * once written.
   */
  T read(String text) {
    byte[] document = ('"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"').getBytes(UTF_8);
    T value = Outcomes.valueOrRefusal(() -> serializer.fromBytes(document));
    if (value != null) {
      byte[] written = serializer.toBytes(value);
      assertThat(serializer.toBytes(serializer.fromBytes(written))).as(text).isEqualTo(written);
    }
    return value;
  }

  /** Where the JDK reads the text too, the values must be the same. */
  static <T extends Comparable<? super T>> void agree(
      String text, T ours, Function<String, T> jdk) {
    if (ours == null) {
      return;
    }
    T theirs;
    try {
      theirs = jdk.apply(text);
    } catch (DateTimeException | NumberFormatException moreLenientThanTheJdk) {
      return;
    }
    assertThat(ours).as(text).isEqualByComparingTo(theirs);
  }
}
