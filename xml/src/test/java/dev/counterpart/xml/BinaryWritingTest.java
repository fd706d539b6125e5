package dev.counterpart.xml;

import static dev.counterpart.xml.BinaryDocuments.SCHEMA_INSTANCE;
import static dev.counterpart.xml.BinaryDocuments.binary;
import static dev.counterpart.xml.BinaryDocuments.bytes;
import static dev.counterpart.xml.BinaryDocuments.listRoot;
import static dev.counterpart.xml.BinaryDocuments.root;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.SerializationException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The records that are written for each value, which are those that .NET picks. */
class BinaryWritingTest {
  private static final String SAMPLES =
      "http://schemas.datacontract.org/2004/07/Samples.DataContracts";

  @DataContract(name = "Address", namespace = "urn:other")
  record Address(@DataMember String city) {}

  @DataContract(name = "Named", namespace = SAMPLES)
  record Named(@DataMember QName name, @DataMember QName bare) {}

  @Test
  void nullRootIsNil() {
    assertWritten(
        Address.class,
        null,
        "40 `Address` 2e `nil` 86 08 `urn:other` 09 `i` `" + SCHEMA_INSTANCE + "` 01");
  }

  @Test
  void qualifiedNameIsWrittenInThreePieces() {
    String start = "40 `Named` 08 `" + SAMPLES + "` 09 `i` `" + SCHEMA_INSTANCE + "`";
    String bare = "6e `Bare` 09 `q` `" + SAMPLES + "` 08 `` 99 `bare`";
    String name = "6e `Name` 09 `q` `" + SAMPLES + "` 09 `a` `urn:q` 98 `a` 98 `:` 99 `local`";

    assertWritten(
        Named.class,
        new Named(new QName("urn:q", "local"), new QName("bare")),
        start + bare + name + "01");
  }

  @ParameterizedTest
  @CsvSource({
    "'', 01",
    "0, 81",
    "1, 83",
    "a, 99 `a`",
    "true, 99 `true`",
    "日, 99 `日`",
    "日本, b7 04 e5652c67",
    "😀, 99 `😀`"
  })
  void stringTakesTheShorterEncoding(String text, String records) {
    assertWritten(String.class, text, root("string") + records);
  }

  @Test
  void controlCharactersAreNotEscaped() {
    assertWritten(
        String.class,
        "a\0\u0001\r\n\t\u007f\u0085\ufffe\uffff",
        root("string") + "99 0f 6100010d0a097fc285efbfbeefbfbf");
  }

  @Test
  void loneSurrogateIsReplaced() {
    assertThat(binary(String.class).toBytes("ab\ud800"))
        .isEqualTo(bytes(root("string") + "99 05 6162efbfbd"));
  }

  @ParameterizedTest
  @CsvSource({
    "123, 99 7b, ''",
    "255, 98 ff, 01",
    "256, 9a 0001, 01",
    "65535, 9a ffff, 01",
    "65536, 9c 00000100, 01"
  })
  void textThatOutgrowsTheBufferOfDotNetHasASeparateEnd(int length, String head, String tail) {
    assertWritten(
        String.class, "x".repeat(length), root("string") + head + "78".repeat(length) + tail);
  }

  @Test
  void bytesPastAMultipleOfThreeGetTheirOwnRecord() {
    assertWritten(byte[].class, new byte[0], root("base64Binary") + "01");
    assertWritten(byte[].class, new byte[] {1, 2}, root("base64Binary") + "9f 02 0102");
    assertWritten(
        byte[].class, new byte[] {1, 2, 3, 4}, root("base64Binary") + "9e 03 010203 9f 01 04");
    assertWritten(
        byte[].class, new byte[600], root("base64Binary") + "a0 5802" + "00".repeat(600) + "01");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 81",
    "1, 83",
    "-128, 89 80",
    "128, 8b 8000",
    "32768, 8d 00800000",
    "-2147483649, 8f ffffff7fffffffff"
  })
  void wholeNumberTakesTheShortestRecord(long value, String record) {
    assertWritten(Long.class, value, root("long") + record);
  }

  @ParameterizedTest
  @CsvSource({
    "32767, 8b ff7f",
    "32768, 91 00000047",
    "1.5, 91 0000c03f",
    "0.1, 93 9a9999999999b93f",
    "Infinity, 91 0000807f",
    "NaN, 93 000000000000f8ff"
  })
  void doubleTakesTheShortestRecordThatEqualsIt(double value, String record) {
    assertWritten(Double.class, value, root("double") + record);
  }

  @Test
  void largestDecimalIsARecord() {
    assertWritten(
        BigDecimal.class,
        new BigDecimal("-7.9228162514264337593543950335"),
        root("decimal") + "95 00001c80" + "ff".repeat(12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"79228162514264337593543950336", "0.00000000000000000000000000001"})
  void decimalBeyondTheRecordIsText(String digits) {
    assertWritten(
        BigDecimal.class, new BigDecimal(digits), root("decimal") + "99 `" + digits + "`");
    assertWritten(
        BigDecimal[].class,
        new BigDecimal[] {new BigDecimal(digits)},
        listRoot("decimal") + "40 `decimal` 99 `" + digits + "` 01");
  }

  @Test
  void dateKeepsWholeTicks() {
    var dates = binary(Instant.class);

    assertThat(dates.fromBytes(dates.toBytes(Instant.parse("1960-01-01T00:00:00.123456789Z"))))
        .isEqualTo("1960-01-01T00:00:00.1234567Z");
    assertThatThrownBy(() -> dates.toBytes(Instant.MAX))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("a year from 1 to 9999");
  }

  @Test
  void arraysOfSomeKindsArePacked() {
    assertWritten(
        int[].class,
        new int[] {1, -1},
        listRoot("int") + "03 40 `int` 01 8d 02 01000000 ffffffff 01");
    assertWritten(
        boolean[].class,
        new boolean[200],
        listRoot("boolean") + "03 40 `boolean` 01 b5 c801" + "00".repeat(200) + "01");
    assertWritten(short[].class, new short[] {2}, listRoot("short") + "40 `short` 89 02 01");
    assertWritten(int[].class, new int[0], listRoot("int") + "01");
  }

  @Test
  void longArrayComesBack() {
    double[] values = IntStream.range(0, 10_000).mapToDouble(Math::sqrt).toArray();
    var doubles = binary(double[].class);

    assertThat(doubles.fromBytes(doubles.toBytes(values))).isEqualTo(values);
  }

  @Test
  void failureOfTheStreamIsUnchecked() {
    var full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("disk full");
          }
        };

    assertThatThrownBy(() -> binary(String.class).writeObject(full, "a"))
        .isInstanceOf(UncheckedIOException.class)
        .hasRootCauseMessage("disk full");
  }

  private static <T> void assertWritten(Class<T> type, T value, String document) {
    assertThat(binary(type).toBytes(value)).inHexadecimal().isEqualTo(bytes(document));
    assertThat(binary(type).fromBytes(bytes(document))).isEqualTo(value);
  }
}
