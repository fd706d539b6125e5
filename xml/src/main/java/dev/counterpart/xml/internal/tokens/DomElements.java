package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Comment;
import org.w3c.dom.DOMImplementation;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;
import org.w3c.dom.Text;

/** DOM elements, read and written without recursion. */
public final class DomElements {
  private DomElements() {}

  /** Reads from an element's start to its end, into a document of its own. */
  public static Element read(XmlInput in) {
    Document document = newDocument();
    return (Element) document.appendChild(read(in, document));
  }

  /** The same, for an element that belongs to a document but has no parent. */
  static Element read(XmlInput in, Document document) {
    // The parser has checked the names, and the DOM's own checks take quadratic time.
    document.setStrictErrorChecking(false);
    Element root = startTag(in, document);
    var text = new DomText(in, document);
    for (Node parent = root; parent != null; ) {
      XmlInput.Token token = in.next();
      Text ended = text.next(token);
      if (ended != null) {
        parent.appendChild(ended);
      }
      if (token == XmlInput.Token.COMMENT) {
        parent.appendChild(document.createComment(in.text()));
      } else if (token == XmlInput.Token.START) {
        parent = parent.appendChild(startTag(in, document));
      } else if (token != XmlInput.Token.TEXT) {
        parent = parent.getParentNode();
      }
    }
    document.setStrictErrorChecking(true);
    return root;
  }

  /** Writes a node with all that is in it. As in .NET, a document stands for its root element. */
  public static void write(Node given, XmlOutput out, Limits limits) {
    Node root = given instanceof Document document ? document.getDocumentElement() : given;
    if (root == null) {
      throw Errors.expected("a DOM document with a root element", "an empty one");
    } else if (root instanceof Attr) {
      throw Errors.expected(
          "an element, text or a comment", "the DOM attribute " + Errors.quote(root.getNodeName()));
    }
    Node node = root;
    while (true) {
      if (node instanceof Element element) {
        startTag(element, out);
        if (out.scope().depth() - 1 > limits.maxDepth()) {
          throw Errors.tooDeep(limits);
        }
      } else if (node instanceof CDATASection section) {
        out.cdata(section.getData());
      } else if (node instanceof Text text) {
        out.text(text.getData());
      } else if (node instanceof Comment comment) {
        out.comment(comment.getData());
      } else if (node instanceof ProcessingInstruction instruction) {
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
    return attribute(newDocument(), name, value);
  }

  static Attr attribute(Document document, QName name, String value) {
    Attr attribute =
        document.createAttributeNS(
            orNull(name.getNamespaceURI()), qualified(name.getPrefix(), name.getLocalPart()));
    attribute.setValue(value);
    return attribute;
  }

  public static Document newDocument() {
    return Jdk.DOM.createDocument(null, null, null);
  }

  /** Looked up once and only when needed, because a DocumentBuilder is slow to make. */
  private static final class Jdk {
    static final DOMImplementation DOM = find();

    private static DOMImplementation find() {
      try {
        return DocumentBuilderFactory.newDefaultNSInstance()
            .newDocumentBuilder()
            .getDOMImplementation();
      } catch (ParserConfigurationException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private static Element startTag(XmlInput in, Document document) {
    in.keep(1 + in.attributeCount());
    Element element =
        document.createElementNS(orNull(in.namespace()), qualified(in.prefix(), in.localName()));
    List<Attr> attributes = attributesAt(in, document);
    attributes.forEach(element::setAttributeNodeNS);
    AttributeOrder.remember(element, attributes);
    return element;
  }

  /** Returns the declarations and then the attributes of the start tag that the input stands at. */
  static List<Attr> attributesAt(XmlInput in, Document document) {
    List<Attr> attributes = new ArrayList<>();
    NamespaceScope scope = in.scope();
    for (int i = scope.firstOwn(); i < scope.size(); i++) {
      attributes.add(declaration(document, scope.prefixAt(i), scope.namespaceAt(i)));
    }
    for (int i = 0; i < in.attributeCount(); i++) {
      var name =
          new QName(in.attributeNamespace(i), in.attributeLocalName(i), in.attributePrefix(i));
      String value = in.attributeValue(i);
      attributes.add(attribute(document, name, value));
      // A type's prefix may be declared outside the element, which is about to stand alone.
      String prefix =
          name.equals(XmlInput.TYPE)
              ? value.substring(0, Math.max(value.indexOf(':'), 0)).strip()
              : "";
      String namespace = prefix.isEmpty() ? null : in.namespaceOf(prefix);
      if (namespace != null && scope.indexOf(prefix) < scope.firstOwn()) {
        attributes.add(0, declaration(document, prefix, namespace));
      }
    }
    return attributes;
  }

  private static Attr declaration(Document document, String prefix, String namespace) {
    QName name =
        prefix.isEmpty()
            ? new QName(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, "xmlns")
            : new QName(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, prefix, "xmlns");
    return attribute(document, name, namespace);
  }

  /** A DOM that was built without namespaces has them only as xmlns attributes. */
  private static void startTag(Element element, XmlOutput out) {
    QName name = nameOf(element, element);
    out.startElement(name.getPrefix(), name.getLocalPart(), name.getNamespaceURI());
    out.keepVerbatim();
    writeAttributes(AttributeOrder.of(element), element, out);
  }

  /** Writes declarations first, so that the attributes get the prefixes that they ask for. */
  static void writeAttributes(List<Attr> attributes, @Nullable Element owner, XmlOutput out) {
    for (Attr attribute : attributes) {
      String prefix = prefixDeclaredBy(attribute);
      if (prefix != null
          && owner != null
          && out.scope().indexOf(prefix) >= out.scope().firstOwn()) {
        // The element's name has bound this prefix already.
        out.declareInPlace(prefix, attribute.getValue());
      } else if (prefix != null) {
        out.declare(prefix, attribute.getValue());
      }
    }
    for (Attr attribute : attributes) {
      if (prefixDeclaredBy(attribute) == null) {
        QName name = nameOf(attribute, owner);
        out.attribute(
            name.getPrefix(),
            name.getLocalPart(),
            name.getNamespaceURI(),
            ScalarKind.STRING,
            attribute.getValue());
      }
    }
  }

  /** Returns the prefix that an xmlns attribute declares, or null for any other attribute. */
  public static @Nullable String prefixDeclaredBy(Attr attribute) {
    String raw = attribute.getName();
    return raw.equals("xmlns")
        ? ""
        : raw.startsWith("xmlns:") ? raw.substring("xmlns:".length()) : null;
  }

  static QName nameOf(Node node, @Nullable Element owner) {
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
