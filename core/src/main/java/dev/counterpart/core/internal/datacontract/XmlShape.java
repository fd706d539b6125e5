package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** An {@code XmlSerializable}, a DOM element or document, or an array of DOM nodes. */
public final class XmlShape extends Shape {
  static final QName ELEMENT = new QName(Namespaces.CLR + "System.Xml", "XmlElement");
  static final QName NODES = new QName(ELEMENT.getNamespaceURI(), "ArrayOfXmlNode");

  final @Nullable Operation constructor;

  XmlShape(QName name, Contract contract) {
    super(name, contract);
    this.constructor = contract instanceof ObjectContract object ? object.constructor() : null;
  }

  /** Returns whether a class stands for one element. A document stands for its root element. */
  public static boolean isElement(Class<?> type) {
    return type == Element.class || type == Document.class;
  }

  public boolean isElement() {
    return isElement(type().rawClass());
  }

  public boolean isNodes() {
    return type().rawClass() == Node[].class;
  }

  /** Returns an element that is the root of its document as a value of this type. */
  public Node fromElement(Element root) {
    return type().rawClass() == Document.class ? root.getOwnerDocument() : root;
  }

  public XmlSerializable newInstance() {
    return (XmlSerializable) Objects.requireNonNull(constructor).create();
  }

  @Override
  public QName rootName() {
    // .NET lets XmlRoot move the root element, by default to no namespace.
    XmlRoot root = Contract.of(type()).annotation(XmlRoot.class);
    if (root == null) {
      return name();
    }
    return new QName(
        root.namespace().equals(DataContract.DEFAULT_NAMESPACE) ? "" : root.namespace(),
        root.name().isEmpty() ? name().getLocalPart() : XmlNames.encode(root.name()));
  }

  @Override
  public boolean describes(Object value) {
    return isElement() || isNodes() || super.describes(value);
  }
}
