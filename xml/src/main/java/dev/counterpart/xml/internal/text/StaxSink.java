package dev.counterpart.xml.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.io.Utf16;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.ValueWriter;
import dev.counterpart.xml.internal.tokens.XmlSink;
import java.util.Arrays;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Text XML into a StAX writer. As it stands, it suits any writer that a caller brings. */
public class StaxSink implements XmlSink {
  private final XMLStreamWriter writer;
  final Limits limits;
  final TextBuffer spelled = new TextBuffer();

  public StaxSink(XMLStreamWriter writer, Limits limits) {
    this.writer = writer;
    this.limits = limits;
  }

  /** A writer that repairs namespaces would otherwise declare an attribute's prefix again. */
  @Override
  public boolean declaresFirst() {
    return true;
  }

  @Override
  public final void startElement(String prefix, String localName, String namespace) {
    try {
      writer().writeStartElement(prefix, localName, namespace);
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  public final void attribute(
      String prefix, String localName, String namespace, ScalarKind kind, Object value) {
    try {
      if (prefix.isEmpty()) {
        writer().writeAttribute(localName, textOf(kind, value));
      } else {
        writer().writeAttribute(prefix, namespace, localName, textOf(kind, value));
      }
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  public void namespace(String prefix, String namespace) {
    try {
      if (prefix.isEmpty()) {
        writer().writeDefaultNamespace(namespace);
      } else {
        writer().writeNamespace(prefix, namespace);
      }
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  public final void value(ScalarKind kind, Object value) {
    try {
      if (writer instanceof ValueWriter typed && typed.writeValue(kind, value)) {
        return;
      }
      if (kind == ScalarKind.STRING || kind == ScalarKind.URI || kind == ScalarKind.QNAME) {
        writeEscaped(textOf(kind, value));
      } else if (kind != ScalarKind.BYTES) {
        Spelling.XML.write(kind, value, limits, spelled.clear());
        writePlain(spelled.chars(), spelled.length());
      } else {
        writeBase64((byte[]) value);
      }
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  public final void endStartTag() {
    try {
      writer().writeCharacters("");
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  public final void cdata(String text) {
    try {
      writer().writeCData(Utf16.wellFormed(text));
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  public final void comment(String text) {
    if (text.chars().anyMatch(CharacterBridge::isForbidden)) {
      throw Errors.misspelled("a comment of characters that text XML allows", text);
    }
    try {
      writer().writeComment(Utf16.wellFormed(text));
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  public final void endElement() {
    try {
      writer().writeEndElement();
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  /** The caller's document goes on. */
  @Override
  public void finish() {}

  /** Returns the writer, ready for what comes next. */
  XMLStreamWriter writer() throws XMLStreamException {
    return writer;
  }

  /** Writes characters that need no escaping. */
  void writePlain(char[] chars, int length) throws XMLStreamException {
    writer().writeCharacters(chars, 0, length);
  }

  /** Writers differ in what they do with control characters, so those go as references. */
  void writeEscaped(String text) throws XMLStreamException {
    int from = 0;
    for (int i = 0; i <= text.length(); i++) {
      if (i == text.length()
          || text.charAt(i) == '\r'
          || CharacterBridge.isForbidden(text.charAt(i))) {
        if (i > from) {
          writer().writeCharacters(text.substring(from, i));
        }
        if (i < text.length()) {
          writer().writeEntityRef(Escapes.referenceTo(text.charAt(i)));
        }
        from = i + 1;
      }
    }
  }

  private void writeBase64(byte[] bytes) throws XMLStreamException {
    int piece = 3 * 1024;
    for (int from = 0; from < bytes.length; from += piece) {
      Spelling.XML.write(
          ScalarKind.BYTES,
          Arrays.copyOfRange(bytes, from, from + Math.min(piece, bytes.length - from)),
          limits,
          spelled.clear());
      writePlain(spelled.chars(), spelled.length());
    }
  }

  private String textOf(ScalarKind kind, Object value) {
    if (value instanceof QName name) {
      return name.getPrefix().isEmpty()
          ? name.getLocalPart()
          : name.getPrefix() + ":" + name.getLocalPart();
    }
    return Utf16.wellFormed(
        kind == ScalarKind.STRING ? (String) value : Spelling.XML.format(kind, value, limits));
  }
}
