package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;

class BinaryXmlStaxTest {
  private static final XmlDictionary NONE = XmlDictionary.of(List.of());

  @DataContract(name = "Scan", namespace = "urn:shop")
  record Scan(
      @DataMember int page,
      @DataMember String note,
      @DataMember byte[] image,
      @DataMember int[] marks) {}

  private static final Scan SCAN = new Scan(300, "a\r\n\0", new byte[900], new int[] {1, 2});
  private static final DataContractSerializer<Scan> SCANS =
      new DataContractSerializer<>(Scan.class);

  private static XMLStreamReader reader(byte[] document, XmlDictionary dictionary) {
    return BinaryXml.newReader(new ByteArrayInputStream(document), dictionary);
  }

  @Test
  void whatIsWrittenIsReadAsTheSameEvents() throws Exception {
    var bytes = new ByteArrayOutputStream();
    XMLStreamWriter writer = BinaryXml.newWriter(bytes, XmlDictionary.WCF);
    writer.writeStartDocument();
    writer.writeStartElement("s", "Envelope", "http://www.w3.org/2003/05/soap-envelope");
    writer.writeEmptyElement("empty");
    writer.writeAttribute("x", "urn:x", "id", "7");
    writer.writeComment("note");
    writer.writeStartElement("text");
    writer.writeCharacters("a");
    writer.writeEntityRef("amp");
    writer.writeEntityRef("#x1F600");
    writer.writeEndDocument();

    assertThat(bytes.toByteArray()).startsWith(0x56, 0x02, 0x0B, 0x01, 's', 0x04);
    XMLStreamReader reader = reader(bytes.toByteArray(), XmlDictionary.WCF);
    reader.nextTag();
    assertThat(reader.getNamespacePrefix(0)).isEqualTo("s");
    reader.nextTag();
    assertThat(reader.getAttributeValue("urn:x", "id")).isEqualTo("7");
    reader.nextTag();
    reader.require(XMLStreamConstants.END_ELEMENT, "", "empty");
    reader.nextTag();
    assertThat(reader.getElementText()).isEqualTo("a&😀");
    reader.nextTag();
    assertThat(reader.getLocalName()).isEqualTo("Envelope");
    assertThat(reader.next()).isEqualTo(XMLStreamConstants.END_DOCUMENT);
    assertThat(reader.hasNext()).isFalse();
  }

  @Test
  void aSerializerWritesTypedRecordsToTheWriter() throws Exception {
    var bytes = new ByteArrayOutputStream();
    XMLStreamWriter writer = BinaryXml.newWriter(bytes, NONE);
    SCANS.writeObject(writer, SCAN);
    writer.close();

    assertThat(bytes.size()).as("less than the image in base64").isLessThan(1200);
    assertThat(SCANS.binary().fromBytes(bytes.toByteArray()))
        .usingRecursiveComparison()
        .isEqualTo(SCAN);
  }

  @Test
  void typedRecordsAndArraysAreReadAsText() {
    assertThat(SCANS.readObject(reader(SCANS.binary().toBytes(SCAN), NONE)))
        .usingRecursiveComparison()
        .isEqualTo(SCAN);
  }

  @Test
  void aTruncatedDocumentFailsWithItsOffset() throws Exception {
    XMLStreamReader reader = reader(new byte[] {0x40, 1, 'a', (byte) 0x98, 1, 'b'}, NONE);
    reader.next();

    assertThatThrownBy(reader::getElementText)
        .isInstanceOf(XMLStreamException.class)
        .hasMessageContainingAll("byte offset 6", "truncated");
  }

  @Test
  void theReaderKeepsToItsLimits() {
    var in = new ByteArrayInputStream(SCANS.binary().toBytes(SCAN));
    XMLStreamReader reader = BinaryXml.newReader(in, NONE, Limits.DEFAULT.withMaxTextLength(100));

    assertThatThrownBy(() -> SCANS.readObject(reader))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("maxTextLength", "byte offset");
  }

  @Test
  void theWriterRefusesWhatBinaryXmlCannotHold() {
    XMLStreamWriter writer = BinaryXml.newWriter(new ByteArrayOutputStream(), NONE);

    assertThatThrownBy(() -> writer.writeDTD("<!DOCTYPE a>"))
        .isInstanceOf(XMLStreamException.class);
    assertThatThrownBy(() -> writer.writeEntityRef("nbsp")).hasMessageContaining("nbsp");
    assertThatThrownBy(writer::writeEndElement).hasMessage("no element is open");
  }
}
