package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.namespace.QName;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** The attributes and children of one element as a list of DOM nodes: .NET's {@code XmlNode[]}. */
public final class DomNodes {
  private DomNodes() {}

  /**
   * Reads from an element's start to its end. The nodes share a document and have no parent.
   *
   * @param wanted chooses among the element's attributes and declarations
   */
  public static List<Node> read(XmlInput in, Predicate<Attr> wanted) {
    Document document = DomElements.newDocument();
    List<Node> nodes = new ArrayList<>();
    DomElements.attributesAt(in, document).stream().filter(wanted).forEach(nodes::add);
    in.keep(nodes.size());
    var text = new DomText(in, document);
    for (XmlInput.Token token = null; token != XmlInput.Token.END; ) {
      token = in.next();
      Text ended = text.next(token);
      if (ended != null) {
        nodes.add(ended);
      }
      if (token == XmlInput.Token.COMMENT) {
        in.keep(1);
        nodes.add(document.createComment(in.text()));
      } else if (token == XmlInput.Token.START) {
        nodes.add(DomElements.read(in, document));
      }
    }
    return nodes;
  }

  /**
   * Writes nodes into the element that has been started.
   *
   * @param reserved tells the attributes that the format writes itself
   */
  public static void write(Node[] nodes, Predicate<QName> reserved, XmlOutput out, Limits limits) {
    List<Attr> attributes = new ArrayList<>();
    Set<QName> names = new HashSet<>();
    for (int i = 0; i < nodes.length && nodes[i] instanceof Attr attribute; i++) {
      attributes.add(attribute);
      QName name =
          DomElements.prefixDeclaredBy(attribute) == null
              ? DomElements.nameOf(attribute, null)
              : null;
      if (name != null && (!names.add(name) || reserved.test(name))) {
        throw Errors.expected(
            "an attribute with a name of its own",
            Errors.quote(attribute.getName()) + ", which is taken; remove it from the array");
      }
    }
    DomElements.writeAttributes(attributes, null, out);
    for (int i = attributes.size(); i < nodes.length; i++) {
      if (nodes[i] == null || nodes[i] instanceof Attr) {
        throw Fault.inItem(
            Errors.expected(
                "an element, text or a comment",
                nodes[i] == null ? "null" : "an attribute; put the attributes first"),
            i);
      }
      DomElements.write(nodes[i], out, limits);
    }
  }

  /** Returns an element that {@link #read} gave as the root of its document. */
  public static Element asRoot(Element element) {
    return (Element) element.getOwnerDocument().appendChild(element);
  }
}
