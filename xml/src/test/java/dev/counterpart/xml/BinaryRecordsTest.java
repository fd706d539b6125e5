package dev.counterpart.xml;

import static dev.counterpart.xml.BinaryDocuments.binary;
import static dev.counterpart.xml.BinaryDocuments.byteByByte;
import static dev.counterpart.xml.BinaryDocuments.bytes;
import static dev.counterpart.xml.BinaryDocuments.listRoot;
import static dev.counterpart.xml.BinaryDocuments.root;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.TypeToken;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each type of record stands for. */
class BinaryRecordsTest {
  private static final XmlDictionary WORDS = XmlDictionary.of(List.of("word", "urn:x"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          80                                     | 0
          82                                     | 1
          84                                     | false
          86                                     | true
          88 de                                  | -34
          8a 0080                                | -32768
          8c 15cd5b07                            | 123456789
          8e 0000008000000000                    | 2147483648
          90 cdcc8c3f                            | 1.1
          90 000080ff                            | -INF
          92 7457148b0abf0540                    | 2.71828182845905
          94 00000600 00000000 802d4e0000000000  | 5.123456
          94 00000080 ffffffff ffffffffffffffff  | -79228162514264337593543950335
          96 ff3f37f47528ca2b                    | 9999-12-31T23:59:59.9999999
          96 0080b5f7f57f9f48                    | 1970-01-01T00:00:00Z
          96 0080b5f7f57f9f88                    | 1970-01-01T00:00:00Z
          98 `hé`                                | hé
          9a 0200 6869                           | hi
          9c 02000000 6869                       | hi
          9e 02 0102                             | AQI=
          a0 0200 0102                           | AQI=
          a2 02000000 0102                       | AQI=
          a8                                     | ''
          aa 00                                  | word
          ac 00112233445566778899aabbccddeeff    | urn:uuid:33221100-5544-7766-8899-aabbccddeeff
          ae 00c4f532ffffffff                    | -PT5M44S
          b0 00112233445566778899aabbccddeeff    | 33221100-5544-7766-8899-aabbccddeeff
          b2 ffffffffffffffff                    | 18446744073709551615
          b4 01                                  | true
          b6 04 6800e900                         | hé
          b8 0400 6800e900                       | hé
          ba 04000000 6800e900                   | hé
          bc 08 00                               | i:word
          """)
  void textRecordReadsAsContentWithItsEndAndAsAnAttribute(String record, String text) {
    var strings = new DataContractSerializer<>(String.class).binary(WORDS);
    String withEnd =
        Integer.toHexString(Integer.parseInt(record.substring(0, 2), 16) + 1) + record.substring(2);

    assertThat(strings.fromBytes(bytes(root("string") + record + "01"))).isEqualTo(text);
    assertThat(strings.readObject(byteByByte(bytes(root("string") + withEnd)))).isEqualTo(text);
    assertThat(BinaryXml.toText(bytes("40 `e` 04 `a`" + record + "01"), WORDS))
        .isEqualTo("<e a=\"" + text + "\"/>");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          40 `e` 01                              | <e/>
          41 `pre` `e` 09 `pre` `urn:x` 01       | <pre:e xmlns:pre="urn:x"/>
          42 00 08 `urn:x` 01                    | <word xmlns="urn:x"/>
          43 `pre` 00 0b `pre` 02 01             | <pre:word xmlns:pre="urn:x"/>
          44 00 0b `a` 02 01                     | <a:word xmlns:a="urn:x"/>
          5d 00 0b `z` 02 01                     | <z:word xmlns:z="urn:x"/>
          5e `e` 0b `a` 02 01                    | <a:e xmlns:a="urn:x"/>
          77 `e` 0b `z` 02 01                    | <z:e xmlns:z="urn:x"/>
          40 `e` 0a 02 06 00 80 01               | <e word="0" xmlns="urn:x"/>
          40 `e` 05 `pre` `n` 80 0b `pre` 02 01  | <e pre:n="0" xmlns:pre="urn:x"/>
          40 `e` 07 `pre` 00 80 0b `pre` 02 01   | <e pre:word="0" xmlns:pre="urn:x"/>
          40 `e` 0c 00 80 0b `a` 02 01           | <e a:word="0" xmlns:a="urn:x"/>
          40 `e` 25 00 80 0b `z` 02 01           | <e z:word="0" xmlns:z="urn:x"/>
          40 `e` 26 `n` 80 0b `a` 02 01          | <e a:n="0" xmlns:a="urn:x"/>
          40 `e` 3f `n` 80 0b `z` 02 01          | <e z:n="0" xmlns:z="urn:x"/>
          40 `e` 05 `xml` `lang` 98 `nb` 01      | <e xml:lang="nb"/>
          02 `first` 40 `e` 02 `second` 01       | <!--first--><e><!--second--></e>
          40 `e` a4 88 7b 98 `hi` 86 a6 01       | <e>123 hi true</e>
          40 `e` 04 `a` a4 80 82 a6 01           | <e a="0 1"/>
          40 `e` 98 `a<` 88 05 b7 02 6200        | <e>a&lt;5b</e>
          40 `e` 9e 01 01 9e 01 02 9f 02 0304    | <e>AQIDBA==</e>
          40 `e` 01 98 `and` 40 `f` 01           | <e/>and<f/>
          03 40 `e` 04 `a` 82 01 b5 02 00 01     | <e a="1">false</e><e a="1">true</e>
          03 5e `e` 0b `a` 02 01 8b 01 0100      | <a:e xmlns:a="urn:x">1</a:e>
          """)
  void documentShowsAsText(String document, String text) {
    assertThat(BinaryXml.toText(bytes(document), WORDS)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b5 | 01                                 | true
          8b | feff                               | -2
          8d | feffffff                           | -2
          8f | feffffffffffffff                   | -2
          91 | 0000c03f                           | 1.5
          93 | 000000000000f83f                   | 1.5
          95 | 00000100 00000000 0f00000000000000 | 1.5
          97 | 0000000000000000                   | 0001-01-01T00:00:00
          af | 8096980000000000                   | PT1S
          b1 | 00112233445566778899aabbccddeeff   | 33221100-5544-7766-8899-aabbccddeeff
          """)
  void arrayStandsForAnElementPerItem(String type, String item, String text) {
    byte[] document =
        bytes("40 `all` 03 40 `e` 01" + type + "02" + item + item + "40 `next` 01 01");

    assertThat(BinaryXml.toText(document))
        .isEqualTo("<all>" + ("<e>" + text + "</e>").repeat(2) + "<next/></all>");
  }

  @Test
  void listIsReadFromArraysAndElementsAlike() {
    var numbers = new DataContractSerializer<>(new TypeToken<List<Long>>() {}).binary();
    String items =
        "03 40 `long` 01 8b 02 0100 0200  40 `long` 99 `3`  03 40 `long` 01 8d 01 04000000";

    assertThat(numbers.fromBytes(bytes(listRoot("long") + items + "01")))
        .containsExactly(1L, 2L, 3L, 4L);
  }

  @Test
  void numberIsReadFromARecordOfAnotherType() {
    assertThat(binary(Double.class).fromBytes(bytes(root("double") + "91 cdcc8c3f")))
        .isEqualTo((double) 1.1f);
    assertThat(binary(Float.class).fromBytes(bytes(root("float") + "93 000000000000f83f")))
        .isEqualTo(1.5f);
    assertThat(binary(BigDecimal.class).fromBytes(bytes(root("decimal") + "91 cdcc8c3f")))
        .isEqualTo("1.1");
    assertThat(binary(Integer.class).fromBytes(bytes(root("int") + "82 02 `and` 89 17")))
        .isEqualTo(123);
  }

  @ParameterizedTest
  @ValueSource(strings = {"08", "48", "88"})
  void dateOfAnyKindIsReadAsUtc(String kindAndTopTicks) {
    byte[] document = bytes(root("dateTime") + "97 0080b5f7f57f9f" + kindAndTopTicks);

    assertThat(binary(Instant.class).fromBytes(document)).isEqualTo(Instant.EPOCH);
    assertThat(binary(LocalDateTime.class).fromBytes(document))
        .isEqualTo(LocalDateTime.of(1970, 1, 1, 0, 0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"01", "a9", "81", "ab 00", "99 `a`"})
  void equalStringsAreSeparateObjects(String content) {
    var strings = new DataContractSerializer<>(String[].class).binary(WORDS);

    String[] read =
        strings.fromBytes(bytes(listRoot("string") + ("40 `string`" + content).repeat(2) + "01"));

    assertThat(read[0]).isEqualTo(read[1]).isNotSameAs(read[1]);
  }

  @Test
  void splitTextIsJoinedEvenInsideASurrogatePair() {
    assertThat(
            binary(String.class).fromBytes(bytes(root("string") + "98 `a` b6 02 3dd8 b7 02 00de")))
        .isEqualTo("a😀");
  }

  @Test
  void serviceBusBodyIsOneCall() {
    assertThat(binary(String.class).fromBytes(bytes(root("string") + "99 `{\"id\":7}`")))
        .isEqualTo("{\"id\":7}");
    assertThat(
            binary(byte[].class).fromBytes(bytes(root("base64Binary") + "9e 03 010203 9f 01 04")))
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void valuesLargerThanAnyBufferComeThroughAStream() {
    byte[] attachment = new byte[300_001];
    new Random(1).nextBytes(attachment);
    String text = "aé€😀".repeat(50_000);
    var blobs = binary(byte[].class);
    var strings = binary(String.class);

    assertThat(blobs.readObject(byteByByte(blobs.toBytes(attachment)))).isEqualTo(attachment);
    assertThat(strings.readObject(byteByByte(strings.toBytes(text)))).isEqualTo(text);
  }
}
