package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.datacontract.XmlShape;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.tokens.DomElements;
import dev.counterpart.xml.internal.tokens.DomNodes;
import dev.counterpart.xml.internal.tokens.TextRun;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.CDATASection;
import org.w3c.dom.Comment;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Reads the content of an element into DOM nodes: for a DOM member, or for an untyped Object. */
final class DomContent {
  /** The DOM types that a member may have, with the names of their twins. */
  private static final Map<Class<?>, String> TWINS =
      Map.of(
          Node.class,
          "XmlNode",
          Element.class,
          "XmlElement",
          Document.class,
          "XmlDocument",
          Text.class,
          "XmlText",
          CDATASection.class,
          "XmlCDataSection",
          Comment.class,
          "XmlComment");

  private DomContent() {}

  /** Returns the name of a DOM type's twin, or null for any other class. */
  static @Nullable String twinOf(Class<?> type) {
    return TWINS.get(type);
  }

  static boolean canHoldText(Class<?> type) {
    return twinOf(type) != null && type.isAssignableFrom(CDATASection.class);
  }

  /** Returns text as a node of a type that {@link #canHoldText}. */
  static Text textNode(Document owner, Class<?> type, String text, boolean isCData) {
    return isCData || type == CDATASection.class
        ? owner.createCDATASection(text)
        : owner.createTextNode(text);
  }

  /** Returns the root element of a document as a value of a DOM type. */
  static Node fromElement(Element root, Class<?> type) {
    Node node = type == Document.class ? root.getOwnerDocument() : root;
    if (!type.isInstance(node)) {
      throw Errors.expected("a DOM " + type.getSimpleName(), "an element");
    }
    return node;
  }

  /** Reads the one node inside a member's element, or null if there is none, as in .NET. */
  static @Nullable Node readNode(XmlInput in, Class<?> type) {
    List<Node> all = withoutIndentation(DomNodes.read(in, attribute -> false));
    List<Node> content = withoutComments(all);
    List<Node> nodes = content.isEmpty() && type.isAssignableFrom(Comment.class) ? all : content;
    if (nodes.isEmpty()) {
      return null;
    }
    Node first = nodes.get(0);
    boolean hasText = nodes.stream().anyMatch(Text.class::isInstance);
    if (canHoldText(type) && nodes.stream().allMatch(Text.class::isInstance)) {
      return textNode(
          first.getOwnerDocument(),
          type,
          textOf(nodes, in),
          nodes.stream().anyMatch(CDATASection.class::isInstance));
    } else if (nodes.size() > 1 || hasText) {
      throw Errors.expected(
          XmlShape.isElement(type) ? "one element" : "one DOM " + type.getSimpleName(),
          (hasText ? "text" : "a second") + "; to keep any content, declare the member as Object");
    }
    return first instanceof Element element ? fromElement(DomNodes.asRoot(element), type) : first;
  }

  /**
   * Reads an Object that has no type to go by. Text alone is a string, one element alone is that
   * element, and no content is a bare Object. Anything else is an array of nodes, as in .NET.
   *
   * @param keepsType whether the element has an {@code xsi:type} that names no known type
   */
  static Object readUntyped(XmlInput in, boolean keepsType) {
    List<Node> all =
        withoutIndentation(DomNodes.read(in, attribute -> isKept(attribute, keepsType)));
    List<Node> nodes = withoutComments(all);
    nodes.removeIf(
        node -> node instanceof Attr attribute && DomElements.prefixDeclaredBy(attribute) != null);
    if (nodes.isEmpty()) {
      return new Object();
    } else if (nodes.stream().allMatch(Text.class::isInstance)) {
      return textOf(nodes, in);
    }
    return nodes.size() == 1 && nodes.get(0) instanceof Element element
        ? DomNodes.asRoot(element)
        : all.toArray(Node[]::new);
  }

  /** The default namespace belongs to the element's own name, which the member gives. */
  private static boolean isKept(Attr attribute, boolean keepsType) {
    String namespace = Objects.requireNonNullElse(attribute.getNamespaceURI(), "");
    return MappingReader.isMark(namespace, attribute.getLocalName())
        ? keepsType && attribute.getLocalName().equals("type")
        : !attribute.getName().equals("xmlns");
  }

  /** White space is indentation unless the element has other text outside CDATA. */
  private static List<Node> withoutIndentation(List<Node> nodes) {
    Predicate<Node> isPlainText = node -> node.getNodeType() == Node.TEXT_NODE;
    if (nodes.stream().filter(isPlainText).allMatch(node -> TextRun.isSpace(node.getNodeValue()))) {
      nodes.removeIf(isPlainText);
    }
    return nodes;
  }

  private static List<Node> withoutComments(List<Node> nodes) {
    List<Node> rest = new ArrayList<>(nodes);
    rest.removeIf(Comment.class::isInstance);
    return rest;
  }

  private static String textOf(List<Node> nodes, XmlInput in) {
    var text = new StringBuilder();
    nodes.forEach(node -> in.checkLength(text.append(node.getNodeValue()).length()));
    return text.toString();
  }
}
