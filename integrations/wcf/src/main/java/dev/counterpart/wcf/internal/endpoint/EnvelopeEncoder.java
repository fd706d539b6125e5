package dev.counterpart.wcf.internal.endpoint;

import dev.counterpart.core.Limits;
import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.xml.BinaryXml;
import dev.counterpart.xml.XmlDictionary;
import dev.counterpart.xml.internal.stax.TextStax;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamWriter;
import org.apache.cxf.interceptor.AttachmentOutInterceptor;
import org.apache.cxf.interceptor.StaxOutInterceptor;
import org.apache.cxf.message.Message;
import org.apache.cxf.phase.AbstractPhaseInterceptor;
import org.apache.cxf.phase.Phase;

/** Gives CXF a writer of the binding's encoding. */
final class EnvelopeEncoder extends AbstractPhaseInterceptor<Message> {
  private final WcfBinding binding;
  private final Limits limits;
  private final TextStax text;

  EnvelopeEncoder(WcfBinding binding, Limits limits) {
    super(Phase.PRE_STREAM);
    addAfter(AttachmentOutInterceptor.class.getName());
    addAfter("org.apache.cxf.ext.logging.LoggingOutInterceptor");
    addBefore(StaxOutInterceptor.class.getName());
    this.binding = binding;
    this.limits = limits;
    this.text = new TextStax(limits);
  }

  @Override
  public void handleMessage(Message message) {
    OutputStream out = message.getContent(OutputStream.class);
    if (out == null) {
      return;
    }
    if (binding == WcfBinding.BINARY_HTTP) {
      // CXF would add a charset to the content type.
      message.remove(Message.ENCODING);
      message.put(Message.CONTENT_TYPE, Wire.mediaType(binding));
      message.setContent(
          XMLStreamWriter.class, BinaryXml.newWriter(out, XmlDictionary.WCF, limits));
    } else {
      if (binding != WcfBinding.MTOM) {
        message.put(Message.CONTENT_TYPE, Wire.mediaType(binding) + "; charset=utf-8");
      }
      message.setContent(XMLStreamWriter.class, text.newWriter(out));
    }
    message.getInterceptorChain().add(StaxOutInterceptor.ENDING);
  }
}
