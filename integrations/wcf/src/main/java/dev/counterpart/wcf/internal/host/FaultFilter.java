package dev.counterpart.wcf.internal.host;

import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.WcfHost;
import dev.counterpart.wcf.internal.contract.ServiceOperation;
import dev.counterpart.wcf.internal.message.OutgoingFault;
import java.io.IOException;
import org.apache.cxf.binding.soap.SoapFault;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.SoapVersion;
import org.apache.cxf.binding.soap.interceptor.AbstractSoapInterceptor;
import org.apache.cxf.interceptor.Fault;
import org.apache.cxf.phase.Phase;
import org.jspecify.annotations.Nullable;

/** Keeps what an unexpected exception says in the log, and away from the caller. */
final class FaultFilter extends AbstractSoapInterceptor {
  private static final System.Logger LOG = System.getLogger(WcfHost.class.getName());

  FaultFilter() {
    super(Phase.SETUP);
  }

  /** Logs an exception, and returns the fault to send in its place. */
  static OutgoingFault hidden(
      @Nullable Throwable thrown, @Nullable ServiceOperation operation, SoapVersion soap) {
    String call = operation == null ? "A request" : "The operation " + operation;
    LOG.log(System.Logger.Level.ERROR, call + " failed.", thrown);
    return OutgoingFault.internalError(soap);
  }

  /** Returns the fault for a request that is malformed, or does not fit the contract. */
  static OutgoingFault unreadable(Exception problem, SoapVersion soap) {
    // A cause means that the user's code threw, and its message is not for the caller.
    if (problem instanceof SerializationException && problem.getCause() != null) {
      LOG.log(System.Logger.Level.WARNING, "A request cannot be read.", problem);
      return OutgoingFault.unreadableRequest("The service's log has the cause.", soap);
    }
    return OutgoingFault.unreadableRequest(String.valueOf(problem.getMessage()), soap);
  }

  @Override
  public void handleMessage(SoapMessage message) {
    Exception thrown = message.getContent(Exception.class);
    // CXF refuses a request with these, and so do an application's own interceptors.
    if (thrown instanceof SoapFault
        || (thrown instanceof Fault fault
            && Fault.FAULT_CODE_CLIENT.equals(fault.getFaultCode()))) {
      return;
    }
    ServiceOperation operation = message.getExchange().get(ServiceOperation.class);
    Throwable cause =
        thrown instanceof Fault && thrown.getCause() != null ? thrown.getCause() : thrown;
    boolean isBadRequest =
        operation == null
            && (cause instanceof IOException || cause instanceof SerializationException);
    OutgoingFault replacement =
        isBadRequest
            ? unreadable((Exception) cause, message.getVersion())
            : hidden(cause, operation, message.getVersion());
    if (thrown instanceof Fault fault) {
      replacement.setStatusCode(fault.getStatusCode());
    }
    message.setContent(Exception.class, replacement);
  }
}
