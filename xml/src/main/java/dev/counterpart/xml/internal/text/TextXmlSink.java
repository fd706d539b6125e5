package dev.counterpart.xml.internal.text;

import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import java.io.FilterOutputStream;
import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLOutputFactory2;
import org.codehaus.stax2.XMLStreamWriter2;
import org.codehaus.stax2.io.EscapingWriterFactory;
import org.jspecify.annotations.Nullable;

/** Text XML in UTF-8 through Woodstox, escaped as .NET escapes it. */
public final class TextXmlSink extends StaxSink {
  private static final WstxOutputFactory FACTORY = newFactory(false);
  private static final WstxOutputFactory SPACED = newFactory(true);

  private static WstxOutputFactory newFactory(boolean spaced) {
    var factory = new WstxOutputFactory();
    factory.setProperty(WstxOutputProperties.P_ADD_SPACE_AFTER_EMPTY_ELEM, spaced);
    factory.setProperty(XMLOutputFactory2.P_AUTOMATIC_EMPTY_ELEMENTS, true);
    factory.setProperty(XMLOutputFactory2.P_ATTR_VALUE_ESCAPER, new AttributeEscaper());
    factory.setProperty(WstxOutputProperties.P_OUTPUT_VALIDATE_STRUCTURE, false);
    return factory;
  }

  private static final int LONGEST_LEAF = 200;

  private final XMLStreamWriter2 writer;

  public TextXmlSink(OutputStream out, Limits limits) {
    this(open(FACTORY, out, ""), limits);
  }

  private TextXmlSink(XMLStreamWriter2 writer, Limits limits) {
    super(writer, limits);
    this.writer = writer;
  }

  /**
   * Returns a sink that starts with a prolog, and has a space in an empty tag as XmlWriter does.
   */
  public static TextXmlSink spaced(OutputStream out, String prolog, Limits limits) {
    return new TextXmlSink(open(SPACED, out, prolog), limits);
  }

  private static XMLStreamWriter2 open(WstxOutputFactory factory, OutputStream out, String prolog) {
    try {
      var writer = (XMLStreamWriter2) factory.createXMLStreamWriter(new KeptOpen(out), "UTF-8");
      if (!prolog.isEmpty()) {
        writer.writeRaw(prolog);
      }
      return writer;
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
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

  /** Only closing completely hands all of Woodstox's buffers to the next writer. */
  @Override
  public void finish() {
    try {
      writer.closeCompletely();
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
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
      String escape = escapeOf(text.charAt(i), false);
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

  private static @Nullable String escapeOf(char c, boolean inAttribute) {
    if (c > '>' && c < 0xFFFE) {
      return null;
    }
    return switch (c) {
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '&' -> "&amp;";
      case '"' -> inAttribute ? "&quot;" : null;
      case '\t', '\n' -> inAttribute ? "&" + referenceTo(c) + ";" : null;
      default -> c < ' ' || c >= 0xFFFE ? "&" + referenceTo(c) + ";" : null;
    };
  }

  /** The caller's stream, which closing only flushes. */
  private static final class KeptOpen extends FilterOutputStream {
    KeptOpen(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      out.write(bytes, offset, length);
    }

    @Override
    public void close() throws IOException {
      out.flush();
    }
  }

  private static final class AttributeEscaper implements EscapingWriterFactory {
    @Override
    public Writer createEscapingWriterFor(Writer target, String encoding) {
      return new FilterWriter(target) {
        @Override
        public void write(String text, int offset, int length) throws IOException {
          int from = offset;
          for (int i = offset; i < offset + length; i++) {
            String escape = escapeOf(text.charAt(i), true);
            if (escape != null) {
              out.write(text, from, i - from);
              out.write(escape);
              from = i + 1;
            }
          }
          out.write(text, from, offset + length - from);
        }

        @Override
        public void write(char[] chars, int offset, int length) throws IOException {
          write(new String(chars, offset, length));
        }

        @Override
        public void write(int c) throws IOException {
          write(String.valueOf((char) c));
        }
      };
    }

    @Override
    public Writer createEscapingWriterFor(OutputStream target, String encoding) {
      return createEscapingWriterFor(
          new OutputStreamWriter(target, StandardCharsets.UTF_8), encoding);
    }
  }
}
