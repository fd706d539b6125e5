package dev.counterpart.xml.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import java.io.OutputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamWriter2;

/** Text XML in UTF-8 through Woodstox, escaped as .NET escapes it. */
public final class TextXmlSink extends StaxSink {

  private static final int LONGEST_LEAF = 200;

  private final KeptWriter kept;
  private final XMLStreamWriter2 writer;

  public TextXmlSink(OutputStream out, Limits limits) {
    this(KeptWriter.start(out, false, ""), limits);
  }

  private TextXmlSink(KeptWriter kept, Limits limits) {
    super(kept.writer, limits);
    this.kept = kept;
    this.writer = kept.writer;
  }

  /**
   * Returns a sink that starts with a prolog, and has a space in an empty tag as XmlWriter does.
   */
  public static TextXmlSink spaced(OutputStream out, String prolog, Limits limits) {
    return new TextXmlSink(KeptWriter.start(out, true, prolog), limits);
  }

  @Override
  public boolean declaresFirst() {
    return false;
  }

  /** Goes as an attribute, since Woodstox need not keep a second table of prefixes. */
  @Override
  public void namespace(String prefix, String namespace) {
    try {
      if (prefix.isEmpty()) {
        writer.writeAttribute(XMLConstants.XMLNS_ATTRIBUTE, namespace);
      } else {
        writer.writeAttribute(
            XMLConstants.XMLNS_ATTRIBUTE, XMLConstants.XMLNS_ATTRIBUTE_NS_URI, prefix, namespace);
      }
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  public void finish() {
    kept.finish();
  }

  /** Most elements need no escaping, and go to Woodstox in one piece. */
  @Override
  public void leaf(
      String prefix, String localName, String namespace, ScalarKind kind, Object value) {
    if (kind.isValueType()) {
      Spelling.XML.write(kind, value, limits, startLeaf(prefix, localName));
      endLeaf(prefix, localName);
    } else if (value instanceof String text && isPlain(text)) {
      startLeaf(prefix, localName).append(text);
      endLeaf(prefix, localName);
    } else {
      super.leaf(prefix, localName, namespace, kind, value);
    }
  }

  @Override
  public void leafOfBits(
      String prefix, String localName, String namespace, ScalarKind kind, long bits) {
    Spelling.XML.writeBits(kind, bits, startLeaf(prefix, localName));
    endLeaf(prefix, localName);
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < Math.min(text.length(), LONGEST_LEAF); i++) {
      char c = text.charAt(i);
      if (c < ' ' || c == '&' || c == '<' || c == '>' || c >= Character.MIN_SURROGATE) {
        return false;
      }
    }
    return !text.isEmpty() && text.length() <= LONGEST_LEAF;
  }

  private TextBuffer startLeaf(String prefix, String localName) {
    return appendName(spelled.clear().append('<'), prefix, localName);
  }

  private void endLeaf(String prefix, String localName) {
    appendName(spelled.append('<').append('/'), prefix, localName);
    try {
      writePlain(spelled.chars(), spelled.length());
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  private static TextBuffer appendName(TextBuffer tag, String prefix, String localName) {
    return (prefix.isEmpty() ? tag : tag.append(prefix).append(':')).append(localName).append('>');
  }

  @Override
  void writePlain(char[] chars, int length) throws XMLStreamException {
    writer.writeRaw(chars, 0, length);
  }

  @Override
  void writeEscaped(String text) throws XMLStreamException {
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      String escape = Escapes.of(text.charAt(i), false);
      if (escape != null) {
        writer.writeRaw(text.substring(from, i));
        writer.writeRaw(escape);
        from = i + 1;
      }
    }
    if (from < text.length()) {
      writer.writeRaw(text.substring(from));
    }
  }
}
