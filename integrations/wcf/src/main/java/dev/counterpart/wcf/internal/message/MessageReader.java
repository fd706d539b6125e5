package dev.counterpart.wcf.internal.message;

import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.internal.contract.MessageLayout;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.SoapVersion;
import org.apache.cxf.headers.Header;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Takes the values of a request or a reply out of a message whose envelope CXF has opened. */
public final class MessageReader {
  private MessageReader() {}

  /** Returns the name of the first element in the body, or null if that is empty. */
  public static @Nullable QName firstElement(SoapMessage message) throws XMLStreamException {
    XMLStreamReader reader = message.getContent(XMLStreamReader.class);
    if (!reader.isStartElement() && !reader.isEndElement()) {
      reader.nextTag();
    }
    return reader.isStartElement() ? reader.getName() : null;
  }

  /**
   * Reads the message to its end, so that one that was cut short is never acted on.
   *
   * @throws SerializationException if it does not fit the layout
   */
  public static @Nullable Object[] read(SoapMessage message, MessageLayout layout)
      throws XMLStreamException {
    var includes = new Includes(message.getAttachments());
    @Nullable Object[] values = new Object[layout.size()];
    readBody(message, layout, includes).copyTo(values, 0);
    readHeaders(message, layout, includes).copyTo(values, layout.body().size());
    XMLStreamReader reader = message.getContent(XMLStreamReader.class);
    while (reader.hasNext()) {
      reader.next();
    }
    return values;
  }

  private static PartValues readBody(SoapMessage message, MessageLayout layout, Includes includes)
      throws XMLStreamException {
    XMLStreamReader reader = message.getContent(XMLStreamReader.class);
    QName first = firstElement(message);
    if (layout.wrapper() != null) {
      if (!layout.wrapper().equals(first)) {
        throw new SerializationException(
            "Expected the element "
                + layout.wrapper()
                + " in the SOAP body, but found "
                + (first == null ? "none" : first)
                + "; check the names and namespaces in the contract.");
      }
      reader.nextTag();
    }
    var values = new PartValues(layout.body());
    for (; reader.isStartElement(); reader.nextTag()) {
      if (!values.offer(reader.getName(), codec -> codec.read(includes.resolvedIn(reader)))) {
        skipElement(reader);
      }
    }
    return values;
  }

  private static PartValues readHeaders(
      SoapMessage message, MessageLayout layout, Includes includes) {
    var values = new PartValues(layout.headers());
    SoapVersion soap = message.getVersion();
    for (Header header : message.getHeaders()) {
      if (header.getObject() instanceof Element element) {
        values.offer(
            header.getName(),
            codec -> {
              // These say how to treat the header, and are no part of its value.
              Element content = Dom.copyOf(element);
              content.removeAttributeNS(soap.getNamespace(), soap.getAttrNameMustUnderstand());
              content.removeAttributeNS(soap.getNamespace(), soap.getAttrNameRole());
              return Dom.read(codec, content, includes);
            });
      }
    }
    return values;
  }

  private static void skipElement(XMLStreamReader reader) throws XMLStreamException {
    for (int open = 1; open > 0; ) {
      reader.next();
      open += reader.isStartElement() ? 1 : reader.isEndElement() ? -1 : 0;
    }
  }
}
