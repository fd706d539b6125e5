package dev.counterpart.core.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.messages.Excerpts;
import dev.counterpart.core.model.DataType;
import org.jspecify.annotations.Nullable;

/** The vocabulary that every format reports bad data in. */
public final class Errors {

  private Errors() {}

  public static SerializationException expected(String what, String found) {
    return new SerializationException("expected " + what + ", but found " + found);
  }

  /** Reports text that is not the spelling of what was expected. */
  public static SerializationException misspelled(String what, CharSequence text) {
    return expected(what, text.isEmpty() ? "empty text" : quote(text));
  }

  public static SerializationException twice(String what, CharSequence name) {
    return new SerializationException("the " + what + " " + quote(name) + " is given twice");
  }

  public static SerializationException nullFor(DataType type) {
    String remedy =
        type.rawClass().isPrimitive()
            ? "declare it as " + type.boxedClass().getSimpleName()
            : "declare it as Optional<"
                + type
                + "> or @Nullable "
                + type
                + ", the twin of a nullable type,";
    return expected("a value of " + type, "null; " + remedy + " to allow null");
  }

  public static SerializationException nullKey() {
    return expected("a key", "null, which .NET's dictionaries cannot hold");
  }

  /** Reports a passed limit by the name of its method in {@code Limits}. */
  public static SerializationException limit(String what, String name, int value) {
    return new SerializationException(
        what
            + " passes the limit "
            + name
            + " of "
            + value
            + "; raise it with Limits.withM"
            + name.substring(1));
  }

  public static SerializationException textTooLong(Limits limits) {
    return limit("the length of a text", "maxTextLength", limits.maxTextLength());
  }

  public static SerializationException nameTooLong(Limits limits) {
    return limit("the length of a name", "maxNameLength", limits.maxNameLength());
  }

  public static SerializationException numberTooLong(Limits limits) {
    return limit("the size of a number", "maxNumberLength", limits.maxNumberLength());
  }

  public static SerializationException tooDeep(Limits limits) {
    return limit("the nesting", "maxDepth", limits.maxDepth());
  }

  public static SerializationException bufferFull(String what, Limits limits) {
    return limit(what, "maxBufferedTokens", limits.maxBufferedTokens());
  }

  /** Returns a short excerpt in quotes, fit for a log. */
  public static String quote(CharSequence text) {
    return "\"" + Excerpts.ofValue(text) + "\"";
  }

  /** Returns a name from a document, fit for a log. */
  public static String excerpt(CharSequence text) {
    return Excerpts.ofValue(text);
  }

  /** Returns another library's message, which may quote the document at length, fit for a log. */
  public static String abridged(@Nullable String message) {
    return Excerpts.ofForeignMessage(message);
  }
}
