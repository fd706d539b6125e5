package dev.counterpart.xml;

import static dev.counterpart.fixtures.suites.Outcomes.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.core.XmlSerializable;
import java.nio.file.Path;
import java.util.HexFormat;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** DOM members and XML Schema's built-in types in data contracts. */
class ContractDomTest {
  @DataContract(name = "Scrap", namespace = "urn:s")
  record Scrap(Node[] bits) {}

  @DataContract(name = "Folder", namespace = "urn:s")
  record Folder(Document page, Node any) {}

  @DataContract(name = "Slot", namespace = "urn:s")
  record Slot(Object held) {}

  @XmlRoot(name = "dial")
  @DataContract(name = "Dial", namespace = "urn:s")
  static class Dial implements XmlSerializable {
    String text = "5";

    @Override
    public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
      writer.writeCData(text);
    }

    @Override
    public void readXml(XMLStreamReader reader) throws XMLStreamException {
      text = reader.getElementText();
    }
  }

  private static final String START = " xmlns=\"urn:s\" " + XmlForm.XSI + ">";
  private static final String SYSTEM_XML =
      "xmlns:a=\"http://schemas.datacontract.org/2004/07/System.Xml\"";
  private static final String SCRAP =
      "<Scrap" + START + "<Bits z=\"1\" a=\"2\">tin <lid/><!--n--></Bits></Scrap>";

  @ParameterizedTest
  @EnumSource
  void arrayOfNodesHoldsAttributesAndChildren(XmlForm form) {
    Scrap copy = form.copy(Scrap.class, XmlForm.read(Scrap.class, SCRAP), XmlForm.REFERENCES);

    assertThat(copy.bits())
        .extracting(Node::getNodeName)
        .containsExactly("z", "a", "#text", "lid", "#comment");
    assertThat(XmlForm.write(Scrap.class, copy)).isEqualTo(SCRAP);
  }

  @Test
  void attributeOfTheSerializerCannotBeAmongTheNodes() {
    Node nil =
        XmlDocuments.element("<a " + XmlForm.XSI + " i:nil='true'/>").getAttributeNode("i:nil");

    assertRefused(
        "nil", () -> XmlForm.write(Scrap.class, new Scrap(new Node[] {nil})), "$.Bits", "i:nil");
  }

  @ParameterizedTest
  @EnumSource
  void documentStandsForItsRootAndANodeStatesThatItIsAnElement(XmlForm form) {
    Element element = XmlDocuments.element("<e>t</e>");

    Folder copy = form.copy(Folder.class, new Folder(element.getOwnerDocument(), element));

    assertThat(XmlForm.write(Folder.class, copy))
        .isEqualTo(
            "<Folder"
                + START
                + "<Any i:type=\"a:XmlElement\" "
                + SYSTEM_XML
                + "><e xmlns=\"\">t</e></Any><Page><e xmlns=\"\">t</e></Page></Folder>");
  }

  @Test
  void nodesNeedNoKnownTypeWhereObjectIsDeclared() {
    String xml =
        "<Slot"
            + START
            + "<Held i:type=\"a:ArrayOfXmlNode\" b=\"1\" "
            + SYSTEM_XML
            + ">t<![CDATA[x<]]></Held></Slot>";

    assertThat(XmlForm.write(Slot.class, XmlForm.read(Slot.class, xml))).isEqualTo(xml);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gMonthDay", "Name", "ID", "IDREFS", "ENTITY", "NMTOKENS"})
  void schemaTypeWithNoTwinIsAString(String type) {
    String held =
        "<Held xmlns:x='http://www.w3.org/2001/XMLSchema' "
            + XmlForm.XSI
            + " i:type='x:"
            + type
            + "'> a </Held>";

    assertThat(XmlForm.read(Slot.class, "<Slot xmlns='urn:s'>" + held + "</Slot>").held())
        .isEqualTo(" a ");
    assertThat(new XmlSerializer<>(Slot.class).fromXml("<Slot>" + held + "</Slot>").held())
        .isEqualTo("a");
  }

  @Test
  void xmlRootNamesTheRootAndWhatTheFirstReleaseWroteStillReads() {
    assertThat(XmlForm.write(Dial.class, new Dial())).isEqualTo("<dial><![CDATA[5]]></dial>");
    assertThat(XmlForm.read(Dial.class, "<dial>6</dial>").text).isEqualTo("6");
    assertThat(XmlForm.read(Dial.class, "<Dial xmlns=\"urn:s\">5</Dial>").text).isEqualTo("5");
  }

  @Test
  void schemasAcceptWhatIsWritten(@TempDir Path folder) {
    new SchemaCheck(new DataContractSerializer<>(Scrap.class).exportSchema(), folder)
        .accepts(SCRAP);
    new SchemaCheck(new DataContractSerializer<>(Dial.class).exportSchema(), folder)
        .accepts("<dial>5</dial>");
  }

  @Test
  void bytesOnBothSidesOfABinaryCommentAreJoined() {
    var bytes = new DataContractSerializer<>(byte[].class).binary();
    String whole = HexFormat.of().formatHex(bytes.toBytes(new byte[] {7, 8, 9}));
    String split = whole.substring(0, whole.lastIndexOf("9f03")) + "9e0107" + "020178" + "9f020809";

    assertThat(bytes.fromBytes(HexFormat.of().parseHex(split))).containsExactly(7, 8, 9);
  }
}
