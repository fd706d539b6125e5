package dev.counterpart.core.internal.messages;

import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** Shortens text and escapes its control characters, so that it cannot flood or forge a log. */
public final class Excerpts {
  private static final int VALUE_LENGTH = 60;
  private static final int FOREIGN_MESSAGE_LENGTH = 300;
  private static final int WHOLE_MESSAGE_LENGTH = 1500;
  private static final char LINE_SEPARATOR = 0x2028;
  private static final char PARAGRAPH_SEPARATOR = 0x2029;

  private Excerpts() {}

  /** Returns the start of a name or a value from a document. */
  public static String ofValue(CharSequence text) {
    return shorten(text, VALUE_LENGTH);
  }

  /** Returns the start of a message from other code, which may quote the document at length. */
  public static String ofForeignMessage(@Nullable String message) {
    return shorten(String.valueOf(message), FOREIGN_MESSAGE_LENGTH);
  }

  /** Returns the message of a SerializationException, which a user's code may have written. */
  public static String ofWholeMessage(@Nullable String message) {
    return shorten(String.valueOf(message), WHOLE_MESSAGE_LENGTH);
  }

  private static String shorten(CharSequence text, int length) {
    var shown = new StringBuilder();
    int taken = 0;
    for (; taken < text.length() && shown.length() < length; taken++) {
      char c = text.charAt(taken);
      if (Character.isISOControl(c) || c == LINE_SEPARATOR || c == PARAGRAPH_SEPARATOR) {
        shown.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        shown.append(c);
      }
    }
    return taken < text.length() ? shown + "..." : shown.toString();
  }
}
