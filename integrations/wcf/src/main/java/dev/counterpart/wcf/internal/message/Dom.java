package dev.counterpart.wcf.internal.message;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.xml.internal.stax.ElementCodec;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamReader;
import org.apache.cxf.helpers.DOMUtils;
import org.apache.cxf.staxutils.StaxUtils;
import org.apache.cxf.staxutils.W3CDOMStreamWriter;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;

/** Moves values in and out of DOM, in which CXF holds headers and the details of faults. */
public final class Dom {
  private Dom() {}

  /** Even reading a DOM is not thread-safe. */
  public static Element copyOf(Element element) {
    synchronized (element.getOwnerDocument()) {
      Document document = DOMUtils.createDocument();
      var copy = (Element) document.appendChild(document.importNode(element, true));
      declareOuterPrefixes(element, copy);
      return copy;
    }
  }

  public static Element write(ElementCodec codec, @Nullable Object value) {
    var writer = new W3CDOMStreamWriter(DOMUtils.createDocument());
    codec.write(new ContentSink(writer, null), value);
    return writer.getDocument().getDocumentElement();
  }

  public static @Nullable Object read(ElementCodec codec, Element element, Includes includes) {
    XMLStreamReader reader = StaxUtils.createXMLStreamReader(copyOf(element));
    return codec.read(includes.resolvedIn(reader));
  }

  /** Declares a prefix on an element that does not declare it yet. */
  static void declare(Element element, String prefix, String namespace) {
    String name = prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix;
    boolean isOwn = prefix.equals(requireNonNullElse(element.getPrefix(), ""));
    if (!element.hasAttribute(name) && (!isOwn || namespace.equals(element.getNamespaceURI()))) {
      element.setAttributeNS(XMLConstants.XMLNS_ATTRIBUTE_NS_URI, name, namespace);
    }
  }

  /** An {@code xsi:type} may use a prefix that only the envelope declares. */
  private static void declareOuterPrefixes(Element original, Element copy) {
    for (Node at = original.getParentNode(); at instanceof Element; at = at.getParentNode()) {
      NamedNodeMap attributes = at.getAttributes();
      for (int i = 0; i < attributes.getLength(); i++) {
        Node attribute = attributes.item(i);
        if (XMLConstants.XMLNS_ATTRIBUTE_NS_URI.equals(attribute.getNamespaceURI())) {
          String prefix = attribute.getPrefix() == null ? "" : attribute.getLocalName();
          declare(copy, prefix, attribute.getNodeValue());
        }
      }
    }
  }
}
