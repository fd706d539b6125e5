package dev.counterpart.wcf.internal.message;

import dev.counterpart.wcf.internal.contract.MessageLayout;
import dev.counterpart.wcf.internal.contract.Part;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.cxf.binding.soap.SoapHeader;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.message.Attachment;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Puts the values of a request or a reply into a message. */
public record MessageWriter(MessageLayout layout, List<@Nullable Object> values) {
  public static MessageWriter of(MessageLayout layout, @Nullable Object[] values) {
    return new MessageWriter(layout, Arrays.asList(values));
  }

  public void addHeaders(SoapMessage message) {
    for (int i = 0; i < layout.headers().size(); i++) {
      Part part = layout.headers().get(i);
      Object value = values.get(layout.body().size() + i);
      if (part.isWritten(value)) {
        Element element = PartErrors.naming(part, () -> Dom.write(part.codec(), value));
        var header = new SoapHeader(part.name(), element);
        header.setMustUnderstand(part.mustUnderstand());
        header.setActor(part.actor().isEmpty() ? null : part.actor());
        message.getHeaders().add(header);
      }
    }
  }

  /**
   * Writes the content of the SOAP body.
   *
   * @param attachments where attachments go, or null if the message can have none
   */
  public void writeBody(XMLStreamWriter writer, @Nullable Collection<Attachment> attachments)
      throws XMLStreamException {
    QName wrapper = layout.wrapper();
    if (wrapper != null) {
      writer.writeStartElement("", wrapper.getLocalPart(), wrapper.getNamespaceURI());
      writer.writeDefaultNamespace(wrapper.getNamespaceURI());
    }
    var sink = new ContentSink(writer, attachments);
    for (int i = 0; i < layout.body().size(); i++) {
      Part part = layout.body().get(i);
      Object value = values.get(i);
      if (part.isWritten(value)) {
        PartErrors.naming(
            part,
            () -> {
              part.codec().write(sink, value);
              return part;
            });
      }
    }
    if (wrapper != null) {
      writer.writeEndElement();
    }
  }
}
