package dev.counterpart.wcf.internal.host;

import org.apache.cxf.message.Message;
import org.apache.cxf.phase.AbstractPhaseInterceptor;
import org.apache.cxf.phase.Phase;

/** Drops a reply that cannot be written. CXF would add the fault to what has been written of it. */
final class FailedReply extends AbstractPhaseInterceptor<Message> {
  FailedReply() {
    super(Phase.SETUP);
  }

  @Override
  public void handleMessage(Message reply) {}

  @Override
  public void handleFault(Message reply) {
    reply.getExchange().setOutMessage(null);
  }
}
