package dev.counterpart.core.internal.text;

import java.util.HexFormat;

/** .NET's way to make any text an XML name: {@code first name} becomes {@code first_x0020_name}. */
public final class XmlNames {
  private XmlNames() {}

  /** Encodes a name that is not valid as it stands, and leaves any other alone. */
  public static String encode(String name) {
    if (isValid(name)) {
      return name;
    }
    var out = new StringBuilder();
    for (int i = 0; i < name.length(); i += Character.charCount(name.codePointAt(i))) {
      int c = name.codePointAt(i);
      if (isNameChar(c, i == 0) && escapeLength(name, i) == 0) {
        out.append((char) c);
      } else {
        HexFormat hex = HexFormat.of().withUpperCase();
        out.append("_x")
            .append(c > 0xFFFF ? hex.toHexDigits(c) : hex.toHexDigits((char) c))
            .append('_');
      }
    }
    return out.toString();
  }

  public static String decode(String name) {
    var out = new StringBuilder();
    for (int i = 0; i < name.length(); ) {
      int length = escapeLength(name, i);
      int c = length == 0 ? -1 : HexFormat.fromHexDigits(name, i + 2, i + length - 1);
      if (Character.isValidCodePoint(c)) {
        out.appendCodePoint(c);
        i += length;
      } else {
        out.append(name.charAt(i++));
      }
    }
    return out.toString();
  }

  /** Returns whether a text is a name with no prefix. */
  public static boolean isValid(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (!isNameChar(name.charAt(i), i == 0)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static int escapeLength(String name, int at) {
    if (!name.regionMatches(true, at, "_x", 0, 2)) {
      return 0;
    }
    int end = at + 2;
    while (end < name.length() && end < at + 10 && HexFormat.isHexDigit(name.charAt(end))) {
      end++;
    }
    return (end == at + 6 || end == at + 10) && name.startsWith("_", end) ? end + 1 - at : 0;
  }

  /** .NET follows XML's fourth edition, whose tables come from Unicode's categories. */
  private static boolean isNameChar(int c, boolean first) {
    if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z')) {
      return true;
    } else if (c == '_' || c == '-' || c == '.' || c == 0xB7) {
      return c == '_' || !first;
    }
    boolean compatibility = c == 0xAA || c == 0xB5 || c == 0xBA || c >= 0xF900;
    return !compatibility
        && switch (Character.getType(c)) {
          case Character.UPPERCASE_LETTER,
              Character.LOWERCASE_LETTER,
              Character.OTHER_LETTER,
              Character.TITLECASE_LETTER,
              Character.LETTER_NUMBER ->
              true;
          case Character.DECIMAL_DIGIT_NUMBER,
              Character.NON_SPACING_MARK,
              Character.COMBINING_SPACING_MARK,
              Character.MODIFIER_LETTER ->
              !first;
          default -> false;
        };
  }
}
