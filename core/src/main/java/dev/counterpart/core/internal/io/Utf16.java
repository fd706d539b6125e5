package dev.counterpart.core.internal.io;

/** Surrogates that are not in a pair, which no Unicode encoding can hold. */
public final class Utf16 {
  private Utf16() {}

  /** Returns text with U+FFFD for each lone surrogate, as .NET writes it. */
  public static String wellFormed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (Character.isSurrogate(text.charAt(i))) {
        return repaired(text, i);
      }
    }
    return text;
  }

  /** Returns the character at an index, or U+FFFD if it is a lone surrogate. */
  public static char wellFormedAt(String text, int index) {
    char c = text.charAt(index);
    if (!Character.isSurrogate(c)) {
      return c;
    }
    int pair = Character.isHighSurrogate(c) ? index : index - 1;
    return pair >= 0 && Character.isSupplementaryCodePoint(text.codePointAt(pair)) ? c : '\uFFFD';
  }

  private static String repaired(String text, int from) {
    char[] chars = null;
    for (int i = from; i < text.length(); i++) {
      if (wellFormedAt(text, i) != text.charAt(i)) {
        chars = chars == null ? text.toCharArray() : chars;
        chars[i] = wellFormedAt(text, i);
      }
    }
    return chars == null ? text : new String(chars);
  }
}
