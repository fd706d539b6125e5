package dev.counterpart.generator.internal.io;

import dev.counterpart.generator.GeneratorException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses XML with no DTD and a bounded depth, and finds elements in it. */
public final class Xml {
  private static final int MAX_DEPTH = 200;

  private Xml() {}

  /** Returns the root element. The label names the document in an error. */
  public static Element parse(byte[] bytes, String label) {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      factory.setAttribute("jdk.xml.maxElementDepth", MAX_DEPTH);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // Without a handler, the parser also prints each error.
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new ByteArrayInputStream(bytes)).getDocumentElement();
    } catch (SAXParseException e) {
      String place = " (line " + e.getLineNumber() + ", column " + e.getColumnNumber() + ")";
      throw new GeneratorException(label + place + ": cannot be read as XML: " + e.getMessage(), e);
    } catch (SAXException | IOException e) {
      throw new GeneratorException(label + ": cannot be read as XML: " + e, e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("The JDK's XML parser lacks a standard feature", e);
    }
  }

  public static List<Element> children(Element parent) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element child) {
        children.add(child);
      }
    }
    return children;
  }

  public static List<Element> children(Element parent, String localName) {
    return children(parent).stream().filter(each -> localName.equals(each.getLocalName())).toList();
  }

  public static boolean is(Element element, String namespace, String localName) {
    return namespace.equals(element.getNamespaceURI()) && localName.equals(element.getLocalName());
  }
}
