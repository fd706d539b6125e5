package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlSchemaForm;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.ScalarKind;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * An element, an attribute or text, with the type of its value.
 *
 * @param namespace that of the name in a document, which is empty if it is unqualified
 */
public record Accessor(
    String name, String namespace, Indirection value, Mapping mapping, boolean nillable) {
  /** The names are interned, as a parser's are, so that comparing them is quick. */
  static Accessor element(
      String name,
      String namespace,
      XmlSchemaForm form,
      Indirection value,
      Mapping mapping,
      boolean nillable) {
    return new Accessor(
        XmlNames.encode(name).intern(),
        form == XmlSchemaForm.UNQUALIFIED ? "" : namespace.intern(),
        value,
        mapping,
        nillable);
  }

  /** For text, and for a type that {@code xsi:type} names. */
  static Accessor unnamed(Indirection value, Mapping mapping) {
    return new Accessor("", "", value, mapping, false);
  }

  public QName qualifiedName() {
    return new QName(namespace, name);
  }

  boolean isText() {
    return name.isEmpty();
  }

  SimpleMapping simple() {
    return (SimpleMapping) mapping;
  }

  /** Returns the kind of a scalar that is declared as itself and has its usual text, or null. */
  @Nullable ScalarKind bareScalar() {
    return mapping instanceof ScalarMapping scalar
            && value.isDirect()
            && scalar.isUsual()
            && scalar.kind() != ScalarKind.QNAME
        ? scalar.kind()
        : null;
  }

  /** Returns what is written for an unwrapped scalar or enum. */
  Object toXml(Object unwrapped) {
    return simple().toXml(value.toHeld(unwrapped));
  }
}
