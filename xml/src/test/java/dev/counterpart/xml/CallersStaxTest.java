package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import java.io.StringReader;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A contract inside a larger document, through the caller's reader or writer. */
class CallersStaxTest {
  @DataContract(name = "Free", namespace = "")
  record Free(String text) {}

  @DataContract(name = "Order", namespace = "urn:shop")
  @KnownType(Free.class)
  record Order(
      Object any,
      Free free,
      List<String> lines,
      QName name,
      String none,
      Object number,
      byte[] scan) {}

  private static final Order ORDER =
      new Order(
          new Free("a"),
          new Free("<&>\r\n"),
          Arrays.asList("x", null),
          new QName("bare"),
          null,
          new UUID(1, 2),
          new byte[] {1, 2});
  private static final DataContractSerializer<Order> ORDERS =
      new DataContractSerializer<>(Order.class, XmlForm.REFERENCES);

  static Stream<XMLOutputFactory> writers() {
    return Stream.of(true, false)
        .flatMap(
            repairing ->
                Stream.of(XMLOutputFactory.newDefaultFactory(), new WstxOutputFactory())
                    .map(
                        factory -> {
                          factory.setProperty(XMLOutputFactory.IS_REPAIRING_NAMESPACES, repairing);
                          return factory;
                        }));
  }

  static Stream<XMLInputFactory> readers() {
    return Stream.of(XMLInputFactory.newDefaultFactory(), new WstxInputFactory());
  }

  private static XMLStreamReader atRoot(XMLInputFactory factory, String xml)
      throws XMLStreamException {
    XMLStreamReader reader = factory.createXMLStreamReader(new StringReader(xml));
    reader.nextTag();
    return reader;
  }

  @ParameterizedTest
  @MethodSource("writers")
  void contractIsWrittenUnderAnyDefaultNamespaceAndPrefixes(XMLOutputFactory factory)
      throws XMLStreamException {
    for (String around : List.of("", "urn:envelope", "urn:shop")) {
      var text = new StringWriter();
      XMLStreamWriter writer = factory.createXMLStreamWriter(text);
      writer.writeStartElement("", "Body", around);
      writer.writeDefaultNamespace(around);
      writer.writeNamespace("a", "urn:taken");
      writer.writeNamespace("i", "urn:taken-too");
      writer.writeNamespace("z", "urn:taken-as-well");
      ORDERS.writeObject(writer, ORDER);
      new DataContractSerializer<>(Free.class).writeObject(writer, new Free("f"));
      writer.writeEndElement();
      writer.close();

      XMLStreamReader reader = atRoot(new WstxInputFactory(), text.toString());
      reader.nextTag();
      assertThat(ORDERS.readObject(reader))
          .as(text.toString())
          .usingRecursiveComparison()
          .isEqualTo(ORDER);
      reader.nextTag();
      assertThat(reader.getName()).as(text.toString()).isEqualTo(new QName("Free"));
    }
  }

  @ParameterizedTest
  @MethodSource("writers")
  void emptySiblingsNamespaceIsNotTakenForTheOneAround(XMLOutputFactory factory)
      throws XMLStreamException {
    var text = new StringWriter();
    XMLStreamWriter writer = factory.createXMLStreamWriter(text);
    writer.writeStartElement("Body");
    writer.writeEmptyElement("", "Header", "urn:shop");
    writer.writeDefaultNamespace("urn:shop");
    ORDERS.writeObject(writer, ORDER);
    writer.writeEndElement();
    writer.close();

    XMLStreamReader reader = atRoot(new WstxInputFactory(), text.toString());
    reader.nextTag();
    reader.nextTag();
    reader.nextTag();
    assertThat(reader.getName()).as(text.toString()).isEqualTo(new QName("urn:shop", "Order"));
  }

  @ParameterizedTest
  @MethodSource("writers")
  void contractMayBeTheWritersWholeDocument(XMLOutputFactory factory) throws XMLStreamException {
    var text = new StringWriter();
    XMLStreamWriter writer = factory.createXMLStreamWriter(text);
    writer.writeStartDocument();
    var free =
        new DataContractSerializer<>(
            Free.class, DataContractSettings.builder().writeIndented(true).build());
    free.writeObject(writer, new Free("a\0\uffff"));
    writer.close();
    assertThat(text.toString()).endsWith(">\n  <Text>a&#x0;&#xFFFF;</Text>\n</Free>");
    assertThat(free.fromXml(text.toString())).isEqualTo(new Free("a\0\uffff"));
  }

  @ParameterizedTest
  @MethodSource("readers")
  void readerUsesOuterPrefixesAndStopsAtEachEndTag(XMLInputFactory factory)
      throws XMLStreamException {
    String order =
        "<Order><Name>x:int</Name><Number i:type='x:int'><![CDATA[%d]]></Number></Order>";
    XMLStreamReader reader =
        atRoot(
            factory,
            "<s:Body xmlns:s='urn:soap' xmlns='urn:shop' xmlns:x='http://www.w3.org/2001/XMLSchema' "
                + XmlForm.XSI
                + ">\n"
                + order.formatted(1)
                + " <!-- c --> "
                + order.formatted(2)
                + "<After/></s:Body>");
    reader.nextTag();
    assertThat(ORDERS.readObject(reader).number()).isEqualTo(1);
    assertThat(reader.isEndElement()).isTrue();
    assertThat(ORDERS.readObject(reader).name())
        .isEqualTo(new QName("http://www.w3.org/2001/XMLSchema", "int"));
    reader.nextTag();
    assertThat(reader.getLocalName()).isEqualTo("After");
  }

  @ParameterizedTest
  @MethodSource("readers")
  void readersFaultsAreReportedAsOurs(XMLInputFactory factory) throws XMLStreamException {
    for (String content :
        List.of("<Lines><a></Lines>", "<None>a &bad; b</None>", "<None>a\u0001</None>")) {
      XMLStreamReader reader = atRoot(factory, "<Order xmlns='urn:shop'>" + content + "</Order>");
      assertThatThrownBy(() -> ORDERS.readObject(reader))
          .isInstanceOf(SerializationException.class)
          .hasMessageContaining("line 1")
          .hasMessageNotContaining("Exception");
    }
  }
}
