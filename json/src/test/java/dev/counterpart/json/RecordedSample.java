package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.SerializationException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/**
 * What a C# program among the test resources printed under .NET 10, by label. Each line must be
 * matched here, or be declared as a difference.
 */
final class RecordedSample {
  private static final String REFUSED = "REFUSED";

  private final Map<String, String> recorded = new LinkedHashMap<>();
  private final Map<String, Consumer<String>> checks = new HashMap<>();

  RecordedSample(String file) throws IOException {
    try (InputStream in = RecordedSample.class.getResourceAsStream(file)) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
      // An indented document goes on over lines that start with a space or a brace.
      for (String entry : text.strip().split("\n(?![ }])", -1)) {
        String[] labelAndOutput = entry.split(": ", 2);
        recorded.put(labelAndOutput[0], labelAndOutput[1]);
      }
    }
  }

  Set<String> labels() {
    return recorded.keySet();
  }

  void same(String label, Supplier<Object> ours) {
    checks.put(label, theirs -> assertThat(String.valueOf(ours.get())).isEqualTo(theirs));
  }

  /** Both refuse; our message has the given words. */
  void refused(String label, Supplier<Object> ours, String words) {
    checks.put(
        label,
        theirs -> {
          assertThat(theirs).startsWith(REFUSED);
          assertThatThrownBy(ours::get)
              .isInstanceOf(SerializationException.class)
              .hasMessageContaining(words);
        });
  }

  /** We give another result on purpose, as the manual's table of differences says. */
  void differs(String label, Supplier<Object> ours, String expected) {
    checks.put(
        label,
        theirs ->
            assertThat(String.valueOf(ours.get()))
                .isEqualTo(JsonChecks.json(expected))
                .isNotEqualTo(theirs));
  }

  Stream<DynamicTest> tests() {
    assertThat(checks.keySet()).containsExactlyInAnyOrderElementsOf(recorded.keySet());
    return recorded.entrySet().stream()
        .map(
            line ->
                DynamicTest.dynamicTest(
                    line.getKey(), () -> checks.get(line.getKey()).accept(line.getValue())));
  }
}
