package dev.counterpart.wcf.internal.endpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntConsumer;
import org.apache.cxf.interceptor.MessageSenderInterceptor;
import org.apache.cxf.message.Message;
import org.apache.cxf.phase.AbstractPhaseInterceptor;
import org.apache.cxf.phase.Phase;
import org.apache.cxf.transport.common.gzip.GZIPOutInterceptor;

/**
 * Holds a message until it is complete, as WCF's buffered mode does. A value that cannot be written
 * then sends nothing from a client, and a whole fault from a host.
 */
public final class SendBuffer extends AbstractPhaseInterceptor<Message> {
  /** A property of a message: an {@code IntConsumer} that is told its length before it is sent. */
  public static final String ON_LENGTH = SendBuffer.class.getName() + ".onLength";

  SendBuffer() {
    super(Phase.PREPARE_SEND);
    addAfter(MessageSenderInterceptor.class.getName());
    addBefore(GZIPOutInterceptor.class.getName());
  }

  @Override
  public void handleMessage(Message message) {
    OutputStream transport = message.getContent(OutputStream.class);
    if (transport == null) {
      return;
    }
    // A host would otherwise label its reply with the request's charset.
    message.put(Message.ENCODING, UTF_8.name());
    message.setContent(
        OutputStream.class,
        new ByteArrayOutputStream() {
          private boolean sent;

          @Override
          public void close() throws IOException {
            if (sent) {
              return;
            }
            sent = true;
            if (message.get(ON_LENGTH) instanceof IntConsumer listener) {
              listener.accept(size());
            }
            writeTo(transport);
            transport.close();
          }
        });
  }
}
