package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** A StAX writer of a whole document, in any encoding. It writes no XML declaration. */
public final class DocumentWriter extends ContentWriter implements ValueWriter {
  private boolean hasEndedElement;
  private boolean finished;

  public DocumentWriter(XmlSink sink, Limits limits) {
    super(new XmlOutput(sink, false), limits);
  }

  /** A name's prefix is the caller's choice, so a name goes as text. */
  @Override
  public boolean writeValue(ScalarKind kind, Object value) {
    if (kind == ScalarKind.QNAME) {
      return false;
    }
    output().value(kind, value);
    return true;
  }

  /** Callers write empty text only to end a start tag, and binary XML has a record for it. */
  @Override
  public void writeCharacters(String text) {
    if (text.isEmpty()) {
      endEmptyElement();
    } else {
      super.writeCharacters(text);
    }
  }

  /** Takes the references that need no DTD. */
  @Override
  public void writeEntityRef(String name) throws XMLStreamException {
    String text = textOfReference(name);
    if (text == null) {
      throw refused("the entity " + Errors.quote(name));
    }
    writeCharacters(text);
  }

  /** Returns what a character reference or a predefined entity stands for, or null. */
  public static @Nullable String textOfReference(String name) {
    if (name.matches("#x0*(10|\\p{XDigit})?\\p{XDigit}{1,4}|#\\d{1,6}")) {
      boolean isHex = name.charAt(1) == 'x';
      return Character.toString(Integer.parseInt(name.substring(isHex ? 2 : 1), isHex ? 16 : 10));
    }
    return Map.of("lt", "<", "gt", ">", "amp", "&", "apos", "'", "quot", "\"").get(name);
  }

  @Override
  public void writeEndElement() throws XMLStreamException {
    if (output().scope().depth() == 0) {
      throw new XMLStreamException("no element is open");
    }
    super.writeEndElement();
    hasEndedElement = true;
  }

  @Override
  public void writeStartDocument() {}

  @Override
  public void writeStartDocument(String version) {}

  @Override
  public void writeStartDocument(String encoding, String version) {}

  @Override
  public void writeEndDocument() {
    if (finished) {
      return;
    }
    XmlOutput out = output();
    while (out.scope().depth() > 0) {
      out.endElement();
    }
    finished = true;
    out.finish();
  }

  /** A record may still change while its element is open, so only a whole document is flushed. */
  @Override
  public void flush() {
    if (!finished && hasEndedElement && output().scope().depth() == 0) {
      writeEndDocument();
    }
  }

  @Override
  public void close() {
    writeEndDocument();
  }

  @Override
  void endEmptyElement() {
    if (finished) {
      throw new IllegalStateException("The document has ended");
    }
    super.endEmptyElement();
  }

  @Override
  XMLStreamException refused(String what) {
    return new XMLStreamException(what + " cannot be written in this encoding of XML");
  }
}
