package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.model.ScalarKind;
import java.io.UncheckedIOException;

/**
 * An encoding of XML. It is told every prefix, and decides nothing about names. An I/O failure is
 * an {@link UncheckedIOException}.
 *
 * <p>Values are scalars of any kind but {@code DATE_TIME_OFFSET}. A {@code QName} has its prefix
 * set.
 */
public interface XmlSink {
  void startElement(String prefix, String localName, String namespace);

  void attribute(String prefix, String localName, String namespace, ScalarKind kind, Object value);

  /** Declares a prefix, or with the empty one, the default namespace. */
  void namespace(String prefix, String namespace);

  /** Writes content. An element may get several values in a row. */
  void value(ScalarKind kind, Object value);

  /** Keeps the element that was just started from being written as one empty tag. */
  default void endStartTag() {}

  /** Writes a whole element with one value, which is no QName, and no attributes. */
  default void leaf(
      String prefix, String localName, String namespace, ScalarKind kind, Object value) {
    startElement(prefix, localName, namespace);
    value(kind, value);
    endElement();
  }

  /** The same for one of {@link Bits}' primitives. */
  default void leafOfBits(
      String prefix, String localName, String namespace, ScalarKind kind, long bits) {
    leaf(prefix, localName, namespace, kind, Bits.box(kind, bits));
  }

  /**
   * Writes text as a CDATA section, if the encoding has those. The text has no {@code ]]>} in it.
   */
  default void cdata(String text) {
    value(ScalarKind.STRING, text);
  }

  void comment(String text);

  void endElement();

  /** Says that .NET flushes its writer here, which changes the records of later binary text. */
  default void markFlush() {}

  /** Ends the document and flushes it. It is not called after a failure. */
  void finish();

  /** Returns whether an element's declarations come before its attributes. In .NET they follow. */
  default boolean declaresFirst() {
    return false;
  }

  /** Returns whether the encoding has a compact form for an array of a kind. */
  default boolean packs(ScalarKind kind) {
    return false;
  }

  /** Writes a Java array, which is not empty and has no nulls, as a run of elements of one name. */
  default void array(
      String prefix, String localName, String namespace, ScalarKind kind, Object array) {
    throw new UnsupportedOperationException();
  }
}
