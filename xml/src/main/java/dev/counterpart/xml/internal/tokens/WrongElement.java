package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.Errors;
import java.util.Set;
import javax.xml.namespace.QName;

/** Reports an element that has another name than the expected one, with the likely remedy. */
public final class WrongElement {
  private static final Set<String> SOAP_NAMESPACES =
      Set.of(
          "http://schemas.xmlsoap.org/soap/envelope/", "http://www.w3.org/2003/05/soap-envelope");

  private WrongElement() {}

  public static boolean isSoapEnvelope(XmlInput in) {
    return in.localName().equals("Envelope") && SOAP_NAMESPACES.contains(in.namespace());
  }

  /**
   * Returns the error for the element that the input stands at.
   *
   * @param annotation what gives this element its name and namespace
   */
  public static SerializationException of(QName expected, XmlInput in, String annotation) {
    return Errors.expected(
        "the element " + Namespaces.describe(expected),
        describe(expected.getLocalPart(), in, annotation));
  }

  private static String describe(String expected, XmlInput in, String annotation) {
    String name = in.localName();
    String found = Namespaces.describe(in.name());
    if (isSoapEnvelope(in)) {
      return "a whole SOAP envelope; move an XMLStreamReader to the value's element inside the Body, and pass that reader to readObject";
    } else if (name.equals(expected)) {
      return found + "; correct the document, or the namespace in " + annotation;
    } else if (name.equalsIgnoreCase(expected)) {
      return ModelErrors.caseOnly(name, annotation);
    } else if (name.contains("KeyValuePairOf") && expected.contains("KeyValueOf")) {
      return found
          + "; the C# type is a list of KeyValuePair and not a dictionary, so declare a List<Map.Entry<K, V>> in place of the Map";
    } else if (name.contains("KeyValueOf") && expected.contains("KeyValuePairOf")) {
      return found
          + "; the C# type is a dictionary, so declare a Map in place of the list of Map.Entry";
    }
    return found + "; correct the document, or the name and namespace in " + annotation;
  }
}
