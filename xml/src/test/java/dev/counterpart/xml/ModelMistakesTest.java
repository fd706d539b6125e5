package dev.counterpart.xml;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static dev.counterpart.xml.XmlDocuments.assertUnreadable;
import static dev.counterpart.xml.XmlDocuments.read;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.VerbatimNames;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ExtensionData;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Documents which show that a model differs from its twin, with and without the setting strict. */
class ModelMistakesTest {
  enum Currency {
    USD
  }

  @DataContract(name = "Lamp", namespace = "urn:l")
  @XmlRoot(namespace = "urn:l")
  record Lamp(
      String colour, Currency currency, OffsetDateTime made, List<String> tags, int watts) {}

  record Plug(@XmlAttribute String kind, Instant tested) {}

  @DataContract(name = "Bag", namespace = "urn:b")
  record Bag(Map<String, String> pairs, Instant sealed) {}

  @DataContract(name = "Bag", namespace = "urn:b")
  record Entries(List<Map.Entry<String, String>> pairs) {}

  @DataContract(name = "Open", namespace = "urn:l")
  record Open(String colour, ExtensionData rest) {}

  @RuntimeSerializable
  record Old(String name) {}

  private static final DataContractSettings STRICT =
      DataContractSettings.builder().strict(true).build().toBuilder().build();
  private static final XmlSerializerSettings STRICT_XML =
      XmlSerializerSettings.builder().strict(true).build().toBuilder().build();

  private static String lamp(String content) {
    return "<Lamp xmlns='urn:l'>" + content + "</Lamp>";
  }

  @Test
  void nameThatDiffersOnlyInCaseIsAnError() {
    String xml = lamp("<colour>red</colour>");

    assertUnreadable(Lamp.class, xml, "$.Colour", "\"colour\"", "@VerbatimNames", "@XmlElement");
    assertUnreadable(Plug.class, "<Plug kind='a'/>", "$.Kind", "@VerbatimNames", "@XmlAttribute");
    assertUnreadable(
        Lamp.class, lamp("<Tags><String>a</String></Tags>"), "only in case", "@XmlArrayItem");
    assertUnreadable(Plug.class, "<plug/>", "only in case", "@XmlRoot");
    assertRefused(
        "text", () -> XmlForm.read(Lamp.class, xml), "$.Colour", "@VerbatimNames", "@DataMember");
    assertRefused(
        "kept", () -> XmlForm.read(Open.class, xml.replace("Lamp", "Open")), "@VerbatimNames");
  }

  @Test
  void binaryXmlReportsItToo() {
    @DataContract(name = "Lamp", namespace = "urn:l")
    @VerbatimNames
    record Lower(String colour) {}
    byte[] document = XmlForm.BINARY.of(Lower.class).toBytes(new Lower("red"));

    assertRefused(
        "binary", () -> XmlForm.BINARY.of(Lamp.class).fromBytes(document), "@VerbatimNames");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<colour>x</colour><Colour>red</Colour>",
        "<Colour>red</Colour><watts xmlns='urn:other'/>"
      })
  void otherCaseIsUnknownBesideTheMemberOrInAnotherNamespace(String content) {
    assertThat(read(Lamp.class, lamp(content)).colour()).isEqualTo("red");
    assertThat(XmlForm.read(Lamp.class, lamp(content)).colour()).isEqualTo("red");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "<Watts>1</Watts><Colour>red</Colour> | \"Colour\" before \"Watts\"",
        "<Currency>USD</Currency> | @VerbatimNames",
        "<Color>red</Color> | add the member"
      })
  void strictRefusesWhatIsOtherwiseRead(String content, String word) {
    String xml = lamp(content);

    assertThat(read(Lamp.class, xml)).isNotNull();
    assertThat(XmlForm.read(Lamp.class, xml)).isNotNull();
    assertRefused(
        "XmlSerializer",
        () -> new XmlSerializer<>(Lamp.class, STRICT_XML).fromXml(xml),
        "strict",
        word);
    assertRefused(
        "contract",
        () -> new DataContractSerializer<>(Lamp.class, STRICT).fromXml(xml),
        "strict",
        word);
  }

  @Test
  void strictRefusesADocumentWithNoNamespace() {
    assertRefused(
        "XmlSerializer",
        () -> new XmlSerializer<>(Lamp.class, STRICT_XML).fromXml("<Lamp/>"),
        "urn:l");
    assertRefused(
        "contract",
        () -> new DataContractSerializer<>(Lamp.class, STRICT).fromXml("<Lamp/>"),
        "urn:l");
  }

  @Test
  void strictRefusesTheNameOfAZone() {
    String date = "2024-01-02T03:04:05+01:00[Europe/Oslo]";

    assertRefused(
        "XmlSerializer",
        () ->
            new XmlSerializer<>(Lamp.class, STRICT_XML).fromXml(lamp("<Made>" + date + "</Made>")),
        "zone");
    assertRefused(
        "contract",
        () ->
            new DataContractSerializer<>(Bag.class, STRICT)
                .fromXml("<Bag xmlns='urn:b'><Sealed>" + date + "</Sealed></Bag>"),
        "zone");
  }

  @Test
  void strictRefusesAnotherSpellingOfAField() {
    String xml = XmlForm.write(Old.class, new Old("n")).replace("name>", "_name>");

    assertThat(XmlForm.read(Old.class, xml)).isEqualTo(new Old("n"));
    assertRefused(
        "alias",
        () -> new DataContractSerializer<>(Old.class, STRICT).fromXml(xml),
        "\"_name\"",
        "autoProperties");
  }

  @Test
  void strictRefusesAValueBeforeItsKey() {
    var bags = new DataContractSerializer<>(Bag.class, STRICT);
    String xml =
        bags.toXml(new Bag(Map.of("k", "v"), null))
            .replaceFirst("(<a:Key>.*</a:Key>)(<a:Value>.*</a:Value>)", "$2$1");

    assertRefused("entry", () -> bags.fromXml(xml), "\"Key\" before \"Value\"");
  }

  @Test
  void strictRefusesAttributesAndItemsThatWouldBeDropped() {
    var lamps = new XmlSerializer<>(Lamp.class, STRICT_XML);

    assertRefused(
        "object",
        () -> lamps.fromXml("<Lamp xmlns='urn:l' id='1'/>"),
        "\"id\"",
        "@XmlAnyAttribute");
    assertRefused(
        "scalar",
        () -> lamps.fromXml(lamp("<Watts unit='W'>1</Watts>")),
        "\"unit\"",
        "@XmlAttribute");
    assertRefused(
        "item", () -> lamps.fromXml(lamp("<Tags><Tag/></Tags>")), "\"Tag\"", "@XmlArrayItem");
  }

  @Test
  void strictAcceptsWhatIsKeptOrShownToAHook() {
    List<String> seen = new ArrayList<>();
    var hooked =
        STRICT_XML.toBuilder()
            .onUnknownElement((owner, element) -> seen.add(element.getTagName()))
            .build();

    new XmlSerializer<>(Lamp.class, hooked)
        .fromXml("<Lamp xmlns='urn:l' " + XmlForm.XSI + " i:schemaLocation='a b'><Extra/></Lamp>");
    Open open =
        new DataContractSerializer<>(Open.class, STRICT)
            .fromXml("<Open xmlns='urn:l'><Extra/></Open>");

    assertThat(seen).containsExactly("Extra");
    assertThat(open.rest().memberNames()).containsExactly("Extra");
  }

  @ParameterizedTest
  @EnumSource
  void strictReadsWhatTheModelWrites(XmlForm form) {
    var lamp =
        new Lamp(
            "red",
            Currency.USD,
            OffsetDateTime.parse("2024-01-02T03:04:05+01:00"),
            List.of("a"),
            9);
    var xml = new XmlSerializer<>(Lamp.class, STRICT_XML);

    assertThat(form.copy(Lamp.class, lamp, STRICT)).isEqualTo(lamp);
    assertThat(xml.fromXml(xml.toXml(lamp))).isEqualTo(lamp);
  }

  @Test
  void pairsAndEntriesNameEachOthersTwin() {
    String pairs = XmlForm.write(Entries.class, new Entries(List.of(Map.entry("k", "v"))));
    String map = XmlForm.write(Bag.class, new Bag(Map.of("k", "v"), null));

    assertRefused(
        "pairs", () -> XmlForm.read(Bag.class, pairs), "$.Pairs[0]", "List<Map.Entry<K, V>>");
    assertRefused("map", () -> XmlForm.read(Entries.class, map), "declare a Map");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://schemas.xmlsoap.org/soap/envelope/",
        "http://www.w3.org/2003/05/soap-envelope"
      })
  void wholeEnvelopeSaysHowToReadItsBody(String soap) {
    String xml =
        "<s:Envelope xmlns:s='" + soap + "'><s:Body>" + lamp("") + "</s:Body></s:Envelope>";

    assertUnreadable(Lamp.class, xml, "SOAP envelope", "XMLStreamReader", "Body");
    assertRefused(
        "contract", () -> XmlForm.read(Lamp.class, xml), "SOAP envelope", "XMLStreamReader");
  }
}
