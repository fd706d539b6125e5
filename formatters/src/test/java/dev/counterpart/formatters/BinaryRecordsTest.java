package dev.counterpart.formatters;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.fixtures.model.Link;
import dev.counterpart.fixtures.model.Note;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Records that .NET may write but the recordings lack, and records that it never would. */
class BinaryRecordsTest {
  private static final BinaryFormatter<Object> ANYTHING = new BinaryFormatter<>(Object.class);
  private static final BinaryFormatter<Note> NOTES = new BinaryFormatter<>(Note.class);
  private static final int MOST = Integer.MAX_VALUE;

  @Test
  void remotingRecordsAreRefusedByName() {
    refused(new Nrbf().bytes(21), "BinaryMethodCall", "Remoting");
    refused(new Nrbf().bytes(22), "BinaryMethodReturn", "Remoting");
  }

  @Test
  void rootNeedNotComeFirst() {
    assertThat(
            NOTES.fromBytes(
                    new Nrbf().string(3, "early").object(1, Note.class, "text").reference(3).end())
                .text)
        .isEqualTo("early");
  }

  @Test
  void arraysWithALowerBoundKeepTheirItems() {
    byte[] single =
        new Nrbf().bytes(7).ints(1).bytes(3).ints(1, 2, 5).bytes(0, Nrbf.INT32).ints(7, 8).end();
    byte[] jagged =
        new Nrbf()
            .bytes(7)
            .ints(1)
            .bytes(4)
            .ints(1, 1, -3)
            .bytes(7, Nrbf.INT32)
            .reference(3)
            .bytes(15)
            .ints(3, 1)
            .bytes(Nrbf.INT32)
            .ints(9)
            .end();

    assertThat(new BinaryFormatter<>(int[].class).fromBytes(single)).containsExactly(7, 8);
    assertThat(new BinaryFormatter<>(int[][].class).fromBytes(jagged))
        .isDeepEqualTo(new int[][] {{9}});
  }

  @Test
  void zerosAfterTheEndAreSpareRoom() {
    byte[] document = NOTES.toBytes(Note.of("a"));
    byte[] padded = Arrays.copyOf(document, 256);
    assertThat(NOTES.fromBytes(padded).text).isEqualTo("a");

    padded[255] = 1;
    assertRefused("trailing", () -> NOTES.fromBytes(padded), "the end of the document", "byte 255");
  }

  @Test
  void localTimeIsItsClockReading() {
    // 2020-01-02T03:04:05 with the kind Local, as Mono wrote it in Berlin.
    byte[] document =
        new Nrbf()
            .objectArray(1, 1)
            .bytes(8, 13, 0x80, 0, 0x3B, 0x6D, 0x30, 0x8F, 0xD7, 0x88)
            .end();

    assertThat((Object[]) ANYTHING.fromBytes(document))
        .containsExactly(LocalDateTime.parse("2020-01-02T03:04:05"));
    assertThat(new BinaryFormatter<>(Instant[].class).fromBytes(document))
        .containsExactly(Instant.parse("2020-01-02T03:04:05Z"));
  }

  @Test
  void brokenReferencesAreNamed() {
    refused(new Nrbf().objectArray(1, 1).reference(7), "\"7\" is dangling");
    refused(new Nrbf().string(3, "no root"), "\"1\" is dangling");
    refused(new Nrbf().string(1, "a").string(1, "b"), "\"1\" is given twice");
    refused(new Nrbf().sameClass(1, 9), "a class that came before");
    refused(new Nrbf().bytes(5).ints(1).text("A").ints(0, 9), "a library that came before");
  }

  @Test
  void statedSizesAreNotBelieved() {
    refused(new Nrbf().objectArray(1, MOST).nothing(), "the record type 11");
    refused(new Nrbf().objectArray(1, -1), "the lengths [-1]");
    refused(new Nrbf().bytes(15).ints(1, 200_000_000).bytes(Nrbf.INT32), "truncated");
    refused(new Nrbf().bytes(5).ints(1).text("A").ints(MOST), "truncated");
    refused(new Nrbf().objectArray(1, MOST).bytes(14).ints(MOST), "maxReferences");
    refused(new Nrbf().objectArray(1, 2).bytes(13, 3), "a run of 1 to 2 nulls");
    refused(new Nrbf().bytes(7).ints(1).bytes(2).ints(2, MOST, 0).bytes(2), "maxReferences");
    refused(new Nrbf().bytes(7).ints(1).bytes(2).ints(2, MOST, MOST).bytes(2), "the lengths");
    refused(new Nrbf().bytes(7).ints(1).bytes(2).ints(MOST), "1 to 32 dimensions");
  }

  @Test
  void invalidUtf8GivesItsOffset() {
    refused(new Nrbf().bytes(6).ints(1).bytes(2, 'a', 0xFF), "UTF-8", "51");
  }

  @Test
  void typeNamesAreBounded() {
    refused(
        new Nrbf().object(1, "A`1[[".repeat(5000) + "B" + "]]".repeat(5000)),
        "nested no deeper than 64");
    refused(new Nrbf().object(1, "A" + "[]".repeat(5000)), "nested no deeper than 64");
    refused(new Nrbf().object(1, "A".repeat(50_001)), "maxNameLength");
  }

  @Test
  void recordsInsideRecordsCountAsDepth() {
    var links = new BinaryFormatter<>(Link.class);

    assertThat(links.fromBytes(nested(500)).length()).isEqualTo(500);
    assertRefused("501", () -> links.fromBytes(nested(501)), "maxDepth of 500");
  }

  @Test
  void raisedDepthNeedsNoStack() {
    var links =
        new BinaryFormatter<>(
            Link.class,
            DataContractSettings.builder().limits(Limits.DEFAULT.withMaxDepth(MOST)).build());

    assertThat(links.fromBytes(nested(100_000)).length()).isEqualTo(100_000);
  }

  @Test
  void listsCannotShareTheirItems() {
    Nrbf document =
        new Nrbf()
            .objectArray(1, 2)
            .object(3, "System.Collections.ArrayList", "_items", "_size")
            .reference(5)
            .number(1)
            .sameClass(4, 3)
            .reference(5)
            .number(1)
            .objectArray(5, 1)
            .number(7);

    refused(document, "$[1]", "share the array");
  }

  @Test
  void listCannotBeLongerThanItsArray() {
    refused(
        new Nrbf()
            .object(1, "System.Collections.ArrayList", "_items", "_size")
            .objectArray(3, 0)
            .number(1),
        "_size of 0 to 0");
  }

  @Test
  void memberTwiceIsAnError() {
    byte[] document = new Nrbf().object(1, Note.class, "text", "_text").nothing().nothing().end();

    assertRefused("twice", () -> NOTES.fromBytes(document), "\"_text\" is given twice");
  }

  @Test
  void referenceMustFitItsMember() {
    byte[] document = new Nrbf().object(1, Note.class, "text").reference(1).end();

    assertRefused("self", () -> NOTES.fromBytes(document), "$.text", "a reference to String");
  }

  @Test
  void offsetOutOfRangeIsAnError() {
    refused(
        new Nrbf()
            .object(1, "System.DateTimeOffset", "DateTime", "OffsetMinutes")
            .bytes(8, 13)
            .ints(0, 0)
            .number(2000),
        "14 hours",
        "2000 minutes");
  }

  private static byte[] nested(int depth) {
    Nrbf document = new Nrbf().object(1, Link.class, "next");
    for (int i = 1; i < depth; i++) {
      document.sameClass(-i, 1);
    }
    return document.nothing().end();
  }

  private static void refused(Nrbf document, String... words) {
    byte[] bytes = document.end();
    assertRefused(words[0], () -> ANYTHING.fromBytes(bytes), words);
  }
}
