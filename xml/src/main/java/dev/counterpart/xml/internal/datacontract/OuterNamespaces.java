package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** The declarations that are in force where the caller's StAX writer stands. */
public final class OuterNamespaces {
  private OuterNamespaces() {}

  /**
   * Tells an output the default namespace, and the one-letter prefixes, which are the ones that it
   * picks. A repairing writer may refuse to bind one of them again.
   */
  public static void inherit(XMLStreamWriter writer, XmlOutput out) {
    if (bindings(writer).isEmpty()) {
      return;
    }
    endPendingTag(writer);
    bindings(writer)
        .forEach(
            (prefix, namespace) -> {
              if (prefix.isEmpty()) {
                out.inherit(namespace);
              } else {
                out.scope().bind(prefix, namespace);
              }
            });
  }

  private static Map<String, String> bindings(XMLStreamWriter writer) {
    Map<String, String> bound = new LinkedHashMap<>();
    NamespaceContext around = writer.getNamespaceContext();
    for (String prefix : ",a,b,c,d,e,f,g,h,i,j,k,l,m,n,o,p,q,r,s,t,u,v,w,x,y,z".split(",", -1)) {
      String namespace = around == null ? null : around.getNamespaceURI(prefix);
      if (namespace != null && !namespace.isEmpty()) {
        bound.put(prefix, namespace);
      }
    }
    return bound;
  }

  /** An empty element's declarations stay in the writer's scope until something follows it. */
  private static void endPendingTag(XMLStreamWriter writer) {
    try {
      writer.writeCharacters("");
    } catch (XMLStreamException e) {
      throw e.getCause() instanceof IOException failure
          ? new UncheckedIOException(failure)
          : new SerializationException(
              "the XML writer refused: " + Errors.abridged(e.getMessage()), e);
    }
  }
}
