package dev.counterpart.xml.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarKind;
import java.io.OutputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamWriter2;

/** Text XML in UTF-8 through Woodstox, escaped as .NET escapes it. */
public final class TextXmlSink extends StaxSink {
  private static final int LONGEST_LEAF = 200;
  private static final int LONGEST_RUN = 2000;

  private final KeptWriter kept;
  private final Leaves leaves;

  public TextXmlSink(OutputStream out, Limits limits) {
    this(KeptWriter.start(out, false, ""), limits);
  }

  private TextXmlSink(KeptWriter kept, Limits limits) {
    super(kept.writer, limits);
    this.kept = kept;
    this.leaves = kept.leaves;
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
        writer().writeAttribute(XMLConstants.XMLNS_ATTRIBUTE, namespace);
      } else {
        writer()
            .writeAttribute(
                XMLConstants.XMLNS_ATTRIBUTE,
                XMLConstants.XMLNS_ATTRIBUTE_NS_URI,
                prefix,
                namespace);
      }
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  XMLStreamWriter2 writer() throws XMLStreamException {
    if (leaves.text.length() > 0) {
      kept.writer.writeRaw(leaves.text.chars(), 0, leaves.text.length());
      leaves.text.clear();
    }
    return kept.writer;
  }

  @Override
  public void finish() {
    passLeavesOn();
    kept.finish();
  }

  /** Most elements need no escaping, and go to Woodstox in one piece. */
  @Override
  public void leaf(
      String prefix, String localName, String namespace, ScalarKind kind, Object value) {
    if (kind.isValueType()) {
      char[] end = leaves.start(prefix, localName);
      Spelling.XML.write(kind, value, limits, leaves.text);
      endLeaf(end);
    } else if (value instanceof String text && isPlain(text)) {
      char[] end = leaves.start(prefix, localName);
      leaves.text.append(text);
      endLeaf(end);
    } else {
      super.leaf(prefix, localName, namespace, kind, value);
    }
  }

  @Override
  public void leafOfBits(
      String prefix, String localName, String namespace, ScalarKind kind, long bits) {
    char[] end = leaves.start(prefix, localName);
    Spelling.XML.writeBits(kind, bits, leaves.text);
    endLeaf(end);
  }

  private static boolean isPlain(String text) {
    if (text.isEmpty() || text.length() > LONGEST_LEAF) {
      return false;
    }
    for (int i = 0; i < text.length(); i++) {
      if (Escapes.mayApplyTo(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  private void endLeaf(char[] end) {
    leaves.text.append(end, 0, end.length);
    if (leaves.text.length() > LONGEST_RUN) {
      passLeavesOn();
    }
  }

  private void passLeavesOn() {
    try {
      writer();
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  @Override
  void writePlain(char[] chars, int length) throws XMLStreamException {
    writer().writeRaw(chars, 0, length);
  }

  @Override
  void writeEscaped(String text) throws XMLStreamException {
    int from = 0;
    for (int i = 0; i < text.length(); i++) {
      String escape = Escapes.of(text.charAt(i), false);
      if (escape != null) {
        writer().writeRaw(text.substring(from, i));
        writer().writeRaw(escape);
        from = i + 1;
      }
    }
    if (from < text.length()) {
      writer().writeRaw(text.substring(from));
    }
  }
}
