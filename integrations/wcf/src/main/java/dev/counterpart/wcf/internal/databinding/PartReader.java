package dev.counterpart.wcf.internal.databinding;

import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.internal.message.Dom;
import dev.counterpart.wcf.internal.message.Includes;
import dev.counterpart.xml.internal.stax.ElementCodec;
import java.util.Collection;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.validation.Schema;
import org.apache.cxf.databinding.DataReader;
import org.apache.cxf.interceptor.Fault;
import org.apache.cxf.message.Attachment;
import org.apache.cxf.service.model.MessagePartInfo;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reads parts from a StAX reader or a DOM element. */
public final class PartReader<T> implements DataReader<T> {
  private final PartCodecs codecs;
  private Includes includes = new Includes(null);

  public PartReader(PartCodecs codecs) {
    this.codecs = codecs;
  }

  @Override
  public @Nullable Object read(T input) {
    return read(codecs.of(Element.class, null), input);
  }

  @Override
  public @Nullable Object read(MessagePartInfo part, T input) {
    return read(codecs.of(part, null), input);
  }

  @Override
  public @Nullable Object read(QName name, T input, Class<?> type) {
    return read(codecs.of(type, name), input);
  }

  private @Nullable Object read(ElementCodec codec, T input) {
    try {
      if (input instanceof Element element) {
        return Dom.read(codec, element, includes);
      }
      var reader = (XMLStreamReader) input;
      Object value = codec.read(includes.resolvedIn(reader));
      // CXF expects the reader to stand after the end tag.
      if (reader.hasNext()) {
        reader.next();
      }
      return value;
    } catch (SerializationException | XMLStreamException e) {
      throw new Fault(e, Fault.FAULT_CODE_CLIENT);
    }
  }

  @Override
  public void setAttachments(@Nullable Collection<Attachment> attachments) {
    includes = new Includes(attachments);
  }

  /** CXF passes a schema only where the application has asked for validation. */
  @Override
  public void setSchema(@Nullable Schema schema) {
    if (schema != null) {
      throw new UnsupportedOperationException(
          "DataContractDataBinding does not validate against a schema. Use its strict setting.");
    }
  }

  @Override
  public void setProperty(String name, Object value) {}
}
