package dev.counterpart.wcf.internal.message;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.FaultException;
import dev.counterpart.wcf.MessageFault;
import dev.counterpart.wcf.internal.contract.DeclaredFault;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.cxf.binding.soap.SoapFault;
import org.apache.cxf.helpers.DOMUtils;
import org.apache.cxf.message.Message;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Turns a fault that CXF has read into the exception that its operation declares. */
public final class IncomingFaults {
  /** Makes CXF note the envelope's declarations, which its copy of a detail leaves behind. */
  public static final String KEEP_PREFIXES = "org.apache.cxf.binding.soap.addNamespaceContext";

  private static final String KEPT_PREFIXES = "soap.body.ns.context";

  private IncomingFaults() {}

  public static FaultException toException(
      SoapFault received, Message message, @Nullable String action, List<DeclaredFault> declared) {
    Element holder = received.hasDetails() ? detailOf(received, message) : null;
    Function<@Nullable Object, MessageFault> withDetail =
        detail ->
            new MessageFault(
                FaultCodes.of(received),
                requireNonNullElse(received.getReason(), ""),
                received.getLang() == null || received.getLang().isEmpty()
                    ? null
                    : received.getLang(),
                detail,
                action);
    var plain = new FaultException(withDetail.apply(holder));
    for (Element child : holder == null ? List.<Element>of() : DomChildren.of(holder)) {
      for (DeclaredFault fault : declared) {
        if (fault.detail().name().equals(DOMUtils.getElementQName(child))) {
          try {
            var includes = new Includes(message.getAttachments());
            return fault.toException(withDetail.apply(Dom.read(fault.detail(), child, includes)));
          } catch (SerializationException e) {
            // The caller still needs the code and the reason, and gets the detail as XML.
            plain.addSuppressed(e);
          }
        }
      }
    }
    return plain;
  }

  private static Element detailOf(SoapFault received, Message message) {
    Element holder = Dom.copyOf(received.getDetail());
    if (message.get(KEPT_PREFIXES) instanceof Map<?, ?> outer) {
      outer.forEach(
          (prefix, namespace) ->
              Dom.declare(holder, Objects.toString(prefix, ""), (String) namespace));
    }
    return holder;
  }
}
