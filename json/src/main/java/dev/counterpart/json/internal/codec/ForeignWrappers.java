package dev.counterpart.json.internal.codec;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.util.Objects;
import tools.jackson.core.JsonToken;

/**
 * Recognizes Json.NET's metadata in a dialect that does not read it, so that the error can name the
 * right preset.
 */
final class ForeignWrappers {
  private static final String REMEDY = "read Json.NET's documents with JsonOptions.NEWTONSOFT";

  private ForeignWrappers() {}

  /**
   * Returns the error for an object where a list or a byte array is expected, from that object's
   * start.
   */
  static SerializationException objectInPlaceOf(String expected, TokenReader in) {
    String first = Objects.requireNonNullElse(in.nextName(), "");
    if (first.equals(References.TYPE.text())) {
      return wrapper(expected);
    }
    return Errors.expected(
        expected,
        References.isMetadata(first)
            ? "an object with "
                + first
                + "; the option preserveReferences reads that, and so does JsonOptions.NEWTONSOFT"
            : "an object");
  }

  static SerializationException wrapper(String expected) {
    return Errors.expected(
        expected, "an object with $type, which Json.NET puts around $values or $value; " + REMEDY);
  }

  /**
   * Returns a remedy if a discriminator that could not be read is the name of a .NET type, and
   * otherwise nothing.
   */
  static String remedyFor(String discriminator) {
    return ClrType.looksQualified(discriminator)
        ? "; it is the name of a .NET type, so " + REMEDY
        : "";
  }

  /**
   * Returns the error for a map's value that could not be read, with the remedy if it is a type's
   * name.
   */
  static RuntimeException inMap(RuntimeException failure, String key, TokenReader in) {
    return key.equals(References.TYPE.text())
            && failure instanceof SerializationException
            && in.token() == JsonToken.VALUE_STRING
            && in.isBetweenTokens()
        ? new SerializationException(
            failure.getMessage() + remedyFor(in.text()), failure.getCause())
        : failure;
  }
}
