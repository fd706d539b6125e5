package dev.counterpart.wcf.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.endpoint.Bodies;
import dev.counterpart.wcf.internal.endpoint.Wire;
import dev.counterpart.wcf.internal.metadata.Wsdl;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.apache.cxf.interceptor.AttachmentInInterceptor;
import org.apache.cxf.interceptor.Fault;
import org.apache.cxf.message.Exchange;
import org.apache.cxf.message.Message;
import org.apache.cxf.message.MessageImpl;
import org.apache.cxf.phase.AbstractPhaseInterceptor;
import org.apache.cxf.phase.Phase;
import org.apache.cxf.transport.Conduit;
import org.apache.cxf.transport.common.gzip.GZIPInInterceptor;
import org.apache.cxf.transport.http.Headers;

/** Answers in plain HTTP what is not a SOAP request of the right binding and size. */
final class RequestGate extends AbstractPhaseInterceptor<Message> {
  private static final String TEXT = "text/plain; charset=utf-8";

  private final Wsdl wsdl;
  private final WcfBinding binding;
  private final int maxSize;

  RequestGate(Wsdl wsdl, WcfBinding binding, int maxSize) {
    super(Phase.RECEIVE);
    addAfter(GZIPInInterceptor.class.getName());
    addBefore(AttachmentInInterceptor.class.getName());
    this.wsdl = wsdl;
    this.binding = binding;
    this.maxSize = maxSize;
  }

  @Override
  public void handleMessage(Message request) {
    try {
      if ("POST".equals(request.get(Message.HTTP_REQUEST_METHOD))) {
        admit(request);
      } else if (String.valueOf(request.get(Message.QUERY_STRING)).matches("(?i)(single)?wsdl=?")) {
        describe(request);
      } else {
        answer(
            request,
            405,
            TEXT,
            "This is a SOAP service. Add ?wsdl to the address for its description.");
      }
    } catch (IOException e) {
      throw new Fault(e);
    }
  }

  private void admit(Message request) throws IOException {
    String contentType = (String) request.get(Message.CONTENT_TYPE);
    if (!Wire.accepts(binding, contentType)) {
      answer(
          request,
          415,
          TEXT,
          "The request does not have the expected type '" + Wire.mediaType(binding) + "'.");
      return;
    }
    byte[] body = Bodies.buffer(request, maxSize);
    if (body == null) {
      answer(
          request,
          413,
          TEXT,
          "The request is larger than the host's maxMessageSize of " + maxSize + " bytes.");
    } else if (!Bodies.endsProperly(body, contentType)) {
      answer(request, 400, TEXT, "The request is truncated: it lacks its last MIME boundary.");
    }
  }

  private void describe(Message request) throws IOException {
    try {
      answer(
          request,
          200,
          "text/xml; charset=utf-8",
          wsdl.at(String.valueOf(request.get(Message.REQUEST_URL))));
    } catch (InvalidContractException e) {
      answer(request, 500, TEXT, "The service has no WSDL, because " + e.getMessage() + ".");
    }
  }

  private static void answer(Message request, int status, String contentType, String text)
      throws IOException {
    Exchange exchange = request.getExchange();
    var response = new MessageImpl();
    response.setExchange(exchange);
    exchange.setOutMessage(response);
    response.put(Message.RESPONSE_CODE, status);
    response.put(Message.CONTENT_TYPE, contentType);
    if (status == 405) {
      Headers.getSetProtocolHeaders(response).put("Allow", List.of("POST"));
    }
    Conduit conduit = exchange.getDestination().getBackChannel(request);
    conduit.prepare(response);
    response.getContent(OutputStream.class).write(text.getBytes(UTF_8));
    conduit.close(response);
    request.getInterceptorChain().abort();
  }
}
