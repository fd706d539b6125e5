package dev.counterpart.wcf.internal.endpoint;

import dev.counterpart.wcf.internal.contract.ServiceOperation;
import dev.counterpart.wcf.internal.message.OutgoingFault;
import org.apache.cxf.Bus;
import org.apache.cxf.endpoint.Endpoint;
import org.apache.cxf.message.Exchange;
import org.apache.cxf.message.Message;
import org.apache.cxf.phase.AbstractPhaseInterceptor;
import org.apache.cxf.phase.Phase;
import org.apache.cxf.ws.addressing.AddressingProperties;
import org.apache.cxf.ws.addressing.ContextUtils;
import org.apache.cxf.ws.addressing.MAPAggregator;
import org.apache.cxf.ws.addressing.Names;
import org.apache.cxf.ws.addressing.WSAddressingFeature;
import org.apache.cxf.ws.addressing.soap.MAPCodec;
import org.jspecify.annotations.Nullable;

/** Tells CXF's WS-Addressing the actions that WCF gives to messages. */
public final class Addressing extends AbstractPhaseInterceptor<Message> {
  private Addressing() {
    super(Phase.PRE_LOGICAL);
    addBefore(MAPAggregator.class.getName());
  }

  static void enable(Endpoint endpoint, Bus bus) {
    var feature = new WSAddressingFeature();
    // Otherwise a request could make a host send its reply to any address.
    feature.setResponses(WSAddressingFeature.AddressingResponses.ANONYMOUS);
    feature.initialize(endpoint, bus);
    endpoint.getOutInterceptors().add(new Addressing());
    endpoint.getOutFaultInterceptors().add(new Addressing());
  }

  /** Returns the action in the headers of a message that was received, or null. */
  public static @Nullable String actionOf(Message message) {
    AddressingProperties headers = ContextUtils.retrieveMAPs(message, false, false, false);
    return headers == null || headers.getAction() == null ? null : headers.getAction().getValue();
  }

  /** Drops a request that CXF would go on keeping for a reply that will not come. */
  public static void forget(Exchange exchange) {
    Message request = exchange.getOutMessage();
    AddressingProperties headers =
        request == null ? null : ContextUtils.retrieveMAPs(request, false, true, false);
    if (headers != null && headers.getMessageID() != null) {
      MAPCodec.getInstance(exchange.getBus())
          .getUncorrelatedExchanges()
          .remove(headers.getMessageID().getValue());
    }
  }

  @Override
  public void handleMessage(Message message) {
    boolean isRequest = isRequestor(message);
    String action = actionToSend(message, isRequest);
    // An application may give a request's headers itself, in CXF's request context.
    if (action == null
        || (isRequest && ContextUtils.retrieveMAPs(message, true, true, false) != null)) {
      return;
    }
    var headers = new AddressingProperties();
    headers.setAction(ContextUtils.getAttributedURI(action));
    headers.getMustUnderstand().add(Names.WSA_ACTION_QNAME);
    if (isRequest) {
      headers.getMustUnderstand().add(Names.WSA_TO_QNAME);
    } else {
      relate(headers, message.getExchange().getInMessage());
    }
    ContextUtils.storeMAPs(headers, message, true, isRequest, isRequest);
  }

  /** Ties a reply to its request, which CXF does not do for a fault that precedes dispatch. */
  private static void relate(AddressingProperties reply, Message request) {
    AddressingProperties asked = ContextUtils.retrieveMAPs(request, false, false, false);
    if (asked == null) {
      return;
    }
    if (asked.getMessageID() != null) {
      reply.setRelatesTo(ContextUtils.getRelatesTo(asked.getMessageID().getValue()));
    }
    // CXF may send even the fault that refuses another address to that address.
    if (!ContextUtils.isGenericAddress(asked.getFaultTo())) {
      asked.setFaultTo(null);
    }
    if (!ContextUtils.isGenericAddress(asked.getReplyTo())) {
      asked.setReplyTo(null);
    }
  }

  private static @Nullable String actionToSend(Message message, boolean isRequest) {
    Exception failure = message.getContent(Exception.class);
    if (failure != null) {
      return failure instanceof OutgoingFault fault ? fault.action() : OutgoingFault.DEFAULT_ACTION;
    }
    ServiceOperation operation = message.getExchange().get(ServiceOperation.class);
    if (operation == null || (!isRequest && operation.isOneWay())) {
      return null;
    }
    return isRequest ? operation.action() : operation.replyAction();
  }
}
