package dev.counterpart.wcf.internal.message;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.wcf.MessageFault;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.apache.cxf.binding.soap.Soap11;
import org.apache.cxf.binding.soap.Soap12;
import org.apache.cxf.binding.soap.SoapFault;
import org.apache.cxf.binding.soap.SoapVersion;

/** Translates fault codes between SOAP 1.2's, which are ours, and SOAP 1.1's, as WCF does. */
final class FaultCodes {
  private static final Map<QName, QName> IN_SOAP_11 =
      Map.of(
          MessageFault.SENDER,
          Soap11.getInstance().getSender(),
          MessageFault.RECEIVER,
          Soap11.getInstance().getReceiver(),
          Soap12.getInstance().getMustUnderstand(),
          Soap11.getInstance().getMustUnderstand(),
          Soap12.getInstance().getVersionMismatch(),
          Soap11.getInstance().getVersionMismatch());

  private FaultCodes() {}

  static List<QName> of(SoapFault received) {
    QName code = received.getFaultCode();
    List<QName> codes = new ArrayList<>();
    codes.add(
        IN_SOAP_11.entrySet().stream()
            .filter(pair -> pair.getValue().equals(code))
            .map(Map.Entry::getKey)
            .findAny()
            .orElse(requireNonNullElse(code, MessageFault.RECEIVER)));
    codes.addAll(requireNonNullElse(received.getSubCodes(), List.of()));
    return codes;
  }

  /** Returns the code and the subcodes to send. */
  static List<QName> toSend(MessageFault fault, SoapVersion soap) {
    List<QName> codes = new ArrayList<>(fault.codes());
    if (soap instanceof Soap11) {
      codes = List.of(IN_SOAP_11.getOrDefault(fault.code(), fault.code()));
    } else if (!codes.get(0).getNamespaceURI().equals(soap.getNamespace())) {
      codes.add(0, MessageFault.SENDER);
    }
    // CXF would write a name's own prefix without declaring it.
    return codes.stream()
        .map(code -> new QName(code.getNamespaceURI(), code.getLocalPart()))
        .toList();
  }
}
