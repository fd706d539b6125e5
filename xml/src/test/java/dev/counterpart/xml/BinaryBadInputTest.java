package dev.counterpart.xml;

import static dev.counterpart.xml.BinaryDocuments.binary;
import static dev.counterpart.xml.BinaryDocuments.byteByByte;
import static dev.counterpart.xml.BinaryDocuments.bytes;
import static dev.counterpart.xml.BinaryDocuments.listRoot;
import static dev.counterpart.xml.BinaryDocuments.root;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents that are cut short, malformed or too costly. */
class BinaryBadInputTest {
  record Parcel(
      String label,
      String town,
      byte[] photo,
      List<Long> codes,
      BigDecimal price,
      Instant sent,
      Object extra,
      String missing) {}

  record Shipment(Parcel parcel, double[] weights) {}

  private static final Shipment SHIPMENT =
      new Shipment(
          new Parcel(
              "é",
              "東京",
              new byte[] {1, 2, 3, 4},
              List.of(0L, 300L, 1L << 40),
              new BigDecimal("9.50"),
              Instant.EPOCH,
              1.5f,
              null),
          new double[] {0.1, 2});

  private final ObjectSerializer<Shipment> shipments = binary(Shipment.class);

  @Test
  void everyTruncationIsReportedAsOne() {
    byte[] whole = shipments.toBytes(SHIPMENT);
    for (int length = 1; length < whole.length; length++) {
      byte[] cut = Arrays.copyOf(whole, length);

      assertThatThrownBy(() -> shipments.fromBytes(cut))
          .isInstanceOf(SerializationException.class)
          .hasMessageContainingAll("truncated", "byte offset");
      assertThatThrownBy(() -> shipments.readObject(byteByByte(cut)))
          .hasMessage(catchThrowable(() -> shipments.fromBytes(cut)).getMessage());
    }
  }

  @Test
  void everyChangedByteGivesAValueOrAnErrorOfOurOwn() {
    byte[] whole = shipments.toBytes(SHIPMENT);
    for (int at = 0; at < whole.length; at++) {
      for (int mask : new int[] {1, 2, 4, 8, 16, 32, 64, 128, 255}) {
        byte[] changed = whole.clone();
        changed[at] = (byte) (changed[at] ^ mask);

        for (Throwable thrown :
            new Throwable[] {
              catchThrowable(() -> shipments.fromBytes(changed)),
              catchThrowable(() -> BinaryXml.toText(changed))
            }) {
          if (thrown != null) {
            assertThat(thrown).isInstanceOf(SerializationException.class).hasNoCause();
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          40 `e` 00                            | 3 | the unknown record type 0x00
          40 `e` 78                            | 3 | the unknown record type 0x78
          40 `e` a5                            | 3 | the unknown record type 0xA5
          40 `e` be                            | 3 | the unknown record type 0xBE
          40 `e` 80 04 `a` 80 01               | 4 | a record of type 0x04
          40 `e` 01 01                         | 4 | none is open
          81                                   | 0 | none is open
          40 `e` 99 03 61c328                  | 3 | offset 6 are not valid UTF-8
          40 `e` 99 03 eda080                  | 3 | offset 5 are not valid UTF-8
          40 01 ff 01                          | 0 | offset 2 are not valid UTF-8
          40 `e` b7 01 61                      | 3 | an even number of bytes
          40 `e` 9d ffffffff                   | 3 | expected a length
          40 ffffffff08                        | 0 | 31 bits
          40 `e` b5 02                         | 3 | 0 or 1
          40 `e` 97 ffffffffffffff3f           | 3 | the years 1 to 9999
          40 `e` 95 00001d00 00000000 0000000000000000 | 3 | a scale of up to 28
          40 `e` bd 1a 00                      | 3 | a prefix's letter
          40 `e` a4 a4 a6 a6 01                | 3 | an item of a list
          40 `e` 04 `a` 81                     | 3 | an attribute's value
          40 `` 01                             | 0 | an XML name
          40 `a><b` 01                         | 0 | an XML name
          5e `e` 01                            | 0 | "a" is not declared
          40 `e` 04 `a` 80 04 `a` 82 01        | 0 | "a" is given twice
          40 `e` 09 `a` `u` 09 `a` `v` 01      | 8 | "a" is given twice
          40 `e` 09 `xml` `u` 01               | 3 | cannot stand for
          40 `e` 04 `xmlns` 98 `u` 01          | 3 | a declaration's record
          ''                                   | 0 | expected an element, but found none
          03 80                                | 0 | an array's element
          03 40 `e` 80                         | 0 | the end of an array's element
          03 40 `e` 01 99 01 00                | 0 | a type of fixed size
          03 40 `e` 01 8d 00                   | 0 | a count of 0
          """)
  void malformedRecordNamesItsCauseAndOffset(String document, int offset, String cause) {
    assertThatThrownBy(() -> BinaryXml.toText(bytes(document)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("(byte offset " + offset + ")", cause);
  }

  @Test
  void numberOutOfRangeIsRefused() {
    assertThatThrownBy(() -> binary(Byte.class).fromBytes(bytes(root("byte") + "8b 8000")))
        .hasMessageContaining("from -128 to 127, but found 128");
    assertThatThrownBy(() -> binary(Integer.class).fromBytes(bytes(root("int") + "91 0000c03f")))
        .hasMessageContaining("a whole number");
    assertThatThrownBy(
            () -> binary(Float.class).fromBytes(bytes(root("float") + "93 ffffffffffffef7f")))
        .hasMessageContaining("the range of a float");
  }

  @Test
  void textXmlIsRecognized() {
    assertThatThrownBy(() -> shipments.fromBytes("<Shipment/>".getBytes(StandardCharsets.UTF_8)))
        .hasMessageContaining("looks like text XML");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "9d ffffff7f",
        "bb feffff7f",
        "a3 ffffff5e",
        "02 ffffffff07",
        "40 ffffffff07",
        "08 ffffffff07"
      })
  void hugeStatedLengthIsNotBelieved(String record) {
    int most = Integer.MAX_VALUE;
    var unlimited =
        within(String.class, Limits.DEFAULT.withMaxTextLength(most).withMaxNameLength(most));
    byte[] document = bytes(root("string") + record + "61".repeat(10_000));

    assertThatThrownBy(() -> unlimited.fromBytes(document)).hasMessageContaining("truncated");
    assertThatThrownBy(() -> unlimited.readObject(byteByByte(document)))
        .hasMessageContaining("truncated");
    assertThatThrownBy(() -> binary(String.class).fromBytes(document))
        .hasMessageContaining(record.startsWith("40") ? "maxNameLength" : "maxTextLength");
  }

  @Test
  void hugeStatedCountIsNotBelieved() {
    byte[] document = bytes(listRoot("int") + "03 40 `int` 01 8d ffffffff07 01000000");

    assertThatThrownBy(() -> binary(int[].class).fromBytes(document))
        .hasMessageContainingAll("$[1]", "truncated");
  }

  @Test
  void arrayCannotRepeatAHugeStartTag() {
    String tag = "40 `boolean` 04 `a` 9a ffff" + "61".repeat(0xFFFF) + "01";
    byte[] document =
        bytes(listRoot("boolean") + "03" + tag + "b5 808001" + "00".repeat(1 << 14) + "01");

    assertThatThrownBy(() -> binary(boolean[].class).fromBytes(document))
        .hasMessageContainingAll("array records repeat", "maxTextLength");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "é", "日"})
  void textLimitCountsCharacters(String letter) {
    var limited = within(String.class, Limits.DEFAULT.withMaxTextLength(100));
    var strings = binary(String.class);

    assertThat(limited.fromBytes(strings.toBytes(letter.repeat(100)))).hasSize(100);
    assertThatThrownBy(() -> limited.fromBytes(strings.toBytes(letter.repeat(101))))
        .hasMessageContaining("maxTextLength");
  }

  @Test
  void textLimitCountsBytesAsBase64AndPiecesTogether() {
    Limits limits = Limits.DEFAULT.withMaxTextLength(100);
    var blobs = binary(byte[].class);

    assertThat(within(byte[].class, limits).fromBytes(blobs.toBytes(new byte[75]))).hasSize(75);
    assertThatThrownBy(() -> within(byte[].class, limits).fromBytes(blobs.toBytes(new byte[76])))
        .hasMessageContaining("maxTextLength");
    for (String pieces : List.of("80".repeat(101), "a4" + "80".repeat(51) + "a6")) {
      assertThatThrownBy(
              () -> within(String.class, limits).fromBytes(bytes(root("string") + pieces + "01")))
          .hasMessageContaining("maxTextLength");
    }
  }

  @Test
  void attributeLimitCountsDeclarations() {
    var limited = within(Integer.class, Limits.DEFAULT.withMaxAttributes(2));

    assertThat(limited.fromBytes(bytes(root("int") + "04 `a` 80 83"))).isEqualTo(1);
    assertThatThrownBy(() -> limited.fromBytes(bytes(root("int") + "04 `a` 80 04 `b` 80 83")))
        .hasMessageContaining("maxAttributes");
  }

  @Test
  void endlessNestingPassesTheDepthLimit() {
    assertThatThrownBy(() -> BinaryXml.toText(bytes("40 `e`".repeat(10_000))))
        .hasMessageContaining("maxDepth");
  }

  @Test
  void failureOfTheStreamIsUnchecked() {
    var broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("reset");
          }

          @Override
          public int read(byte[] target, int offset, int length) throws IOException {
            return read();
          }
        };

    assertThatThrownBy(() -> shipments.readObject(broken))
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("reset");
  }

  private static <T> ObjectSerializer<T> within(Class<T> type, Limits limits) {
    return new DataContractSerializer<>(type, DataContractSettings.builder().limits(limits).build())
        .binary();
  }
}
