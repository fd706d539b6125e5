package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.internal.io.Xml;
import dev.counterpart.generator.internal.model.Doc;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.ws.commons.schema.XmlSchemaAnnotated;
import org.apache.ws.commons.schema.XmlSchemaAnnotationItem;
import org.apache.ws.commons.schema.XmlSchemaAppInfo;
import org.apache.ws.commons.schema.XmlSchemaDocumentation;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Reads a declaration's annotations: its documentation, and what .NET's exporter notes there. */
final class AppInfo {
  private AppInfo() {}

  /** Returns one of the exporter's elements, such as {@code IsDictionary}, or null. */
  static @Nullable Element find(XmlSchemaAnnotated declaration, String localName) {
    for (XmlSchemaAnnotationItem item : itemsOf(declaration)) {
      if (item instanceof XmlSchemaAppInfo info) {
        for (Node node : nodesOf(info.getMarkup())) {
          if (node instanceof Element element
              && Xml.is(element, Namespaces.SERIALIZATION, localName)) {
            return element;
          }
        }
      }
    }
    return null;
  }

  static boolean isTrue(XmlSchemaAnnotated declaration, String localName) {
    Element flag = find(declaration, localName);
    return flag != null && flag.getTextContent().strip().matches("true|1");
  }

  static Doc documentation(XmlSchemaAnnotated declaration) {
    Doc doc = Doc.NONE;
    for (XmlSchemaAnnotationItem item : itemsOf(declaration)) {
      if (item instanceof XmlSchemaDocumentation text) {
        doc =
            doc.plus(
                Doc.of(
                    nodesOf(text.getMarkup()).stream()
                        .map(Node::getTextContent)
                        .collect(Collectors.joining())));
      }
    }
    return doc;
  }

  private static List<XmlSchemaAnnotationItem> itemsOf(XmlSchemaAnnotated declaration) {
    return declaration.getAnnotation() == null ? List.of() : declaration.getAnnotation().getItems();
  }

  private static List<Node> nodesOf(@Nullable NodeList nodes) {
    return nodes == null
        ? List.of()
        : IntStream.range(0, nodes.getLength()).mapToObj(nodes::item).toList();
  }
}
