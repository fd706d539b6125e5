package dev.counterpart.xml.internal.text;

import com.ctc.wstx.api.WstxOutputProperties;
import com.ctc.wstx.stax.WstxOutputFactory;
import dev.counterpart.core.internal.cache.Outlet;
import dev.counterpart.core.internal.cache.Pool;
import java.io.OutputStream;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLOutputFactory2;
import org.codehaus.stax2.XMLStreamWriter2;

/**
 * A Woodstox writer that serves one document after another, since making it costs more than writing
 * a small one.
 */
final class KeptWriter {
  private static final Pool<KeptWriter> TIGHT = new Pool<>();
  private static final Pool<KeptWriter> SPACED = new Pool<>();

  final XMLStreamWriter2 writer;
  final Leaves leaves = new Leaves();
  private final Outlet outlet = new Outlet();
  private final Pool<KeptWriter> home;

  private KeptWriter(boolean spaced) throws XMLStreamException {
    var factory = new WstxOutputFactory();
    factory.setProperty(WstxOutputProperties.P_ADD_SPACE_AFTER_EMPTY_ELEM, spaced);
    factory.setProperty(XMLOutputFactory2.P_AUTOMATIC_EMPTY_ELEMENTS, true);
    factory.setProperty(XMLOutputFactory2.P_ATTR_VALUE_ESCAPER, Escapes.IN_ATTRIBUTES);
    factory.setProperty(WstxOutputProperties.P_OUTPUT_VALIDATE_STRUCTURE, false);
    this.writer = (XMLStreamWriter2) factory.createXMLStreamWriter(new Utf8Writer(outlet));
    this.home = spaced ? SPACED : TIGHT;
  }

  /**
   * @param spaced whether an empty tag has a space before its slash
   */
  static KeptWriter start(OutputStream target, boolean spaced, String prolog) {
    try {
      KeptWriter spare = (spaced ? SPACED : TIGHT).take();
      KeptWriter kept = spare != null ? spare : new KeptWriter(spaced);
      kept.outlet.connect(target);
      if (!prolog.isEmpty()) {
        kept.writer.writeRaw(prolog);
      }
      return kept;
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
  }

  /** Flushes a complete document. This must not be used afterwards. */
  void finish() {
    try {
      writer.flush();
    } catch (XMLStreamException e) {
      throw StaxErrors.ofWriting(e);
    }
    outlet.disconnect();
    home.give(this);
  }
}
