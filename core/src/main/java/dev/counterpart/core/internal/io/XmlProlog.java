package dev.counterpart.core.internal.io;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * What a text XML document has before its root element.
 *
 * @param declaration the XML declaration, or null for none
 */
public record XmlProlog(boolean byteOrderMark, @Nullable String declaration) {
  /** The declaration that .NET's XmlWriter gives a stream. */
  public static final String USUAL_DECLARATION = "<?xml version=\"1.0\" encoding=\"utf-8\"?>";

  /**
   * Returns a declaration that a user gave.
   *
   * @throws IllegalArgumentException if it is not one for XML 1.0 in UTF-8
   */
  public static String checked(String declaration) {
    String valid =
        "<\\?xml\\s+version=([\"'])1\\.0\\1(\\s+encoding=([\"'])(?i:utf-8)\\3)?(\\s+standalone=([\"'])(yes|no)\\5)?\\s*\\?>";
    if (!declaration.matches(valid)) {
      throw new IllegalArgumentException(
          "The declaration must be for XML 1.0, and may only name the encoding UTF-8, as in "
              + USUAL_DECLARATION
              + "; found "
              + declaration);
    }
    return declaration;
  }

  /** Returns the text to write, which ends in a line break if an indented root is to follow. */
  public String text(boolean indented) {
    String start = declaration == null ? "" : indented ? declaration + "\n" : declaration;
    return byteOrderMark ? "\uFEFF" + start : start;
  }

  /** Returns a document's bytes as a string, which has no use for a byte-order mark. */
  public static String asString(byte[] document) {
    return Encoding.withoutMark(new String(document, StandardCharsets.UTF_8));
  }
}
