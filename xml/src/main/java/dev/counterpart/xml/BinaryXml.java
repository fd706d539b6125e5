package dev.counterpart.xml;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.binary.BinaryXmlInput;
import dev.counterpart.xml.internal.binary.BinaryXmlSink;
import dev.counterpart.xml.internal.binary.StringTable;
import dev.counterpart.xml.internal.text.TextXmlSink;
import dev.counterpart.xml.internal.tokens.DocumentReader;
import dev.counterpart.xml.internal.tokens.DocumentWriter;
import dev.counterpart.xml.internal.tokens.XmlCopy;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/** Reads and writes .NET's binary XML with no need for its type: as text, or through StAX. */
public final class BinaryXml {
  private static final Limits LIMITS = Limits.DEFAULT;

  private BinaryXml() {}

  /**
   * Returns a document that uses no dictionary as text XML, with its own prefixes.
   *
   * @throws SerializationException if it is not binary XML, or passes the default {@link Limits}
   */
  public static String toText(byte[] document) {
    Objects.requireNonNull(document, "document");
    return toText(document, StringTable.EMPTY);
  }

  /**
   * Returns a document that was written with a dictionary as text XML, with its own prefixes.
   *
   * @throws SerializationException if it is not binary XML, uses an id that the dictionary lacks,
   *     or passes the default {@link Limits}
   */
  public static String toText(byte[] document, XmlDictionary dictionary) {
    Objects.requireNonNull(document, "document");
    Objects.requireNonNull(dictionary, "dictionary");
    return toText(document, dictionary.table());
  }

  /**
   * Returns a StAX reader of a document, within the default {@link Limits}.
   *
   * @see #newReader(InputStream, XmlDictionary, Limits)
   */
  public static XMLStreamReader newReader(InputStream in, XmlDictionary dictionary) {
    return newReader(in, dictionary, LIMITS);
  }

  /**
   * Returns a StAX reader of a document. A typed record is reported as its text, and an array as
   * one element for each item. The reader throws an {@link XMLStreamException} with the byte offset
   * if the document is not binary XML or passes a limit. Closing it leaves the stream open.
   *
   * @param dictionary the one that the document was written with; an empty one if it used none
   */
  public static XMLStreamReader newReader(InputStream in, XmlDictionary dictionary, Limits limits) {
    Objects.requireNonNull(in, "in");
    Objects.requireNonNull(dictionary, "dictionary");
    Objects.requireNonNull(limits, "limits");
    return new DocumentReader(new BinaryXmlInput(in, dictionary.table(), limits));
  }

  /**
   * Returns a StAX writer of one document, within the default {@link Limits}.
   *
   * @see #newWriter(OutputStream, XmlDictionary, Limits)
   */
  public static XMLStreamWriter newWriter(OutputStream out, XmlDictionary dictionary) {
    return newWriter(out, dictionary, LIMITS);
  }

  /**
   * Returns a StAX writer of one document. It declares the namespaces that the caller does not, and
   * a serializer that writes to it writes numbers, dates and bytes as typed records. The stream has
   * the whole document after {@code writeEndDocument} or {@code close}, and stays open.
   *
   * <p>The writer throws an {@link XMLStreamException} for a DTD, an entity or a processing
   * instruction, which binary XML cannot hold, a {@link SerializationException} for XML that would
   * be malformed or pass a limit, and an {@link java.io.UncheckedIOException} if the stream fails.
   */
  public static XMLStreamWriter newWriter(
      OutputStream out, XmlDictionary dictionary, Limits limits) {
    Objects.requireNonNull(out, "out");
    Objects.requireNonNull(dictionary, "dictionary");
    Objects.requireNonNull(limits, "limits");
    return new DocumentWriter(new BinaryXmlSink(out, dictionary.table(), limits), limits);
  }

  private static String toText(byte[] document, StringTable strings) {
    var in = new BinaryXmlInput(document, strings, LIMITS);
    var text = new LimitedText();
    try {
      copy(in, new XmlOutput(new TextXmlSink(text, LIMITS), false));
    } catch (RuntimeException e) {
      throw Fault.report(e, Fault.problemOf(e), in.position());
    }
    return text.toString(StandardCharsets.UTF_8);
  }

  /** The encoding allows a fragment: several elements, with comments and text between. */
  private static void copy(XmlInput in, XmlOutput out) {
    for (XmlInput.Token token; (token = in.next()) != XmlInput.Token.END_OF_DOCUMENT; ) {
      switch (token) {
        case START -> XmlCopy.element(in, out, false);
        case COMMENT -> out.comment(in.text());
        default -> out.text(in.text());
      }
    }
    if (in.elementCount() == 0) {
      throw Errors.expected("an element", "none");
    }
    out.finish();
  }

  /** Arrays and dictionary ids let a small document stand for a great deal of text. */
  private static final class LimitedText extends ByteArrayOutputStream {
    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
      Objects.requireNonNull(bytes, "bytes");
      if ((long) size() + length > LIMITS.maxTextLength()) {
        throw Errors.expected(
            "a document of up to " + LIMITS.maxTextLength() + " bytes as text", "a longer one");
      }
      super.write(bytes, offset, length);
    }
  }
}
