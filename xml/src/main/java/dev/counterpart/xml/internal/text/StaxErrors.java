package dev.counterpart.xml.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.internal.tokens.XmlInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** Puts StAX's exceptions in our terms. */
final class StaxErrors {
  private StaxErrors() {}

  static RuntimeException ofReading(XMLStreamException e, Limits limits) {
    if (failureIn(e) instanceof IOException failure) {
      return new UncheckedIOException(failure);
    }
    if (failureIn(e) instanceof SerializationException problem) {
      return problem;
    }
    String message = String.valueOf(e.getMessage());
    if (message.startsWith("Attribute limit")) {
      return XmlInput.tooManyAttributes(limits);
    }
    // Woodstox appends a location, and the JDK's reader leads with one.
    String reason =
        message
            .replaceFirst("(?s)\\s+at \\[row,col.*", "")
            .replaceFirst("(?s)^ParseError at .*?Message: ", "");
    return new SerializationException("the XML is malformed: " + Errors.abridged(reason));
  }

  static RuntimeException ofWriting(XMLStreamException e) {
    return failureIn(e) instanceof IOException failure
        ? new UncheckedIOException(failure)
        : new SerializationException(
            "the XML writer refused: " + Errors.abridged(e.getMessage()), e);
  }

  private static @Nullable Throwable failureIn(XMLStreamException e) {
    return e.getCause() != null ? e.getCause() : e.getNestedException();
  }
}
