package dev.counterpart.xml.internal.stax;

import dev.counterpart.core.Limits;
import dev.counterpart.xml.internal.text.TextXml;
import dev.counterpart.xml.internal.text.TextXmlSink;
import dev.counterpart.xml.internal.tokens.DocumentReader;
import dev.counterpart.xml.internal.tokens.DocumentWriter;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.nio.charset.Charset;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Text XML through StAX, within our limits and with the characters that only .NET allows. */
public final class TextStax {
  private final Limits limits;
  private final TextXml text;

  public TextStax(Limits limits) {
    this.limits = limits;
    this.text = TextXml.within(limits);
  }

  /**
   * Returns a reader of a document.
   *
   * @param charset what the transport says, or null if the document is to say it
   */
  public XMLStreamReader newReader(InputStream in, @Nullable Charset charset) {
    if (charset == null || charset.name().startsWith("UTF-")) {
      return new DocumentReader(text.open(in));
    }
    return new DocumentReader(text.open(new InputStreamReader(in, charset.newDecoder())));
  }

  /** Returns a writer of UTF-8. */
  public XMLStreamWriter newWriter(OutputStream out) {
    return new DocumentWriter(new TextXmlSink(out, limits), limits);
  }
}
