package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.plan.Indirection;
import javax.xml.namespace.QName;

/**
 * An element, an attribute or text, with the type of its value.
 *
 * @param namespace that of the name in a document, which is empty if it is unqualified
 */
public record Accessor(
    String name, String namespace, Indirection value, Mapping mapping, boolean nillable) {
  QName qualifiedName() {
    return new QName(namespace, name);
  }

  SimpleMapping simple() {
    return (SimpleMapping) mapping;
  }
}
