package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** DOM elements, read and written without recursion. */
public final class DomElements {
  private DomElements() {}

  /** Reads from an element's start to its end, into a document of its own. */
  public static Element read(XmlInput in) {
    Document document = newDocument();
    // The parser has checked the names, and the DOM's own checks take quadratic time.
    document.setStrictErrorChecking(false);
    Node parent = document.appendChild(startTag(in, document));
    var text = new StringBuilder();
    while (parent != document) {
      XmlInput.Token token = in.next();
      if (token == XmlInput.Token.TEXT) {
        in.checkLength(text.append(in.text()).length());
        continue;
      }
      if (!text.isEmpty()) {
        parent.appendChild(document.createTextNode(text.toString()));
        text.setLength(0);
      }
      if (token == XmlInput.Token.COMMENT) {
        parent.appendChild(document.createComment(in.text()));
      } else {
        parent =
            token == XmlInput.Token.START
                ? parent.appendChild(startTag(in, document))
                : parent.getParentNode();
      }
    }
    document.setStrictErrorChecking(true);
    return document.getDocumentElement();
  }

  public static void write(Element root, XmlOutput out, Limits limits) {
    Node node = root;
    while (true) {
      if (node instanceof Element element) {
        startTag(element, out);
        if (out.scope().depth() - 1 > limits.maxDepth()) {
          throw Errors.tooDeep(limits);
        }
      } else if (node instanceof org.w3c.dom.Text text) {
        out.text(text.getData());
      } else if (node instanceof org.w3c.dom.Comment comment) {
        out.comment(comment.getData());
      } else if (node instanceof org.w3c.dom.ProcessingInstruction instruction) {
        throw new SerializationException(
            "the processing instruction "
                + Errors.quote(instruction.getTarget())
                + " cannot be part of a data contract; remove it from the element");
      }
      Node next = node.getFirstChild();
      while (next == null) {
        if (node instanceof Element) {
          out.endElement();
        }
        if (node == root) {
          return;
        }
        next = node.getNextSibling();
        node = node.getParentNode();
      }
      node = next;
    }
  }

  /** Returns an attribute that belongs to no element. */
  public static Attr attribute(QName name, String value) {
    Attr attribute =
        newDocument()
            .createAttributeNS(
                orNull(name.getNamespaceURI()), qualified(name.getPrefix(), name.getLocalPart()));
    attribute.setValue(value);
    return attribute;
  }

  public static Document newDocument() {
    try {
      return DocumentBuilderFactory.newDefaultNSInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Element startTag(XmlInput in, Document document) {
    in.keep(1 + in.attributeCount());
    Element element =
        document.createElementNS(orNull(in.namespace()), qualified(in.prefix(), in.localName()));
    NamespaceScope scope = in.scope();
    for (int i = scope.firstOwn(); i < scope.size(); i++) {
      element.setAttributeNS(
          XMLConstants.XMLNS_ATTRIBUTE_NS_URI,
          scope.prefixAt(i).isEmpty() ? "xmlns" : "xmlns:" + scope.prefixAt(i),
          scope.namespaceAt(i));
    }
    for (int i = 0; i < in.attributeCount(); i++) {
      element.setAttributeNS(
          orNull(in.attributeNamespace(i)),
          qualified(in.attributePrefix(i), in.attributeLocalName(i)),
          in.attributeValue(i));
      if (in.attributeLocalName(i).equals("type")
          && in.attributeNamespace(i).equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI)) {
        keepPrefixOf(in.attributeValue(i), in, element);
      }
    }
    return element;
  }

  /** A type's prefix may be declared outside the element, which is about to stand alone. */
  private static void keepPrefixOf(String type, XmlInput in, Element element) {
    String prefix = type.substring(0, Math.max(type.indexOf(':'), 0)).strip();
    String namespace = prefix.isEmpty() ? null : in.namespaceOf(prefix);
    if (namespace != null) {
      element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns:" + prefix, namespace);
    }
  }

  /** A DOM that was built without namespaces has them only as xmlns attributes. */
  private static void startTag(Element element, XmlOutput out) {
    QName name = nameOf(element, element);
    out.startElement(name.getPrefix(), name.getLocalPart(), name.getNamespaceURI());
    out.keepVerbatim();
    NamedNodeMap attributes = element.getAttributes();
    for (boolean declarations : new boolean[] {true, false}) {
      for (int i = 0; i < attributes.getLength(); i++) {
        Node attribute = attributes.item(i);
        String raw = attribute.getNodeName();
        boolean declares = raw.equals("xmlns") || raw.startsWith("xmlns:");
        if (declares && declarations) {
          out.declare(
              raw.substring(Math.min(raw.length(), "xmlns:".length())), attribute.getNodeValue());
        } else if (!declares && !declarations) {
          QName full = nameOf(attribute, element);
          out.attribute(
              full.getPrefix(),
              full.getLocalPart(),
              full.getNamespaceURI(),
              ScalarKind.STRING,
              attribute.getNodeValue());
        }
      }
    }
  }

  private static QName nameOf(Node node, Element owner) {
    String raw = node.getNodeName();
    String prefix = raw.substring(0, Math.max(raw.indexOf(':'), 0));
    String namespace =
        prefix.equals(XMLConstants.XML_NS_PREFIX)
            ? XMLConstants.XML_NS_URI
            : node.getNamespaceURI();
    boolean mayBeDeclared = node.getLocalName() == null && (node == owner || !prefix.isEmpty());
    String declaration = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    for (Node at = owner;
        namespace == null && mayBeDeclared && at instanceof Element holder;
        at = at.getParentNode()) {
      namespace = holder.hasAttribute(declaration) ? holder.getAttribute(declaration) : null;
    }
    if (namespace == null && !prefix.isEmpty()) {
      throw new SerializationException("the prefix of " + Errors.quote(raw) + " is not declared");
    }
    return new QName(namespace, raw.substring(raw.indexOf(':') + 1), prefix);
  }

  private static String qualified(String prefix, String localName) {
    return prefix.isEmpty() ? localName : prefix + ":" + localName;
  }

  private static @Nullable String orNull(String namespace) {
    return namespace.isEmpty() ? null : namespace;
  }
}
