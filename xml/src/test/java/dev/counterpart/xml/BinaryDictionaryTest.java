package dev.counterpart.xml;

import static dev.counterpart.xml.BinaryDocuments.SCHEMA_INSTANCE;
import static dev.counterpart.xml.BinaryDocuments.bytes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.SerializationException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Strings that a document gives by id. */
class BinaryDictionaryTest {
  @DataContract(name = "Note", namespace = "urn:notes")
  record Note(@DataMember Object body) {}

  private final DataContractSerializer<Note> notes = new DataContractSerializer<>(Note.class);

  @Test
  void namesAndNamespacesInTheDictionaryAreWrittenAsIdsButValuesAreNot() {
    var binary = notes.binary(XmlDictionary.of(List.of("Note", "urn:notes", "type", "string")));
    byte[] document =
        bytes(
            "42 00 0a 02 09 `i` `"
                + SCHEMA_INSTANCE
                + "` 40 `Body` 14 04 bc 00 06 09 `a` `http://www.w3.org/2001/XMLSchema` 99 `Note` 01");

    assertThat(binary.toBytes(new Note("Note"))).isEqualTo(document);
    assertThat(binary.fromBytes(document)).isEqualTo(new Note("Note"));
  }

  @Test
  void wcfDictionaryShowsASoapMessage() {
    byte[] message =
        bytes(
            "56 02 0b `a` 06 0b `s` 04  56 08 44 0a 1e 00 82 99 `action` 01  56 0e 40 `Inventory` 81 01 01");

    assertThat(BinaryXml.toText(message, XmlDictionary.WCF))
        .isEqualTo(
            """
            <s:Envelope xmlns:s="http://www.w3.org/2003/05/soap-envelope" \
            xmlns:a="http://www.w3.org/2005/08/addressing">\
            <s:Header><a:Action s:mustUnderstand="1">action</a:Action></s:Header>\
            <s:Body><Inventory>0</Inventory></s:Body></s:Envelope>""");
  }

  @Test
  void wcfDictionaryHasAnEmptyStringAndEndsAtDetail() {
    assertThat(BinaryXml.toText(bytes("42 cc07 04 `a` aa a201 01"), XmlDictionary.WCF))
        .isEqualTo("<detail a=\"\"/>");
    assertThatThrownBy(() -> BinaryXml.toText(bytes("42 ce07 01"), XmlDictionary.WCF))
        .hasMessageContaining("no string with the id 974");
  }

  @Test
  void sessionStringsTakeTheOddIdsInOrder() {
    var dictionary =
        XmlDictionary.WCF
            .withSessionStrings(List.of("Note"))
            .withSessionStrings(List.of("urn:notes"));
    byte[] document = bytes("42 01 0a 03 0b `i` f206  42 0e 14 f606 86 01 01");

    assertThat(notes.binary(dictionary).toBytes(new Note(null))).isEqualTo(document);
    assertThat(notes.binary(dictionary).fromBytes(document)).isEqualTo(new Note(null));
  }

  @Test
  void unknownIdNamesTheRemedy() {
    assertThatThrownBy(() -> notes.binary().fromBytes(bytes("42 02 01")))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("id 2", "XmlDictionary.WCF");
    assertThatThrownBy(() -> notes.binary(XmlDictionary.WCF).fromBytes(bytes("42 01 01")))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("id 1", "withSessionStrings");
  }

  @Test
  void dictionaryDoesNotFollowTheListItWasMadeFrom() {
    var strings = new ArrayList<>(List.of("before"));
    var dictionary = XmlDictionary.of(strings);
    strings.set(0, "after");

    assertThat(BinaryXml.toText(bytes("42 00 01"), dictionary)).isEqualTo("<before/>");
  }
}
