package dev.counterpart.wcf.internal.databinding;

import dev.counterpart.core.model.DataType;
import dev.counterpart.wcf.internal.message.ContentSink;
import dev.counterpart.wcf.internal.message.Dom;
import dev.counterpart.xml.internal.stax.ElementCodec;
import java.util.Collection;
import javax.xml.stream.XMLStreamWriter;
import javax.xml.validation.Schema;
import org.apache.cxf.databinding.DataWriter;
import org.apache.cxf.message.Attachment;
import org.apache.cxf.service.model.MessagePartInfo;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Node;

/** Writes parts to a StAX writer or into a DOM node. */
public final class PartWriter<T> implements DataWriter<T> {
  private final PartCodecs codecs;
  private final boolean isMtom;
  private @Nullable Collection<Attachment> attachments;

  public PartWriter(PartCodecs codecs, boolean isMtom) {
    this.codecs = codecs;
    this.isMtom = isMtom;
  }

  @Override
  public void write(Object value, T output) {
    write(codecs.of(DataType.classOf(value), null), value, output);
  }

  @Override
  public void write(@Nullable Object value, MessagePartInfo part, T output) {
    write(codecs.of(part, value), value, output);
  }

  private void write(ElementCodec codec, @Nullable Object value, T output) {
    if (output instanceof Node parent) {
      Document owner = parent instanceof Document document ? document : parent.getOwnerDocument();
      parent.appendChild(owner.importNode(Dom.write(codec, value), true));
    } else {
      codec.write(new ContentSink((XMLStreamWriter) output, isMtom ? attachments : null), value);
    }
  }

  @Override
  public void setAttachments(@Nullable Collection<Attachment> attachments) {
    this.attachments = attachments;
  }

  /** What is written follows from the same types as the schema. */
  @Override
  public void setSchema(@Nullable Schema schema) {}

  @Override
  public void setProperty(String name, Object value) {}
}
