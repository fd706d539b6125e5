package dev.counterpart.xml.internal.text;

import com.ctc.wstx.api.WstxInputProperties;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.io.Encoding;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.tokens.LentInput;
import dev.counterpart.xml.internal.tokens.XmlCopy;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;

/** Opens text XML for reading, within limits and with no DTD. Thread-safe. */
public final class TextXml {
  private static final TextXml DEFAULT = new TextXml(Limits.DEFAULT);

  private final Limits limits;
  private volatile @Nullable ReaderFactory current;

  private TextXml(Limits limits) {
    this.limits = limits;
  }

  /** Returns the factory for the next document. A race only creates one twice. */
  private ReaderFactory factory() {
    ReaderFactory factory = current;
    if (factory == null || !factory.sharesNames()) {
      factory = newFactory(limits);
      current = factory;
    }
    return factory;
  }

  private static ReaderFactory newFactory(Limits limits) {
    var factory = new ReaderFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_COALESCING, false);
    factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
    factory.setProperty(XMLInputFactory2.P_REPORT_CDATA, true);
    factory.setProperty(XMLInputFactory2.P_PRESERVE_LOCATION, false);
    // Interning would keep namespaces of any length in a static cache.
    factory.setProperty(XMLInputFactory2.P_INTERN_NS_URIS, false);
    // Woodstox stops a runaway document; the exact checks and their wording are ours.
    factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
    factory.setProperty(
        WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT,
        (int) Math.min(2L * limits.maxAttributes() + 16, Integer.MAX_VALUE));
    factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
    factory.setProperty(WstxInputProperties.P_MAX_TEXT_LENGTH, Integer.MAX_VALUE);
    return factory;
  }

  public static TextXml within(Limits limits) {
    return limits == Limits.DEFAULT ? DEFAULT : new TextXml(limits);
  }

  public XmlInput open(String document) {
    return openDecoded(new StringReader(Encoding.withoutMark(document)), document.length(), true);
  }

  public XmlInput open(byte[] document) {
    Encoding encoding = XmlDecoding.encodingOf(document);
    return openDecoded(
        encoding.decode(document, null),
        document.length,
        !encoding.isUtf8() || CharacterBridge.isNeededFor(document));
  }

  public XmlInput open(InputStream in) {
    try {
      return openDecoded(XmlDecoding.decode(in), Long.MAX_VALUE, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public XmlInput open(Reader in) {
    try {
      return openDecoded(Encoding.withoutMark(in), Long.MAX_VALUE, true);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads an object that reads itself, from its element's start to its end, in any encoding. */
  public void readInto(XmlSerializable value, XmlInput in) {
    if (LentInput.lendTo(value, in, limits)) {
      return;
    }
    var copy = new ByteArrayOutputStream();
    var out = new XmlOutput(new TextXmlSink(copy, limits), false);
    XmlCopy.element(in, out, true);
    out.finish();
    // The copy has no NameGuard to report its names.
    ReaderFactory factory = newFactory(limits);
    factory.stopSharingNames();
    var bridge = new CharacterBridge(XmlDecoding.decode(copy.toByteArray()));
    try {
      XMLStreamReader reader = factory.createXMLStreamReader(bridge);
      reader.nextTag();
      value.readXml(new Unbridged(reader));
    } catch (XMLStreamException e) {
      throw new SerializationException(
          value.getClass().getSimpleName() + ".readXml threw " + Errors.abridged(e.toString()), e);
    }
  }

  /** A document that is too short to pass a limit is spared its guard. */
  private XmlInput openDecoded(Reader text, long longest, boolean needsBridge) {
    boolean isShort = longest <= Math.min(limits.maxNameLength(), limits.maxMarkupLength());
    Reader guarded = isShort ? text : new MarkupGuard(text, limits);
    var bridge = new CharacterBridge(guarded);
    ReaderFactory factory = factory();
    try {
      return new StaxInput(
          factory.createXMLStreamReader(needsBridge ? bridge : guarded),
          bridge,
          NameGuard.forDocument(longest, limits, factory::noteName),
          limits);
    } catch (XMLStreamException e) {
      throw StaxErrors.ofReading(e, limits);
    }
  }

  /** Shows a user's code the characters that were bridged. The copy that it reads has no CDATA. */
  private static final class Unbridged extends StreamReaderDelegate {
    Unbridged(XMLStreamReader reader) {
      super(reader);
    }

    @Override
    public String getText() {
      return CharacterBridge.restore(super.getText(), getEventType() == COMMENT);
    }

    @Override
    public char[] getTextCharacters() {
      return getText().toCharArray();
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
    public String getElementText() throws XMLStreamException {
      return CharacterBridge.restore(super.getElementText(), false);
    }

    @Override
    public String getAttributeValue(int index) {
      return CharacterBridge.restore(super.getAttributeValue(index), false);
    }

    @Override
    public @Nullable String getAttributeValue(@Nullable String namespace, String localName) {
      String value = super.getAttributeValue(namespace, localName);
      return value == null ? null : CharacterBridge.restore(value, false);
    }
  }
}
