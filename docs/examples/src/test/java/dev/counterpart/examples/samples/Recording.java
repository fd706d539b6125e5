package dev.counterpart.examples.samples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.xml.DataContractSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** What .NET 10 printed for one of the C# programs in the resource folder "samples". */
public final class Recording {
  private static final Pattern LABEL = Pattern.compile("(?md)^([^\\s<](?:[^:\n]|:\\S)*): ");

  private final Map<String, String> lines = new LinkedHashMap<>();
  private final Map<String, Consumer<String>> checks = new LinkedHashMap<>();

  /** Loads the lines of a topic whose labels match a pattern. */
  public Recording(String topic, String wantedLabels) throws IOException {
    try (InputStream in = Recording.class.getResourceAsStream("/samples/" + topic + ".txt")) {
      String text = new String(in.readAllBytes(), UTF_8);
      String[] values = LABEL.split(text, -1);
      List<String> labels = LABEL.matcher(text).results().map(match -> match.group(1)).toList();
      for (int i = 0; i < labels.size(); i++) {
        if (labels.get(i).matches(wantedLabels)) {
          String label =
              lines.containsKey(labels.get(i)) ? labels.get(i) + " again" : labels.get(i);
          lines.put(label, values[i + 1].substring(0, values[i + 1].length() - 1));
        }
      }
    }
  }

  /** Gives the check for a label. It gets what .NET printed. */
  public void check(String label, Consumer<String> check) {
    checks.put(label, check);
  }

  /** We print what .NET printed. */
  public void same(String label, Supplier<String> ours) {
    check(label, theirs -> assertThat(ours.get()).isEqualTo(theirs));
  }

  /** We write .NET's document, and write it again after reading it. */
  public <T> void document(String label, ObjectSerializer<T> serializer, T value) {
    check(
        label,
        theirs -> {
          byte[] bytes =
              label.endsWith("binary") ? HexFormat.of().parseHex(theirs) : theirs.getBytes(UTF_8);
          assertThat(serializer.toBytes(value)).asString(UTF_8).isEqualTo(new String(bytes, UTF_8));
          assertThat(serializer.toBytes(value)).isEqualTo(bytes);
          assertThat(serializer.toBytes(serializer.fromBytes(bytes)))
              .asString(UTF_8)
              .isEqualTo(new String(bytes, UTF_8));
        });
  }

  /** The twin of Contracts in Show.cs. */
  public <T> void contracts(String label, TypeToken<T> type, T value) {
    document(label + " dcs", new DataContractSerializer<>(type), value);
    document(label + " dcjs", new DataContractJsonSerializer<>(type), value);
  }

  public <T> void contracts(String label, Class<T> type, T value) {
    contracts(label, TypeToken.of(type), value);
  }

  /** We refuse what .NET refused. */
  public void refused(String label, Runnable step, String reason) {
    check(
        label,
        theirs -> {
          assertThat(theirs).startsWith("REFUSED");
          assertThatThrownBy(step::run)
              .isInstanceOf(SerializationException.class)
              .hasMessageContaining(reason);
        });
  }

  /**
   * We print something where .NET refuses or loses the value, and read it back. The manual's table
   * of differences has the case.
   */
  public <T> void keeps(String label, ObjectSerializer<T> serializer, T value) {
    check(
        label,
        theirs -> {
          byte[] ours = serializer.toBytes(value);
          assertThat(new String(ours, UTF_8)).isNotEqualTo(theirs);
          assertThat(serializer.fromBytes(ours)).usingRecursiveComparison().isEqualTo(value);
        });
  }

  /** We print something else, on purpose. The manual's table of differences has the case. */
  public void differs(String label, Supplier<String> ours, String expected) {
    check(label, theirs -> assertThat(ours.get()).isEqualTo(expected).isNotEqualTo(theirs));
  }

  /** Returns a test for each line, and one that no line lacks its check. */
  public Stream<DynamicTest> tests() {
    return Stream.concat(
        Stream.of(
            DynamicTest.dynamicTest(
                "every line is checked",
                () ->
                    assertThat(checks.keySet())
                        .containsExactlyInAnyOrderElementsOf(lines.keySet()))),
        checks.keySet().stream()
            .map(
                label ->
                    DynamicTest.dynamicTest(
                        label, () -> checks.get(label).accept(lines.get(label)))));
  }
}
