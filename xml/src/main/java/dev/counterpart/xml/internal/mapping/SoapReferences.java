package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.tokens.XmlInput;

/** Tells the references of SOAP encoding, which would otherwise be read as empty values. */
final class SoapReferences {
  private static final String SOAP_12_ENCODING = "http://www.w3.org/2003/05/soap-encoding";

  private SoapReferences() {}

  /** Returns whether an attribute looks like a reference, and the type has no member to take it. */
  static boolean isReference(XmlInput in, int attribute, Mapping declared) {
    String name = in.attributeLocalName(attribute);
    String namespace = in.attributeNamespace(attribute);
    boolean refers =
        name.equals("href")
            ? namespace.isEmpty() && in.attributeValue(attribute).startsWith("#")
            : name.equals("ref") && namespace.equals(SOAP_12_ENCODING);
    if (refers && declared instanceof StructMapping struct) {
      return struct.anyAttributeMember < 0 && struct.attributesNamed(name).isEmpty();
    }
    return refers && (declared instanceof SimpleMapping || declared instanceof ArrayMapping);
  }

  static SerializationException refusal(String target) {
    return Errors.expected(
        "a value in this element",
        "only a SOAP-encoded reference to "
            + Errors.quote(target)
            + "; XmlSerializer reads literal XML, so ask the service for document/literal messages, or use SoapFormatter for its documents. If the href is data, give it an @XmlAttribute member");
  }
}
