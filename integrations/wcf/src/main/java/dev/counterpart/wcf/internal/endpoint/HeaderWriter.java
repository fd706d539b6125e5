package dev.counterpart.wcf.internal.endpoint;

import dev.counterpart.wcf.internal.message.Dom;
import dev.counterpart.wcf.internal.message.MessageWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.interceptor.AbstractSoapInterceptor;
import org.apache.cxf.headers.Header;
import org.apache.cxf.helpers.DOMUtils;
import org.apache.cxf.message.Message;
import org.apache.cxf.phase.Phase;
import org.apache.cxf.transport.http.Headers;
import org.w3c.dom.Element;

/** Adds the headers of the message contract, and those of the settings. */
final class HeaderWriter extends AbstractSoapInterceptor {
  private final Options options;

  HeaderWriter(Options options) {
    super(Phase.USER_LOGICAL);
    this.options = options;
  }

  @Override
  public void handleMessage(SoapMessage message) {
    // The lists and maps of a request context are shared by all of a client's calls.
    message.put(Header.HEADER_LIST, new ArrayList<>(message.getHeaders()));
    Map<String, List<String>> http = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    options.httpHeaders().forEach((name, value) -> http.put(name, List.of(value)));
    http.putAll(Headers.getSetProtocolHeaders(message));
    message.put(Message.PROTOCOL_HEADERS, http);
    for (Element header : options.soapHeaders()) {
      Element copy = Dom.copyOf(header);
      message.getHeaders().add(new Header(DOMUtils.getElementQName(copy), copy));
    }
    MessageWriter content = BodyWriter.contentOf(message);
    if (content != null) {
      content.addHeaders(message);
    }
  }
}
