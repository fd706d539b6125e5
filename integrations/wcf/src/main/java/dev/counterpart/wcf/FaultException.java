package dev.counterpart.wcf;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * A SOAP fault. A client throws it when the service answers with one, and a service throws it to
 * send one.
 *
 * <p>A subclass stands for one declared fault when an operation names it in its {@code throws}
 * clause. It needs a public constructor that takes a {@link MessageFault}, and it overrides {@link
 * #detail()} to return the type that the operation's {@code @FaultContract} gives.
 */
public class FaultException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** A detail need not be serializable. */
  private final transient @Nullable MessageFault fault;

  /** Makes a fault that blames the request, with no detail. */
  public FaultException(String reason) {
    this(new MessageFault(List.of(MessageFault.SENDER), reason, null, null, null));
  }

  /** Makes a fault with a code of the service's own, and no detail. */
  public FaultException(QName code, String reason) {
    this(new MessageFault(List.of(requireNonNull(code, "code")), reason, null, null, null));
  }

  /** Makes a fault that blames the request, with a detail that the operation declares. */
  public FaultException(String reason, Object detail) {
    this(
        new MessageFault(
            List.of(MessageFault.SENDER), reason, null, requireNonNull(detail, "detail"), null));
  }

  /** Makes a fault with any content. */
  public FaultException(MessageFault fault) {
    super(requireNonNull(fault, "fault").reason());
    this.fault = fault;
  }

  /** Returns all that the fault says. Java serialization keeps only its reason. */
  public final MessageFault fault() {
    return fault != null
        ? fault
        : new MessageFault(
            List.of(MessageFault.RECEIVER), String.valueOf(getMessage()), null, null, null);
  }

  /** Returns the fault's {@linkplain MessageFault#code() code}. */
  public final QName code() {
    return fault().code();
  }

  /** Returns the fault's {@linkplain MessageFault#detail() detail}, or null if it has none. */
  public @Nullable Object detail() {
    return fault().detail();
  }
}
