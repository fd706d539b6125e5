package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.XmlSerializable;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;
import org.xml.sax.InputSource;

/** Members whose XML is their own: XmlSerializable objects and DOM elements. */
class OwnXmlTest {
  interface Script {
    void run(XMLStreamWriter writer) throws XMLStreamException;
  }

  @DataContract(name = "Own", namespace = "urn:o")
  static class Scripted implements XmlSerializable {
    Script script;

    @Override
    public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
      script.run(writer);
    }

    @Override
    public void readXml(XMLStreamReader reader) throws XMLStreamException {
      reader.require(XMLStreamConstants.START_ELEMENT, null, "Other");
    }
  }

  private static String written(Script script) {
    var scripted = new Scripted();
    scripted.script = script;
    return XmlForm.write(Scripted.class, scripted);
  }

  static class Weight implements XmlSerializable {
    String unit;
    String amount;

    @Override
    public void writeXml(XMLStreamWriter writer) throws XMLStreamException {
      writer.writeAttribute("unit", unit);
      writer.writeStartElement("amount");
      writer.writeCData(amount);
      writer.writeEndElement();
      writer.writeEmptyElement("unread");
    }

    @Override
    public void readXml(XMLStreamReader reader) throws XMLStreamException {
      unit = reader.getAttributeValue(null, "unit");
      reader.nextTag();
      amount = reader.getElementText();
    }
  }

  record Parcel(Weight a, Weight b, int z) {}

  @ParameterizedTest
  @EnumSource
  void objectReadsWhatItWroteAndNeedNotReadItAll(XmlForm form) {
    var weight = new Weight();
    weight.unit = "k\0g\t\"\uffff";
    weight.amount = " 2\u0001 ]]> &#x0; ";
    var parcel = new Parcel(weight, weight, 7);
    assertThat(form.copy(Parcel.class, parcel)).usingRecursiveComparison().isEqualTo(parcel);
    Parcel shared = form.copy(Parcel.class, parcel, XmlForm.REFERENCES);
    assertThat(shared.a()).isSameAs(shared.b());
  }

  @Test
  void elementTakesTheDefaultNamespaceThatItDeclares() {
    assertThat(
            written(
                writer -> {
                  writer.writeStartElement("item");
                  writer.writeAttribute("a", "1");
                  writer.writeDefaultNamespace("urn:x");
                  writer.writeEmptyElement("inner");
                  writer.writeEndElement();
                  writer.writeEmptyElement("item");
                  writer.writeAttribute("xmlns", "urn:y");
                }))
        .isEqualTo(
            "<Own xmlns=\"urn:o\"><item a=\"1\" xmlns=\"urn:x\"><inner/></item><item xmlns=\"urn:y\"/></Own>");
  }

  @Test
  void namespacesAreDeclaredAsNeeded() {
    assertThat(
            written(
                writer -> {
                  writer.setPrefix("p", "urn:p");
                  writer.writeStartElement("urn:p", "item");
                  writer.writeAttribute("urn:q", "a", "1");
                  writer.writeAttribute(null, null, "b", "2");
                  writer.writeComment("c");
                  writer.writeEndElement();
                }))
        .isEqualTo(
            "<Own xmlns=\"urn:o\"><p:item a:a=\"1\" b=\"2\" xmlns:p=\"urn:p\" xmlns:a=\"urn:q\"><!--c--></p:item></Own>");
  }

  @Test
  void objectCannotMakeTheDocumentMalformed() {
    Map<String, Script> mistakes =
        Map.of(
            "left an element open", writer -> writer.writeStartElement("a"),
            "no element is open", XMLStreamWriter::writeEndElement,
            "not a valid XML name", writer -> writer.writeEmptyElement("a b"),
            "written twice",
                writer -> {
                  writer.writeAttribute("a", "1");
                  writer.writeAttribute("a", "2");
                },
            "before its element's content",
                writer -> {
                  writer.writeCharacters("t");
                  writer.writeAttribute("a", "1");
                });
    mistakes.forEach(
        (message, script) ->
            assertThatThrownBy(() -> written(script))
                .isInstanceOf(SerializationException.class)
                .hasMessageContaining(message));
  }

  @Test
  void failureToReadNamesTheMethod() {
    assertThatThrownBy(() -> XmlForm.read(Scripted.class, "<Own/>"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("Scripted.readXml")
        .hasCauseInstanceOf(XMLStreamException.class);
  }

  @DataContract(name = "Raw", namespace = "urn:o")
  @KnownType(Element.class)
  record Raw(Element element, Object any) {}

  private static Element parse(String xml, boolean namespaceAware) throws Exception {
    var factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setNamespaceAware(namespaceAware);
    return factory
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(xml)))
        .getDocumentElement();
  }

  @ParameterizedTest
  @EnumSource
  void domElementKeepsItsContentAndNamespaces(XmlForm form) throws Exception {
    for (String xml :
        List.of(
            "<p:x xmlns:p='urn:x' p:a='1' xml:lang='no'> t<y xmlns='urn:y'/><!--c--></p:x>",
            "<x xmlns=''><y/></x>")) {
      for (boolean namespaceAware : List.of(true, false)) {
        Raw copy =
            form.copy(Raw.class, new Raw(parse(xml, namespaceAware), parse(xml, namespaceAware)));
        assertThat(copy.element().isEqualNode(parse(xml, true))).as(xml).isTrue();
        assertThat(((Element) copy.any()).isEqualNode(parse(xml, true))).as(xml).isTrue();
      }
    }
  }

  @Test
  void domElementKeepsTheNamespaceOfATypeInsideIt() {
    Raw raw =
        XmlForm.read(
            Raw.class,
            "<Raw xmlns='urn:o' xmlns:t='urn:t' "
                + XmlForm.XSI
                + "><Element><x i:type='t:T'/></Element></Raw>");
    assertThat(XmlForm.TEXT.copy(Raw.class, raw).element().lookupNamespaceURI("t"))
        .isEqualTo("urn:t");
  }

  @Test
  void domElementAsTheRootIsTheWholeDocument() throws Exception {
    assertThat(XmlForm.write(Element.class, parse("<x a='1'/>", true))).isEqualTo("<x a=\"1\"/>");
    assertThat(XmlForm.read(Element.class, "<y/>").getTagName()).isEqualTo("y");
    assertThatThrownBy(() -> XmlForm.write(Element.class, null))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("set rootName");
  }

  @Test
  void processingInstructionIsNotDroppedInSilence() throws Exception {
    var raw = new Raw(parse("<x><?p d?></x>", true), null);
    assertThatThrownBy(() -> XmlForm.write(Raw.class, raw))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("$.Element", "processing instruction");
  }
}
