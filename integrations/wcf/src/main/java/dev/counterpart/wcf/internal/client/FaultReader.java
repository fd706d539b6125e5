package dev.counterpart.wcf.internal.client;

import dev.counterpart.wcf.FaultException;
import dev.counterpart.wcf.internal.contract.DeclaredFault;
import dev.counterpart.wcf.internal.contract.ServiceOperation;
import dev.counterpart.wcf.internal.endpoint.Addressing;
import dev.counterpart.wcf.internal.message.IncomingFaults;
import java.util.List;
import org.apache.cxf.binding.soap.SoapFault;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.interceptor.AbstractSoapInterceptor;
import org.apache.cxf.message.Exchange;
import org.apache.cxf.phase.Phase;

/**
 * Leaves a fault that the service sent in the exchange, apart from those that CXF raises itself.
 */
final class FaultReader extends AbstractSoapInterceptor {
  FaultReader() {
    super(Phase.POST_UNMARSHAL);
  }

  @Override
  public void handleMessage(SoapMessage message) {
    if (message.getContent(Exception.class) instanceof SoapFault received) {
      Exchange exchange = message.getExchange();
      List<DeclaredFault> declared = exchange.get(ServiceOperation.class).faults();
      exchange.put(
          FaultException.class,
          IncomingFaults.toException(received, message, Addressing.actionOf(message), declared));
    }
  }
}
