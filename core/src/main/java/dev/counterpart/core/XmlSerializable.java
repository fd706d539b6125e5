package dev.counterpart.core;

import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * A type that reads and writes its own XML: the twin of .NET's {@code IXmlSerializable}. It also
 * needs a no-argument constructor.
 */
public interface XmlSerializable {
  /**
   * Writes the attributes and content of this object's element, which is already started and will
   * be ended. Namespaces are declared as needed.
   *
   * @throws XMLStreamException if the writer does
   */
  void writeXml(XMLStreamWriter writer) throws XMLStreamException;

  /**
   * Reads this object from a reader that stands at the start of its element and sees nothing beyond
   * that element's end.
   *
   * @throws XMLStreamException if the reader does
   */
  void readXml(XMLStreamReader reader) throws XMLStreamException;
}
