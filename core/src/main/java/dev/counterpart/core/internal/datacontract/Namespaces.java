package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.internal.text.Errors;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;

/** The namespaces that .NET's data contracts use. */
public final class Namespaces {
  public static final String SCHEMA = XMLConstants.W3C_XML_SCHEMA_NS_URI;
  public static final String INSTANCE = XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI;
  public static final String SERIALIZATION = "http://schemas.microsoft.com/2003/10/Serialization/";
  public static final String ARRAYS = SERIALIZATION + "Arrays";

  /** A C# namespace after this makes a contract's default namespace. */
  public static final String CLR = "http://schemas.datacontract.org/2004/07/";

  private Namespaces() {}

  public static boolean isBuiltIn(String namespace) {
    return namespace.equals(SCHEMA) || namespace.equals(SERIALIZATION);
  }

  /** Describes a namespace for an error. */
  public static String describe(String namespace) {
    return namespace.isEmpty()
        ? "no namespace"
        : "the namespace \"" + Errors.abridged(namespace) + "\"";
  }

  /** Describes a name for an error. */
  public static String describe(QName name) {
    return Errors.quote(name.getLocalPart()) + " in " + describe(name.getNamespaceURI());
  }
}
