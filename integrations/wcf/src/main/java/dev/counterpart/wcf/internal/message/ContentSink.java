package dev.counterpart.wcf.internal.message;

import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.DocumentWriter;
import dev.counterpart.xml.internal.tokens.ValueWriter;
import jakarta.activation.DataHandler;
import java.util.Collection;
import java.util.UUID;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.cxf.attachment.AttachmentImpl;
import org.apache.cxf.attachment.ByteDataSource;
import org.apache.cxf.message.Attachment;
import org.apache.cxf.staxutils.DelegatingXMLStreamWriter;
import org.apache.cxf.staxutils.W3CDOMStreamWriter;
import org.jspecify.annotations.Nullable;

/** The writer that a serializer gets. It turns large byte arrays into MTOM attachments. */
public final class ContentSink extends DelegatingXMLStreamWriter implements ValueWriter {
  /** WCF's own threshold, below which an attachment's headers would cost more than base64. */
  private static final int LONGEST_INLINE = 767;

  private final @Nullable Collection<Attachment> attachments;

  /**
   * @param attachments where attachments go, or null if the message can have none
   */
  public ContentSink(XMLStreamWriter writer, @Nullable Collection<Attachment> attachments) {
    super(writer);
    this.attachments = attachments;
  }

  @Override
  public boolean writeValue(ScalarKind kind, Object value) throws XMLStreamException {
    if (attachments == null || !(value instanceof byte[] bytes) || bytes.length <= LONGEST_INLINE) {
      return delegate instanceof ValueWriter typed && typed.writeValue(kind, value);
    }
    String id = UUID.randomUUID() + "@counterpart.invalid";
    var attachment =
        new AttachmentImpl(
            id, new DataHandler(new ByteDataSource(bytes, "application/octet-stream")));
    attachment.setXOP(true);
    attachments.add(attachment);
    QName include = Includes.ELEMENT;
    writeStartElement("xop", include.getLocalPart(), include.getNamespaceURI());
    writeNamespace("xop", include.getNamespaceURI());
    writeAttribute("href", "cid:" + id);
    writeEndElement();
    return true;
  }

  /** A DOM holds any character as it is, and has no node for a character reference. */
  @Override
  public void writeEntityRef(String name) throws XMLStreamException {
    String text = DocumentWriter.textOfReference(name);
    if (text != null && delegate instanceof W3CDOMStreamWriter) {
      writeCharacters(text);
    } else {
      super.writeEntityRef(name);
    }
  }
}
