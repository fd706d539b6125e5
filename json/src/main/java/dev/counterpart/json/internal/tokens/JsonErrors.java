package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamWriteException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;

/** Puts Jackson's exceptions in our terms. */
final class JsonErrors {
  private JsonErrors() {}

  static RuntimeException report(
      Throwable thrown, @Nullable TokenReader in, Limits limits, boolean hasOptions) {
    Throwable problem = Fault.problemOf(thrown);
    String position = in == null ? null : in.position();
    if (problem instanceof JacksonIOException failure) {
      problem = Objects.requireNonNull(failure.getCause());
    } else if (problem instanceof JacksonException failure) {
      TokenStreamLocation at = failure.getLocation();
      position =
          at != null && at.getLineNr() > 0 && in != null
              ? describe(at.getLineNr(), at.getColumnNr())
              : position;
      problem = translate(failure, limits, hasOptions);
    }
    return Fault.report(thrown, problem, position);
  }

  static String describe(int line, int column) {
    return "line " + line + ", column " + column;
  }

  private static SerializationException translate(
      JacksonException failure, Limits limits, boolean hasOptions) {
    String message = String.valueOf(failure.getOriginalMessage());
    if (failure instanceof StreamConstraintsException) {
      return message.contains("nesting depth")
          ? Errors.tooDeep(limits)
          : message.startsWith("Name length")
              ? Errors.nameTooLong(limits)
              : message.startsWith("String value")
                  ? Errors.textTooLong(limits)
                  : Errors.numberTooLong(limits);
    } else if (failure instanceof UnexpectedEndOfInputException
        || message.startsWith("Unexpected end-of-input")) {
      return Errors.expected("more JSON", "the end of the document");
    } else if (message.contains("COMMENTS")) {
      return Errors.expected(
          "JSON",
          hasOptions ? "a comment; the JSON option allowComments reads those" : "a comment");
    }
    String reason =
        Errors.abridged(
            message.replaceAll(
                "(?s):? ?\\(?(enable|consider enabling) `.*| \\(for \\w+ starting at.*", ""));
    if (failure instanceof StreamWriteException) {
      return new SerializationException("a converter wrote malformed JSON: " + reason);
    }
    boolean mayBeComma =
        message.startsWith("Unexpected character ('}'")
            || message.startsWith("Unexpected character (']'");
    return new SerializationException(
        "the JSON is malformed: "
            + reason
            + (mayBeComma && hasOptions
                ? "; after a comma, the JSON option allowTrailingCommas reads that"
                : ""));
  }
}
