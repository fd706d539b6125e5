package dev.counterpart.xml;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.binary.BinaryXmlInput;
import dev.counterpart.xml.internal.binary.StringTable;
import dev.counterpart.xml.internal.text.TextXmlSink;
import dev.counterpart.xml.internal.tokens.XmlCopy;
import dev.counterpart.xml.internal.tokens.XmlInput;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Shows what a document in .NET's binary XML holds, with no need for its type. */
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
