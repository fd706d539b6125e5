package dev.counterpart.wcf.internal.metadata;

import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import org.w3c.dom.Element;

/** An element of a WSDL that is being built. */
record WsdlNode(Element element) {
  static final String WSDL = "http://schemas.xmlsoap.org/wsdl/";

  /** Adds a child. Its prefix must be declared already. */
  WsdlNode add(String name) {
    Element child = element.getOwnerDocument().createElementNS(namespaceOf(name), name);
    element.appendChild(child);
    return new WsdlNode(child);
  }

  /** Adds a child with a {@code name} attribute. */
  WsdlNode add(String name, String named) {
    return add(name).set("name", named);
  }

  WsdlNode set(String name, String value) {
    element.setAttributeNS(name.contains(":") ? namespaceOf(name) : null, name, value);
    return this;
  }

  /** Sets an attribute that refers to something by name, declaring a prefix if it needs one. */
  WsdlNode set(String name, QName value) {
    String namespace = value.getNamespaceURI();
    String prefix = element.lookupPrefix(namespace);
    if (prefix == null && !namespace.isEmpty()) {
      prefix = "q";
      declare(prefix, namespace);
    }
    return set(name, (prefix == null ? "" : prefix + ":") + value.getLocalPart());
  }

  WsdlNode declare(String prefix, String namespace) {
    element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:" + prefix, namespace);
    return this;
  }

  private String namespaceOf(String name) {
    return element.lookupNamespaceURI(name.substring(0, name.indexOf(':')));
  }
}
