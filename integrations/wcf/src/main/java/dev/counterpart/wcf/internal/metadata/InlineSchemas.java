package dev.counterpart.wcf.internal.metadata;

import dev.counterpart.wcf.internal.message.DomChildren;
import dev.counterpart.xml.internal.schema.MessageSchemas;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamException;
import org.apache.cxf.staxutils.StaxUtils;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Makes exported schemas fit to stand side by side inside one WSDL. */
public final class InlineSchemas {
  private InlineSchemas() {}

  /** Returns the schemas without the file names by which they refer to each other. */
  public static List<Document> of(MessageSchemas schemas) {
    List<Document> documents = new ArrayList<>();
    for (String text : schemas.texts()) {
      Document document = parse(text);
      for (Element child : DomChildren.of(document.getDocumentElement())) {
        if (child.getLocalName().equals("include")) {
          document.getDocumentElement().removeChild(child);
        }
        child.removeAttribute("schemaLocation");
      }
      documents.add(document);
    }
    return documents;
  }

  private static Document parse(String text) {
    try {
      return StaxUtils.read(new StringReader(text));
    } catch (XMLStreamException e) {
      throw new IllegalStateException("An exported schema is not well-formed.", e);
    }
  }
}
