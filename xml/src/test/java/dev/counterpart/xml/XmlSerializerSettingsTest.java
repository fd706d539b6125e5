package dev.counterpart.xml;

import static dev.counterpart.xml.XmlDocuments.document;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.XmlSerializable;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;

/** XmlSerializer's settings, and its use inside a larger document. */
class XmlSerializerSettingsTest {
  record Point(int x) {}

  record Pin(@XmlAttribute Point at) {}

  public static class ByHand implements XmlSerializable {
    String amount = "2";

    @Override
    public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
      writer.writeStartElement("amount");
      writer.writeCharacters(amount);
      writer.writeEndElement();
    }

    @Override
    public void readXml(XMLStreamReader reader) throws XMLStreamException {
      reader.nextTag();
      amount = reader.getElementText();
    }
  }

  private static final Point POINT = new Point(1);

  @Test
  void declarationAndIndentationCanEachBeDropped() {
    assertDocument(
        bare().omitXmlDeclaration(false),
        "<?xml version=\"1.0\" encoding=\"utf-8\"?><Point><X>1</X></Point>");
    assertDocument(bare().writeIndented(true), "<Point>\n  <X>1</X>\n</Point>");
  }

  @Test
  void rootIsOverridden() {
    assertDocument(
        bare().rootName("at").rootNamespace("urn:a").prefix("a", "urn:a"),
        "<a:at xmlns:a=\"urn:a\"><a:X>1</a:X></a:at>");
  }

  @Test
  void defaultNamespaceIsThatOfTypesWithNone() {
    assertDocument(
        plain().defaultNamespace("urn:a").prefix("", "urn:a"),
        "<Point xmlns=\"urn:a\"><X>1</X></Point>");
  }

  @Test
  void rootGetsAPrefixWhereTheDefaultIsTaken() {
    assertDocument(
        bare().rootNamespace("urn:a"), "<q1:Point xmlns:q1=\"urn:a\"><q1:X>1</q1:X></q1:Point>");
  }

  @Test
  void copyKeepsTheSettings() {
    assertDocument(
        bare().rootName("at").build().toBuilder().prefix("b", "urn:b"),
        "<at xmlns:b=\"urn:b\"><X>1</X></at>");
  }

  @Test
  void invalidPrefixIsRefused() {
    assertThatThrownBy(() -> plain().prefix("a b", "urn:a"))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> plain().prefix("a", "")).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void surrogateMakesATypeFitAnAttribute() {
    var asNumber =
        new Surrogate<Point, Integer>() {
          @Override
          public Integer toSurrogate(Point point) {
            return point.x();
          }

          @Override
          public Point fromSurrogate(Integer x) {
            return new Point(x);
          }
        };
    var serializer = new XmlSerializer<>(Pin.class, bare().surrogate(asNumber).build());
    assertThat(serializer.toXml(new Pin(POINT))).isEqualTo("<Pin At=\"1\" />");
    assertThat(serializer.fromXml("<Pin At='1'/>")).isEqualTo(new Pin(POINT));
  }

  @Test
  void typeThatWritesItselfIsIndented() {
    var serializer = new XmlSerializer<>(ByHand.class);
    assertThat(serializer.toXml(new ByHand()))
        .isEqualTo(document("<ByHand>\n  <amount>2</amount>\n</ByHand>"));
    assertThat(serializer.fromXml("<ByHand>\n  <amount>3</amount>\n</ByHand>").amount)
        .isEqualTo("3");
  }

  @Test
  void elementStandsInsideALargerDocument() throws XMLStreamException {
    var serializer = new XmlSerializer<>(Point.class, bare().build());
    var text = new StringWriter();
    XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    writer.writeStartElement("", "Body", "urn:e");
    writer.writeDefaultNamespace("urn:e");
    serializer.writeObject(writer, POINT);
    writer.writeEndElement();
    assertThat(text.toString())
        .isEqualTo("<Body xmlns=\"urn:e\"><Point xmlns=\"\"><X>1</X></Point></Body>");

    XMLStreamReader reader =
        XMLInputFactory.newDefaultFactory()
            .createXMLStreamReader(new StringReader(text.toString()));
    reader.nextTag();
    reader.nextTag();
    assertThat(serializer.readObject(reader)).isEqualTo(POINT);
    assertThat(reader.nextTag()).isEqualTo(XMLStreamConstants.END_ELEMENT);
  }

  private static XmlSerializerSettings.Builder plain() {
    return XmlSerializerSettings.builder().writeIndented(false).omitXmlDeclaration(true);
  }

  private static XmlSerializerSettings.Builder bare() {
    return plain().prefix("", "");
  }

  private static void assertDocument(XmlSerializerSettings.Builder settings, String expected) {
    var serializer = new XmlSerializer<>(Point.class, settings.build());
    assertThat(serializer.toXml(POINT)).isEqualTo(expected);
    assertThat(serializer.fromXml(expected)).isEqualTo(POINT);
  }

  record Included(int size) {}

  @Test
  void knownTypesMayBeGivenAsACollection() {
    var xml = new XmlSerializer<>(Object.class, bare().knownTypes(List.of(Included.class)).build());
    assertThat(xml.fromXml(xml.toXml(new Included(1)))).isEqualTo(new Included(1));
  }
}
