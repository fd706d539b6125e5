package dev.counterpart.wcf;

import static java.util.Objects.requireNonNull;

import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * What a SOAP fault says, in either version of SOAP.
 *
 * @param codes the code and its subcodes, from the most general. SOAP 1.1 holds one code: the first
 *     subcode if there is one
 * @param reason the text for a person to read
 * @param language the language of the reason, such as {@code en-US}, or null if it is not stated
 * @param detail an object of a type that the operation declares, or else the DOM {@code Element} in
 *     which the fault holds its details, or null
 * @param action the fault's WS-Addressing action, or null for the one that its operation gives it
 */
public record MessageFault(
    List<QName> codes,
    String reason,
    @Nullable String language,
    @Nullable Object detail,
    @Nullable String action) {
  private static final String SOAP = "http://www.w3.org/2003/05/soap-envelope";

  /** The code of a fault that blames the request. SOAP 1.1 calls it {@code Client}. */
  public static final QName SENDER = new QName(SOAP, "Sender");

  /** The code of a fault that blames the service. SOAP 1.1 calls it {@code Server}. */
  public static final QName RECEIVER = new QName(SOAP, "Receiver");

  /**
   * Makes a fault.
   *
   * @throws IllegalArgumentException if there is no code
   */
  public MessageFault {
    codes = List.copyOf(requireNonNull(codes, "codes"));
    requireNonNull(reason, "reason");
    if (codes.isEmpty()) {
      throw new IllegalArgumentException("A fault needs a code, such as MessageFault.SENDER.");
    }
  }

  /** Returns the code as SOAP 1.1 has it: the first subcode, or the code if there is none. */
  public QName code() {
    return codes.get(Math.min(1, codes.size() - 1));
  }
}
