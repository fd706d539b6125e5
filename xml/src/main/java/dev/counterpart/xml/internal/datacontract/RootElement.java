package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.internal.datacontract.DataContracts;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.Shape;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.internal.text.XmlNames;
import javax.xml.namespace.QName;

/** The name of a document's root element. */
public record RootElement(String name, String namespace, boolean overridden) {
  public static RootElement of(DataContracts contracts) {
    QName own = contracts.root().shape().rootName();
    String name = contracts.settings().rootName();
    String namespace = contracts.settings().rootNamespace();
    String ownNamespace =
        Namespaces.isBuiltIn(own.getNamespaceURI())
            ? Namespaces.SERIALIZATION
            : own.getNamespaceURI();
    // As in .NET, a name that is given without a namespace has none.
    return new RootElement(
        name == null ? own.getLocalPart() : XmlNames.encode(name),
        namespace != null ? namespace : name != null ? "" : ownNamespace,
        name != null || namespace != null);
  }

  /** Returns whether the root is a DOM element that stands for itself, whatever its name. */
  public boolean isAbsent(Shape shape) {
    return !overridden && shape instanceof XmlShape xml && xml.isElement();
  }
}
