package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.model.ScalarKind;
import javax.xml.stream.XMLStreamException;

/** A StAX writer that has a better form than text for some values. */
public interface ValueWriter {
  /** Writes a scalar as content, or returns false to be given its text. */
  boolean writeValue(ScalarKind kind, Object value) throws XMLStreamException;
}
