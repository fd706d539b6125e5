package dev.counterpart.xml.internal.datacontract;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.internal.io.XmlProlog;
import dev.counterpart.xml.internal.text.TextXmlSink;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Starts a text document for the serializers that take {@link DataContractSettings}. */
public final class TextOutput {
  private TextOutput() {}

  /** Writes any byte-order mark and declaration, and returns the output for the root element. */
  public static XmlOutput open(OutputStream out, DataContractSettings settings) {
    String prolog =
        new XmlProlog(settings.writeByteOrderMark(), settings.xmlDeclaration())
            .text(settings.writeIndented());
    if (!prolog.isEmpty()) {
      try {
        out.write(prolog.getBytes(StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return new XmlOutput(new TextXmlSink(out, settings.limits()), settings.writeIndented());
  }
}
