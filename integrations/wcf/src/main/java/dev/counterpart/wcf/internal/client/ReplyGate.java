package dev.counterpart.wcf.internal.client;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.endpoint.Bodies;
import dev.counterpart.wcf.internal.endpoint.Options;
import dev.counterpart.wcf.internal.endpoint.Wire;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.SocketTimeoutException;
import org.apache.cxf.interceptor.AttachmentInInterceptor;
import org.apache.cxf.interceptor.Fault;
import org.apache.cxf.message.Message;
import org.apache.cxf.phase.AbstractPhaseInterceptor;
import org.apache.cxf.phase.Phase;
import org.apache.cxf.transport.common.gzip.GZIPInInterceptor;

/** Lets through only a response that is complete, and is a SOAP message of the right binding. */
final class ReplyGate extends AbstractPhaseInterceptor<Message> {
  private final WcfBinding binding;
  private final int maxSize;

  ReplyGate(WcfBinding binding, Options options) {
    super(Phase.RECEIVE);
    addAfter(GZIPInInterceptor.class.getName());
    addBefore(AttachmentInInterceptor.class.getName());
    this.binding = binding;
    this.maxSize = requireNonNullElse(options.maxMessageSize(), Integer.MAX_VALUE - 8);
  }

  @Override
  public void handleMessage(Message message) {
    byte[] body = bodyOf(message);
    String contentType = (String) message.get(Message.CONTENT_TYPE);
    int status = HttpProblems.statusOf(message.getExchange());
    boolean mayBeSoap = status / 100 == 2 || status == 400 || status == 500;
    if (!mayBeSoap || body.length == 0 || !Wire.accepts(binding, contentType)) {
      throw new BadReply(HttpProblems.describe(message.getExchange(), binding, body), null);
    }
    // The JDK reports a connection that closes early as the end of the body.
    HttpURLConnection connection =
        HttpTransport.connectionOf(message.getExchange().getOutMessage());
    boolean isShort =
        connection != null
            && connection.getContentEncoding() == null
            && body.length < connection.getContentLengthLong();
    if (isShort || !Bodies.endsProperly(body, contentType)) {
      throw new BadReply("The reply is truncated: it ends after " + body.length + " bytes.", null);
    }
  }

  private byte[] bodyOf(Message message) {
    try (InputStream transport = message.getContent(InputStream.class)) {
      byte[] body = Bodies.buffer(message, maxSize);
      if (body == null) {
        throw new BadReply(
            "The reply is larger than " + maxSize + " bytes. Raise maxMessageSize to accept it.",
            null);
      }
      return body;
    } catch (SocketTimeoutException e) {
      throw new Fault(e);
    } catch (IOException e) {
      throw new BadReply("The reply is truncated: " + e.getMessage() + ".", e);
    }
  }
}
