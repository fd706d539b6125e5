package dev.counterpart.generator;

/** Small schemas for the tests of imports and of bad input. */
final class Schemas {
  /** Declares {@code Part} in the namespace that {@link #importing} needs. */
  static final String PARTS =
      schema("urn:parts", "<xs:complexType name='Part'><xs:sequence/></xs:complexType>");

  private Schemas() {}

  static String schema(String namespace, String content) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' elementFormDefault='qualified'"
        + (namespace.isEmpty()
            ? ""
            : " xmlns='" + namespace + "' targetNamespace='" + namespace + "'")
        + (">" + content + "</xs:schema>");
  }

  /** Returns a WSDL whose type {@code Car} needs a schema at a location, which may be empty. */
  static String importing(String location) {
    String car =
        "<xs:import namespace='urn:parts'"
            + (location.isEmpty() ? "/>" : " schemaLocation='" + location + "'/>")
            + "<xs:complexType name='Car'><xs:sequence>"
            + "<xs:element name='Door' xmlns:p='urn:parts' type='p:Part'/>"
            + "</xs:sequence></xs:complexType>";
    return "<definitions xmlns='http://schemas.xmlsoap.org/wsdl/'><types>"
        + schema("urn:cars", car)
        + "</types></definitions>";
  }
}
