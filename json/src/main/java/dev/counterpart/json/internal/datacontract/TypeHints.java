package dev.counterpart.json.internal.datacontract;

import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.json.internal.tokens.Name;
import javax.xml.namespace.QName;

/**
 * The {@code __type} property: a contract's name, a colon and its namespace, with the usual start
 * of that as {@code #}.
 */
final class TypeHints {
  static final Name NAME = new Name("__type");

  private TypeHints() {}

  static String format(QName type) {
    String namespace = type.getNamespaceURI();
    if (namespace.startsWith(Namespaces.CLR)) {
      namespace = "#" + namespace.substring(Namespaces.CLR.length());
    } else if (namespace.startsWith("#") || namespace.startsWith("\\")) {
      namespace = "\\" + namespace;
    }
    return namespace.isEmpty() ? type.getLocalPart() : type.getLocalPart() + ":" + namespace;
  }

  static QName parse(String hint) {
    QName split = split(hint);
    String namespace = split.getNamespaceURI();
    return new QName(
        namespace.startsWith("#")
            ? Namespaces.CLR + namespace.substring(1)
            : namespace.startsWith("\\") ? namespace.substring(1) : namespace,
        split.getLocalPart());
  }

  /** Reads {@code name:namespace}, which is also how a QName is spelled. */
  static QName split(String text) {
    int colon = text.indexOf(':');
    return colon < 0
        ? new QName(text)
        : new QName(text.substring(colon + 1), text.substring(0, colon));
  }
}
