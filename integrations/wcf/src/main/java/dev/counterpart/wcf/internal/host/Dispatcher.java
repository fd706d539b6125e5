package dev.counterpart.wcf.internal.host;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.internal.contract.ServiceDescription;
import dev.counterpart.wcf.internal.contract.ServiceOperation;
import dev.counterpart.wcf.internal.contract.Signature;
import dev.counterpart.wcf.internal.endpoint.Addressing;
import dev.counterpart.wcf.internal.endpoint.Endpoints;
import dev.counterpart.wcf.internal.message.MessageReader;
import dev.counterpart.wcf.internal.message.OutgoingFault;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import org.apache.cxf.binding.soap.SoapMessage;
import org.apache.cxf.binding.soap.interceptor.AbstractSoapInterceptor;
import org.apache.cxf.binding.soap.interceptor.SoapActionInInterceptor;
import org.apache.cxf.message.Exchange;
import org.apache.cxf.message.MessageContentsList;
import org.apache.cxf.phase.Phase;
import org.apache.cxf.service.model.BindingOperationInfo;
import org.jspecify.annotations.Nullable;

/** Chooses the operation by the request's action, as WCF does, and reads its arguments. */
final class Dispatcher extends AbstractSoapInterceptor {
  private static final int LONGEST_ACTION_SHOWN = 200;

  private final ServiceDescription contract;
  private final Map<String, List<ServiceOperation>> byAction;
  private final Set<QName> headerNames;

  Dispatcher(ServiceDescription contract) {
    super(Phase.UNMARSHAL);
    this.contract = contract;
    this.byAction =
        contract.operations().stream().collect(Collectors.groupingBy(ServiceOperation::action));
    this.headerNames = contract.headerNames();
    byAction.values().forEach(Dispatcher::checkDistinct);
  }

  @Override
  public Set<QName> getUnderstoodHeaders() {
    return headerNames;
  }

  @Override
  public void handleMessage(SoapMessage request) {
    Exchange exchange = request.getExchange();
    try {
      ServiceOperation operation = operationOf(request);
      Signature signature = operation.signature();
      @Nullable Object[] arguments =
          signature.toArguments(MessageReader.read(request, signature.request()));
      request.setContent(List.class, new MessageContentsList(arguments));
      exchange.put(ServiceOperation.class, operation);
      exchange.put(BindingOperationInfo.class, Endpoints.infoOf(operation, exchange.getEndpoint()));
      // Until here, even the caller of a one-way operation is told of a bad request.
      exchange.setOneWay(operation.isOneWay());
    } catch (SerializationException | XMLStreamException e) {
      throw FaultFilter.unreadable(e, request.getVersion());
    }
  }

  private ServiceOperation operationOf(SoapMessage request) throws XMLStreamException {
    String addressed = Addressing.actionOf(request);
    String action =
        requireNonNullElse(
            addressed != null ? addressed : SoapActionInInterceptor.getSoapAction(request), "");
    List<ServiceOperation> candidates = byAction.getOrDefault(action.strip(), List.of());
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    QName first = MessageReader.firstElement(request);
    for (ServiceOperation candidate : candidates) {
      if (Objects.equals(first, candidate.signature().request().firstElement())) {
        return candidate;
      }
    }
    throw OutgoingFault.unknownAction(
        "The contract "
            + contract.name()
            + " has no operation with the action \""
            + action.substring(0, Math.min(action.length(), LONGEST_ACTION_SHOWN))
            + (candidates.isEmpty() ? "\"" : "\" and this body")
            + ". Check that the client has the same contract name, namespace and operation.",
        request.getVersion());
  }

  /** Operations may share an action, as in some ASMX services, if their bodies tell them apart. */
  private static void checkDistinct(List<ServiceOperation> sharing) {
    long bodies =
        sharing.stream().map(each -> each.signature().request().firstElement()).distinct().count();
    if (bodies < sharing.size()) {
      throw new InvalidContractException(
          "A host cannot tell the operations "
              + sharing
              + " apart; give each an action of its own");
    }
  }
}
