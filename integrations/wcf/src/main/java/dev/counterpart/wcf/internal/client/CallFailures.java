package dev.counterpart.wcf.internal.client;

import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.CommunicationException;
import dev.counterpart.wcf.FaultException;
import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.endpoint.Options;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.util.Locale;
import javax.xml.stream.XMLStreamException;
import org.apache.cxf.message.Exchange;
import org.apache.cxf.transport.http.HTTPException;
import org.jspecify.annotations.Nullable;

/**
 * Finds the cause among CXF's exceptions, and gives the caller one of ours.
 *
 * @param call the operation and the address
 */
record CallFailures(String call, WcfBinding binding, Options options, Exchange exchange) {
  RuntimeException explain(Exception failure) {
    FaultException fault = exchange.get(FaultException.class);
    if (fault != null) {
      return fault;
    }
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof BadReply) {
        return failed(String.valueOf(cause.getMessage()), cause.getCause());
      } else if (cause instanceof SocketTimeoutException) {
        return failed(timedOut(cause), cause);
      } else if (cause instanceof HTTPException) {
        return failed(HttpProblems.describe(exchange, binding, new byte[0]), cause);
      } else if (cause instanceof XMLStreamException && hasResponse()) {
        return failed("The reply cannot be read as XML. " + cause.getMessage(), cause);
      } else if (cause instanceof SerializationException problem) {
        String step =
            hasResponse()
                ? "The reply of " + call + " cannot be read. "
                : "The request of " + call + " cannot be written. ";
        return new SerializationException(
            step + problem.getMessage(), problem.path(), problem.getCause());
      } else if (cause instanceof IOException && !hasResponse()) {
        return failed("The connection failed with " + innermost(cause) + ".", cause);
      }
    }
    return failure instanceof IOException
        ? noReply()
        : failed(String.valueOf(failure.getMessage()), failure);
  }

  CommunicationException noReply() {
    return failed(
        "The server answered with HTTP "
            + HttpProblems.statusOf(exchange)
            + ", but with no reply to this request. If the operation is one-way, mark it isOneWay.",
        null);
  }

  private boolean hasResponse() {
    return HttpProblems.statusOf(exchange) > 0;
  }

  private String timedOut(Throwable cause) {
    boolean wasConnecting =
        String.valueOf(innermost(cause).getMessage())
            .toLowerCase(Locale.ROOT)
            .startsWith("connect");
    return wasConnecting
        ? "It timed out after "
            + options.connectTimeout().toMillis()
            + " ms without a connection. The setting is connectTimeout."
        : "It timed out after "
            + options.receiveTimeout().toMillis()
            + " ms of waiting for the reply. The setting is receiveTimeout.";
  }

  /** CXF wraps an I/O failure in a copy whose message has the whole address. */
  private static Throwable innermost(Throwable failure) {
    return failure.getCause() instanceof IOException inner ? innermost(inner) : failure;
  }

  private CommunicationException failed(String problem, @Nullable Throwable cause) {
    return new CommunicationException(
        "The call of " + call + " failed. " + problem, HttpProblems.statusOf(exchange), cause);
  }
}
