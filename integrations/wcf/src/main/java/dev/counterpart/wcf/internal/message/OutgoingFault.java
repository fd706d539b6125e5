package dev.counterpart.wcf.internal.message;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.MessageFault;
import dev.counterpart.wcf.internal.contract.DeclaredFault;
import java.util.Comparator;
import java.util.List;
import javax.xml.namespace.QName;
import org.apache.cxf.binding.soap.Soap11;
import org.apache.cxf.binding.soap.SoapFault;
import org.apache.cxf.binding.soap.SoapVersion;
import org.apache.cxf.ws.addressing.Names;
import org.w3c.dom.Element;

/** A fault that is meant for the caller, in the form in which CXF writes it. */
public final class OutgoingFault extends SoapFault {
  private static final long serialVersionUID = 1;

  private static final String DISPATCHER =
      "http://schemas.microsoft.com/net/2005/12/windowscommunicationfoundation/dispatcher";
  private static final String DISPATCHER_ACTION = DISPATCHER + "/fault";

  /** The action of a fault that has none of its own. */
  public static final String DEFAULT_ACTION = "http://www.w3.org/2005/08/addressing/soap/fault";

  private final String action;

  private OutgoingFault(MessageFault fault, List<QName> codes, String action) {
    super(fault.reason(), codes.get(0));
    codes.stream().skip(1).forEach(this::addSubCode);
    setLang(fault.language());
    this.action = action;
  }

  /**
   * Returns the fault to send for what a service threw.
   *
   * @throws SerializationException if the detail is not among the declared, or cannot be written
   */
  public static OutgoingFault of(
      MessageFault fault, List<DeclaredFault> declared, SoapVersion soap) {
    Object detail = fault.detail();
    DeclaredFault match =
        detail == null || detail instanceof Element ? null : declarationOf(detail, fault, declared);
    String action = match != null ? match.action() : DEFAULT_ACTION;
    var outgoing =
        new OutgoingFault(
            fault, FaultCodes.toSend(fault, soap), requireNonNullElse(fault.action(), action));
    if (match != null) {
      Element holder = outgoing.getOrCreateDetail();
      holder.appendChild(
          holder.getOwnerDocument().importNode(Dom.write(match.detail(), detail), true));
    } else if (detail instanceof Element holder) {
      outgoing.setDetail(selfContained(holder));
    }
    return outgoing;
  }

  /** Returns the fault that WCF sends for an exception whose content it keeps to itself. */
  public static OutgoingFault internalError(SoapVersion soap) {
    return standard(
        List.of(MessageFault.RECEIVER, new QName(DISPATCHER, "InternalServiceFault")),
        "The service could not process the request because of an internal error. Its log has the"
            + " cause.",
        DISPATCHER_ACTION,
        soap);
  }

  public static OutgoingFault unreadableRequest(String problem, SoapVersion soap) {
    return standard(
        List.of(MessageFault.SENDER, new QName(DISPATCHER, "DeserializationFailed")),
        "The service cannot read the request. " + problem,
        DISPATCHER_ACTION,
        soap);
  }

  public static OutgoingFault unknownAction(String reason, SoapVersion soap) {
    String addressing =
        soap instanceof Soap11
            ? "http://schemas.microsoft.com/ws/2005/05/addressing/none"
            : Names.WSA_NAMESPACE_NAME;
    return standard(
        List.of(MessageFault.SENDER, new QName(addressing, "ActionNotSupported")),
        reason,
        Names.WSA_DEFAULT_FAULT_ACTION,
        soap);
  }

  public String action() {
    return action;
  }

  private static OutgoingFault standard(
      List<QName> codes, String reason, String action, SoapVersion soap) {
    return of(new MessageFault(codes, reason, "en", null, action), List.of(), soap);
  }

  /** Prefers the fault with the same action, and then the one with the detail's own class. */
  private static DeclaredFault declarationOf(
      Object detail, MessageFault fault, List<DeclaredFault> declared) {
    return declared.stream()
        .filter(each -> each.detail().type().boxedClass().isInstance(detail))
        .min(
            Comparator.comparing((DeclaredFault each) -> !each.action().equals(fault.action()))
                .thenComparing(each -> each.detail().type().boxedClass() != detail.getClass()))
        .orElseThrow(
            () ->
                new SerializationException(
                    "The operation declares no fault with a detail of "
                        + detail.getClass().getName()
                        + "; add a @FaultContract for it."));
  }

  /** CXF writes only the children, so each must declare the prefixes that it uses. */
  private static Element selfContained(Element holder) {
    Element copy = Dom.copyOf(holder);
    for (Element child : DomChildren.of(copy)) {
      copy.replaceChild(copy.getOwnerDocument().importNode(Dom.copyOf(child), true), child);
    }
    return copy;
  }
}
