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

  private static String repaired(String text, int from) {
    char[] chars = null;
    for (int i = from; i < text.length(); i++) {
      if (Character.isSupplementaryCodePoint(text.codePointAt(i))) {
        i++;
      } else if (Character.isSurrogate(text.charAt(i))) {
        chars = chars == null ? text.toCharArray() : chars;
        chars[i] = '\uFFFD';
      }
    }
    return chars == null ? text : new String(chars);
  }
}
