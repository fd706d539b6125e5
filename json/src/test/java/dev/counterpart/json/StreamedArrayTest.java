package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.fixtures.model.Note;
import dev.counterpart.fixtures.suites.EndlessInput;
import dev.counterpart.fixtures.suites.Fork;
import dev.counterpart.fixtures.suites.LargeInput;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A root array needs no more memory than one of its items. */
class StreamedArrayTest {
  private static final String TEXT = "x".repeat(88);
  private static final String ITEM = "{\"text\":\"" + TEXT + "\"},";

  @Test
  void arrayLargerThanTheHeapIsRead() throws Exception {
    long bytes = LargeInput.isWanted() ? 1 << 30 : 100 << 20;
    long items = bytes / ITEM.length() + 1;
    assertThat(Fork.run(List.of("-Xmx32m"), Reading.class, "" + items)).isEqualTo("" + items);
  }

  static final class Reading {
    private Reading() {}

    public static void main(String[] args) {
      try (Stream<Note> notes =
          Serializer.fromJsonStream(new EndlessInput("[", ITEM), Note.class)) {
        System.out.print(
            notes.limit(Long.parseLong(args[0])).filter(note -> note.text.equals(TEXT)).count());
      }
    }
  }
}
