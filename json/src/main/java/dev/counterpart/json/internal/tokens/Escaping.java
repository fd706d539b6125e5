package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.internal.io.Utf16;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.CharacterEscapes;
import tools.jackson.core.io.SerializedString;
import tools.jackson.core.json.JsonFactoryBuilder;
import tools.jackson.core.json.JsonWriteFeature;

/** Which characters a dialect escapes in strings, and how. */
public enum Escaping {
  /** System.Text.Json's default: all but the ASCII that is safe inside HTML. */
  STRICT,
  /** Its relaxed encoder: what JSON needs, and what cannot be seen. */
  RELAXED,
  /** DataContractJsonSerializer's. */
  DATA_CONTRACT,
  /** Only what JSON needs, as Jackson does. */
  MINIMAL,
  /** Those, and the line breaks beyond ASCII, as Json.NET does. */
  LINE_BREAKS;

  /** Returns whether a text is written as it stands in every dialect. */
  static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (STRICT.escapes(text.charAt(i)) || text.charAt(i) == '/') {
        return false;
      }
    }
    return true;
  }

  void configure(JsonFactoryBuilder factory) {
    factory.configure(JsonWriteFeature.WRITE_HEX_UPPER_CASE, hex().isUpperCase());
    factory.disable(JsonWriteFeature.ESCAPE_FORWARD_SLASHES);
    if (this == STRICT) {
      // Jackson's own way to escape all but ASCII is quicker than asking the table.
      factory
          .highestNonEscapedChar(0x7F)
          .disable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8);
    }
    // With a table, Jackson would also escape surrogate pairs.
    if (this != MINIMAL && this != LINE_BREAKS) {
      factory.characterEscapes(new Table(this));
    }
  }

  /** Returns whether a text has a character that Jackson would not write as this dialect does. */
  boolean needsOwnEscapes(String text) {
    if (this == MINIMAL) {
      // Versions of Jackson differ in what they do with half of a surrogate pair.
      return !Utf16.wellFormed(text).equals(text);
    }
    for (int i = 0; this == LINE_BREAKS && i < text.length(); i++) {
      if (isLineBreak(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isLineBreak(int c) {
    return c == 0x85 || c == 0x2028 || c == 0x2029;
  }

  private HexFormat hex() {
    return this == DATA_CONTRACT || this == LINE_BREAKS
        ? HexFormat.of()
        : HexFormat.of().withUpperCase();
  }

  /**
   * Returns for each ASCII character zero, the letter of its short escape, or a negative number for
   * a long one.
   */
  int[] asciiEscapes() {
    int[] ascii = CharacterEscapes.standardAsciiEscapesForJSON();
    for (int c = ' '; c < ascii.length; c++) {
      boolean shortForm = c == '\\' || c == '/' || (c == '"' && this != STRICT);
      ascii[c] =
          !escapes(c)
              ? CharacterEscapes.ESCAPE_NONE
              : shortForm ? c : CharacterEscapes.ESCAPE_STANDARD;
    }
    return ascii;
  }

  /**
   * Returns a text with its escapes. Half of a surrogate pair is an escape in Jackson's dialect,
   * and U+FFFD in others.
   */
  String escape(String given) {
    String text = this == MINIMAL ? given : Utf16.wellFormed(given);
    int[] ascii = asciiEscapes();
    var escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ascii.length ? ascii[c] == 0 : !escapes(c) && Utf16.wellFormedAt(text, i) == c) {
        escaped.append(c);
      } else if (c < ascii.length && ascii[c] > 0) {
        escaped.append('\\').append((char) ascii[c]);
      } else {
        escaped.append("\\u").append(hex().toHexDigits(c));
      }
    }
    return escaped.toString();
  }

  private boolean escapes(int c) {
    if (c < ' ' || c == '"' || c == '\\') {
      return true;
    }
    return switch (this) {
      case STRICT -> c > '~' || "&'+<>`".indexOf(c) >= 0;
      case RELAXED -> isInvisible(c);
      case DATA_CONTRACT ->
          c == '/' || isLineBreak(c) || c >= 0xFFFE || Character.isSurrogate((char) c);
      case MINIMAL -> false;
      case LINE_BREAKS -> isLineBreak(c);
    };
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> c != ' ';
      default -> c == 0xFEFF;
    };
  }

  private static final class Table extends CharacterEscapes {
    private static final long serialVersionUID = 1;

    private final Escaping escaping;
    private final int[] ascii;

    /** Pages of 256 escapes, filled on demand. A race only makes an entry twice. */
    private final transient @Nullable SerializableString[] @Nullable [] pages =
        new SerializableString[256][];

    Table(Escaping escaping) {
      this.escaping = escaping;
      this.ascii = escaping.asciiEscapes();
    }

    @Override
    public int[] getEscapeCodesForAscii() {
      return ascii;
    }

    @Override
    public @Nullable SerializableString getEscapeSequence(int c) {
      if (!escaping.escapes(c)) {
        return null;
      }
      @Nullable SerializableString[] page = pages[c >> 8];
      if (page == null) {
        page = new SerializableString[256];
        pages[c >> 8] = page;
      }
      SerializableString escape = page[c & 0xFF];
      if (escape == null) {

        escape = new SerializedString("\\u" + escaping.hex().toHexDigits((char) c));
        page[c & 0xFF] = escape;
      }
      return escape;
    }
  }
}
