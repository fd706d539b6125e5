package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Replays a kept element, for a known member that refers to it. Whatever has an id inside it is
 * shown as a reference, so that each object is read once.
 */
final class UnknownElementInput extends XmlInput {
  /** No document can have this prefix. */
  private static final String TYPE_PREFIX = "#type";

  private record Open(UnknownElement element, Iterator<Object> content) {}

  private final Deque<Open> open = new ArrayDeque<>();
  private final List<UnknownElement.Attribute> attributes = new ArrayList<>();
  private UnknownElement current;
  private boolean started;
  private String text = "";

  UnknownElementInput(UnknownElement root, Limits limits) {
    super(limits);
    current = root;
  }

  @Override
  protected Token advance() {
    if (!started) {
      started = true;
      return start(current, null);
    } else if (open.isEmpty()) {
      return Token.END_OF_DOCUMENT;
    } else if (!open.peek().content.hasNext()) {
      current = open.pop().element;
      return Token.END;
    }
    Object part = open.peek().content.next();
    if (part instanceof UnknownElement child) {
      return start(child, child.marks().ref() != null ? child.marks().ref() : child.marks().id());
    }
    text = (String) part;
    return Token.TEXT;
  }

  private Token start(UnknownElement element, @Nullable String ref) {
    enterElement();
    current = element;
    open.push(
        new Open(
            element, ref == null ? element.content().iterator() : Collections.emptyIterator()));
    bind(element.name().getPrefix(), element.name().getNamespaceURI());
    element.bindings().forEach(this::bind);
    attributes.clear();
    attributes.addAll(element.attributes());
    QName type = element.marks().type();
    if (ref != null) {
      mark(Namespaces.SERIALIZATION, "Ref", ref);
    } else if (element.marks().nil()) {
      mark(Namespaces.INSTANCE, "nil", "true");
    } else if (type != null) {
      bind(TYPE_PREFIX, type.getNamespaceURI());
      mark(Namespaces.INSTANCE, "type", TYPE_PREFIX + ":" + type.getLocalPart());
    }
    return Token.START;
  }

  private void mark(String namespace, String name, String value) {
    attributes.add(new UnknownElement.Attribute(new QName(namespace, name), value));
  }

  @Override
  public String prefix() {
    return current.name().getPrefix();
  }

  @Override
  public String localName() {
    return current.name().getLocalPart();
  }

  @Override
  public String namespace() {
    return current.name().getNamespaceURI();
  }

  @Override
  public int attributeCount() {
    return attributes.size();
  }

  @Override
  public String attributePrefix(int index) {
    return attributes.get(index).name().getPrefix();
  }

  @Override
  public String attributeLocalName(int index) {
    return attributes.get(index).name().getLocalPart();
  }

  @Override
  public String attributeNamespace(int index) {
    return attributes.get(index).name().getNamespaceURI();
  }

  @Override
  public String attributeValue(int index) {
    return attributes.get(index).value();
  }

  @Override
  protected void appendText(TextBuffer out) {
    out.append(text);
  }

  @Override
  public boolean isWhitespace() {
    return text.isBlank();
  }

  @Override
  public String position() {
    return "in " + current;
  }
}
