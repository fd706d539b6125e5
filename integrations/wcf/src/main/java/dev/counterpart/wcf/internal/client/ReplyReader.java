package dev.counterpart.wcf.internal.client;

import dev.counterpart.wcf.internal.contract.MessageLayout;
import dev.counterpart.wcf.internal.contract.ServiceDescription;
import dev.counterpart.wcf.internal.contract.ServiceOperation;
import dev.counterpart.wcf.internal.message.MessageReader;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.interceptor.AbstractSoapInterceptor;
import org.apache.cxf.interceptor.Fault;
import org.apache.cxf.message.Exchange;
import org.apache.cxf.phase.Phase;
import org.jspecify.annotations.Nullable;

/** Reads a reply's values, and leaves them in the exchange. */
final class ReplyReader extends AbstractSoapInterceptor {
  record Reply(List<@Nullable Object> values) {}

  private final Set<QName> headerNames;

  ReplyReader(ServiceDescription contract) {
    super(Phase.UNMARSHAL);
    headerNames = contract.headerNames();
  }

  @Override
  public Set<QName> getUnderstoodHeaders() {
    return headerNames;
  }

  @Override
  public void handleMessage(SoapMessage message) {
    Exchange exchange = message.getExchange();
    MessageLayout layout = exchange.get(ServiceOperation.class).signature().reply();
    try {
      exchange.put(Reply.class, new Reply(Arrays.asList(MessageReader.read(message, layout))));
    } catch (XMLStreamException e) {
      throw new Fault(e);
    }
  }
}
