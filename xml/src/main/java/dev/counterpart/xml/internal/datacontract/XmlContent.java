package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.Limits;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.tokens.ContentWriter;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.DomNodes;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** Reads and writes the values that are XML themselves, inside the element that holds them. */
final class XmlContent {
  private XmlContent() {}

  /** Returns the DOM type that .NET knows without a declaration for a value, or null. */
  static @Nullable Class<?> builtInType(Object value) {
    return value instanceof Element || value instanceof Document
        ? Element.class
        : value instanceof Node[] ? Node[].class : null;
  }

  static Object read(XmlShape shape, XmlInput in, Limits limits) {
    if (shape.isNodes()) {
      return DomNodes.read(in, XmlContent::isData).toArray(Node[]::new);
    } else if (!shape.isElement()) {
      XmlSerializable value = shape.newInstance();
      TextXml.within(limits).readInto(value, in);
      return value;
    }
    Element element = in.nextElement() ? DomElements.read(in) : null;
    if (element == null || in.nextElement()) {
      throw Errors.expected("one element", element == null ? "none" : "a second");
    }
    return shape.fromElement(element);
  }

  static void write(XmlShape shape, Object value, XmlOutput out, Limits limits) {
    if (shape.isElement()) {
      DomElements.write((Node) value, out, limits);
      return;
    }
    out.keepVerbatim();
    if (shape.isNodes()) {
      DomNodes.write((Node[]) value, name -> isReserved(name.getNamespaceURI()), out, limits);
    } else {
      ContentWriter.write((XmlSerializable) value, out, limits);
    }
  }

  private static boolean isData(Attr attribute) {
    return DomElements.prefixDeclaredBy(attribute) == null
        && !isReserved(attribute.getNamespaceURI());
  }

  /** The serializer's own attributes are in these two namespaces. */
  private static boolean isReserved(@Nullable String namespace) {
    return Namespaces.INSTANCE.equals(namespace) || Namespaces.SERIALIZATION.equals(namespace);
  }
}
