package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Stream;
import javax.xml.namespace.NamespaceContext;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** A StAX reader of a whole document, in any encoding. */
public final class DocumentReader implements XMLStreamReader {
  /** A place in the encoding's own terms, which need not be a line and a column. */
  public record Position(String description) implements Location {
    @Override
    public int getLineNumber() {
      return -1;
    }

    @Override
    public int getColumnNumber() {
      return -1;
    }

    @Override
    public int getCharacterOffset() {
      return -1;
    }

    @Override
    public @Nullable String getPublicId() {
      return null;
    }

    @Override
    public @Nullable String getSystemId() {
      return null;
    }

    @Override
    public String toString() {
      return description;
    }
  }

  private final XmlInput in;

  /** The input need not know an element's name at its end. */
  private final Deque<QName> open = new ArrayDeque<>();

  private int event = START_DOCUMENT;
  private String text = "";

  public DocumentReader(XmlInput in) {
    this.in = in;
  }

  @Override
  public int next() throws XMLStreamException {
    if (!hasNext()) {
      throw new NoSuchElementException("The document has ended");
    } else if (event == END_ELEMENT) {
      open.pop();
    }
    try {
      event = advance();
      return event;
    } catch (UncheckedIOException e) {
      throw new XMLStreamException(e.getMessage(), e.getCause());
    } catch (SerializationException e) {
      throw new XMLStreamException("At " + in.position() + ": " + e.getMessage(), e);
    }
  }

  private int advance() {
    XmlInput.Token token = in.next();
    if (token == XmlInput.Token.START) {
      open.push(in.name());
    } else if (token == XmlInput.Token.TEXT || token == XmlInput.Token.COMMENT) {
      text = in.text();
    } else if (in.elementCount() == 0) {
      throw Errors.expected("an element", "none");
    }
    return switch (token) {
      case START -> START_ELEMENT;
      case END -> END_ELEMENT;
      case TEXT -> in.isCData() ? CDATA : CHARACTERS;
      case COMMENT -> COMMENT;
      case END_OF_DOCUMENT -> END_DOCUMENT;
    };
  }

  @Override
  public boolean hasNext() {
    return event != END_DOCUMENT;
  }

  @Override
  public int nextTag() throws XMLStreamException {
    do {
      next();
    } while (event == COMMENT || isWhiteSpace());
    if (!hasName()) {
      throw unexpected("a start tag or an end tag");
    }
    return event;
  }

  @Override
  public String getElementText() throws XMLStreamException {
    require(START_ELEMENT, null, null);
    var content = new StringBuilder();
    while (next() != END_ELEMENT) {
      if (event == START_ELEMENT) {
        throw unexpected("only text");
      } else if (event != COMMENT) {
        content.append(text);
      }
    }
    return content.toString();
  }

  @Override
  public void require(int type, @Nullable String namespace, @Nullable String localName)
      throws XMLStreamException {
    if (type != event
        || (namespace != null && !(hasName() && namespace.equals(getName().getNamespaceURI())))
        || (localName != null && !(hasName() && localName.equals(getLocalName())))) {
      throw unexpected("the event " + type + (localName == null ? "" : " of " + localName));
    }
  }

  private XMLStreamException unexpected(String wanted) {
    String found = hasName() ? "a tag of " + getName() : hasText() ? Errors.quote(text) : "no more";
    return new XMLStreamException(
        "At " + in.position() + ": " + Errors.expected(wanted, found).getMessage());
  }

  @Override
  public int getEventType() {
    return event;
  }

  @Override
  public boolean isStartElement() {
    return event == START_ELEMENT;
  }

  @Override
  public boolean isEndElement() {
    return event == END_ELEMENT;
  }

  @Override
  public boolean isCharacters() {
    return event == CHARACTERS;
  }

  @Override
  public boolean isWhiteSpace() {
    return (event == CHARACTERS || event == CDATA) && TextRun.isSpace(text);
  }

  @Override
  public boolean hasName() {
    return isStartElement() || isEndElement();
  }

  @Override
  public QName getName() {
    requireState(hasName(), "a tag");
    return open.element();
  }

  @Override
  public String getLocalName() {
    return getName().getLocalPart();
  }

  @Override
  public @Nullable String getNamespaceURI() {
    return hasName() ? getName().getNamespaceURI() : null;
  }

  @Override
  public @Nullable String getPrefix() {
    return hasName() ? getName().getPrefix() : null;
  }

  @Override
  public int getAttributeCount() {
    requireState(isStartElement(), "a start tag");
    return in.attributeCount();
  }

  @Override
  public QName getAttributeName(int index) {
    Objects.checkIndex(index, getAttributeCount());
    return new QName(
        in.attributeNamespace(index), in.attributeLocalName(index), in.attributePrefix(index));
  }

  @Override
  public String getAttributeNamespace(int index) {
    return getAttributeName(index).getNamespaceURI();
  }

  @Override
  public String getAttributeLocalName(int index) {
    return getAttributeName(index).getLocalPart();
  }

  @Override
  public String getAttributePrefix(int index) {
    return getAttributeName(index).getPrefix();
  }

  @Override
  public String getAttributeValue(int index) {
    return in.attributeValue(Objects.checkIndex(index, getAttributeCount()));
  }

  @Override
  public @Nullable String getAttributeValue(@Nullable String namespace, String localName) {
    for (int i = 0; i < getAttributeCount(); i++) {
      if (localName.equals(in.attributeLocalName(i))
          && (namespace == null || namespace.equals(in.attributeNamespace(i)))) {
        return in.attributeValue(i);
      }
    }
    return null;
  }

  @Override
  public String getAttributeType(int index) {
    return "CDATA";
  }

  @Override
  public boolean isAttributeSpecified(int index) {
    return true;
  }

  @Override
  public int getNamespaceCount() {
    requireState(hasName(), "a tag");
    return in.scope().size() - in.scope().firstOwn();
  }

  @Override
  public @Nullable String getNamespacePrefix(int index) {
    String prefix = in.scope().prefixAt(bindingAt(index));
    return prefix.isEmpty() ? null : prefix;
  }

  @Override
  public String getNamespaceURI(int index) {
    return in.scope().namespaceAt(bindingAt(index));
  }

  private int bindingAt(int index) {
    return in.scope().firstOwn() + Objects.checkIndex(index, getNamespaceCount());
  }

  @Override
  public @Nullable String getNamespaceURI(String prefix) {
    return in.namespaceOf(prefix);
  }

  @Override
  public NamespaceContext getNamespaceContext() {
    return new NamespaceContext() {
      @Override
      public String getNamespaceURI(String prefix) {
        return Objects.requireNonNullElse(in.namespaceOf(prefix), "");
      }

      @Override
      public @Nullable String getPrefix(String namespace) {
        return in.scope().prefixOf(namespace, true);
      }

      @Override
      public Iterator<String> getPrefixes(String namespace) {
        return Stream.ofNullable(getPrefix(namespace)).iterator();
      }
    };
  }

  @Override
  public boolean hasText() {
    return event == CHARACTERS || event == CDATA || event == COMMENT;
  }

  @Override
  public String getText() {
    requireState(hasText(), "text");
    return text;
  }

  @Override
  public char[] getTextCharacters() {
    return getText().toCharArray();
  }

  @Override
  public int getTextCharacters(int from, char[] target, int targetStart, int length) {
    int count = Math.min(length, getTextLength() - from);
    text.getChars(from, from + count, target, targetStart);
    return count;
  }

  @Override
  public int getTextStart() {
    return 0;
  }

  @Override
  public int getTextLength() {
    return getText().length();
  }

  @Override
  public Location getLocation() {
    return new Position(in.position());
  }

  @Override
  public @Nullable Object getProperty(String name) {
    return name.equals(XMLInputFactory.IS_NAMESPACE_AWARE) ? true : null;
  }

  @Override
  public @Nullable String getEncoding() {
    return null;
  }

  @Override
  public @Nullable String getCharacterEncodingScheme() {
    return null;
  }

  @Override
  public @Nullable String getVersion() {
    return null;
  }

  @Override
  public boolean isStandalone() {
    return false;
  }

  @Override
  public boolean standaloneSet() {
    return false;
  }

  @Override
  public @Nullable String getPITarget() {
    return null;
  }

  @Override
  public @Nullable String getPIData() {
    return null;
  }

  /** The stream is the caller's. */
  @Override
  public void close() {}

  private static void requireState(boolean holds, String place) {
    if (!holds) {
      throw new IllegalStateException("The reader does not stand at " + place);
    }
  }
}
