package dev.counterpart.wcf.internal.endpoint;

import dev.counterpart.core.Limits;
import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.xml.BinaryXml;
import dev.counterpart.xml.XmlDictionary;
import dev.counterpart.xml.internal.stax.TextStax;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Locale;
import javax.xml.stream.XMLStreamReader;
import org.apache.cxf.interceptor.StaxInInterceptor;
import org.apache.cxf.message.Message;
import org.apache.cxf.phase.AbstractPhaseInterceptor;
import org.apache.cxf.phase.Phase;

/** Gives CXF a reader of the binding's encoding, so that our limits cover the whole envelope. */
final class EnvelopeDecoder extends AbstractPhaseInterceptor<Message> {
  private final WcfBinding binding;
  private final Limits limits;
  private final TextStax text;

  EnvelopeDecoder(WcfBinding binding, Limits limits) {
    super(Phase.POST_STREAM);
    addBefore(StaxInInterceptor.class.getName());
    this.binding = binding;
    this.limits = limits;
    this.text = new TextStax(limits);
  }

  @Override
  public void handleMessage(Message message) {
    InputStream in = message.getContent(InputStream.class);
    String charset = (String) message.get(Message.ENCODING);
    // CXF reports ISO-8859-1 where HTTP names no charset, in which case the document decides.
    boolean isStated =
        charset != null
            && String.valueOf(message.get(Message.CONTENT_TYPE))
                .toLowerCase(Locale.ROOT)
                .contains("charset=");
    message.setContent(
        XMLStreamReader.class,
        binding == WcfBinding.BINARY_HTTP
            ? BinaryXml.newReader(in, XmlDictionary.WCF, limits)
            : text.newReader(in, isStated ? Charset.forName(charset) : null));
  }
}
