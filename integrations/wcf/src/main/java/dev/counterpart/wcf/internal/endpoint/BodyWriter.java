package dev.counterpart.wcf.internal.endpoint;

import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.message.MessageWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.interceptor.AbstractSoapInterceptor;
import org.apache.cxf.interceptor.Fault;
import org.apache.cxf.message.Message;
import org.apache.cxf.phase.Phase;
import org.jspecify.annotations.Nullable;

/** Writes the body of a request or a reply. */
final class BodyWriter extends AbstractSoapInterceptor {
  private final WcfBinding binding;

  BodyWriter(WcfBinding binding) {
    super(Phase.MARSHAL);
    this.binding = binding;
  }

  /** Returns the one argument that a client gives CXF, or the one result that a host does. */
  static @Nullable MessageWriter contentOf(Message message) {
    List<?> contents = message.getContent(List.class);
    return contents != null
            && !contents.isEmpty()
            && contents.get(0) instanceof MessageWriter writer
        ? writer
        : null;
  }

  @Override
  public void handleMessage(SoapMessage message) {
    MessageWriter content = contentOf(message);
    if (content == null) {
      return;
    }
    boolean isMtom = binding == WcfBinding.MTOM;
    if (isMtom && message.getAttachments() == null) {
      message.setAttachments(new ArrayList<>());
    }
    try {
      content.writeBody(
          message.getContent(XMLStreamWriter.class), isMtom ? message.getAttachments() : null);
    } catch (XMLStreamException e) {
      throw new Fault(e);
    }
  }
}
