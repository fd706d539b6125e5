package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/**
 * A start tag from a user's code. StAX lets an element be named first and put in a namespace by a
 * later declaration, so such a tag is held until it is complete.
 */
final class HeldStartTag {
  private final XmlOutput out;
  private final Set<QName> attributeNames = new HashSet<>();
  private final List<Runnable> heldParts = new ArrayList<>();
  private @Nullable String heldName;
  private String heldNamespace = "";

  HeldStartTag(XmlOutput out) {
    this.out = out;
  }

  /**
   * @param namespace null for the default namespace, whatever that turns out to be
   */
  void start(String prefix, String localName, @Nullable String namespace) {
    attributeNames.clear();
    if (namespace != null) {
      out.startElement(prefix, localName, namespace);
    } else {
      heldName = localName;
      heldNamespace = Objects.requireNonNull(out.scope().namespaceOf(""));
    }
  }

  void attribute(QName name, String value) throws XMLStreamException {
    if (!attributeNames.add(name)) {
      throw new XMLStreamException(
          "the attribute " + Errors.quote(name.getLocalPart()) + " is written twice");
    }
    add(
        () ->
            out.attribute(
                name.getPrefix(),
                name.getLocalPart(),
                name.getNamespaceURI(),
                ScalarKind.STRING,
                value));
  }

  void declare(String prefix, String namespace) {
    if (prefix.isEmpty()) {
      heldNamespace = namespace;
    }
    add(() -> out.declare(prefix, namespace));
  }

  /** Passes on the tag that is held, if any. */
  void release() {
    if (heldName != null) {
      out.startElement("", heldName, heldNamespace);
      heldName = null;
      heldParts.forEach(Runnable::run);
      heldParts.clear();
    }
  }

  private void add(Runnable part) {
    if (heldName == null) {
      part.run();
    } else {
      heldParts.add(part);
    }
  }
}
