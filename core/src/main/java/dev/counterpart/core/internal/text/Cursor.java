package dev.counterpart.core.internal.text;

import dev.counterpart.core.SerializationException;
import java.nio.CharBuffer;

/** A reusable position in a parser's own characters, so that no String is made to read a value. */
public final class Cursor {
  private static final char[] NONE = {};

  private char[] chars = NONE;
  private int start;
  private int at;
  private int end;

  public static Cursor of(String text) {
    return new Cursor().over(text.toCharArray(), 0, text.length());
  }

  public Cursor over(char[] text, int offset, int length) {
    chars = text;
    start = offset;
    at = offset;
    end = offset + length;
    return this;
  }

  /** Drops XML's white space from both ends. */
  public Cursor trim() {
    while (at < end && isSpace(chars[at])) {
      at++;
    }
    while (at < end && isSpace(chars[end - 1])) {
      end--;
    }
    start = at;
    return this;
  }

  public static boolean isSpace(char c) {
    return c == ' ' || c == '\n' || c == '\t' || c == '\r';
  }

  public boolean startsWith(char c) {
    return start < end && chars[start] == c;
  }

  boolean endsWithDigit() {
    return start < end && chars[end - 1] <= '9';
  }

  int length() {
    return end - start;
  }

  boolean atEnd() {
    return at == end;
  }

  char next() {
    return at < end ? chars[at++] : '\0';
  }

  char[] chars() {
    return chars;
  }

  /** Takes so many characters and returns where they start, or returns -1. */
  int take(int count) {
    if (end - at < count) {
      return -1;
    }
    at += count;
    return at - count;
  }

  boolean accept(char c) {
    if (at < end && chars[at] == c) {
      at++;
      return true;
    }
    return false;
  }

  boolean accept(String word) {
    if (end - at < word.length()) {
      return false;
    }
    for (int i = 0; i < word.length(); i++) {
      if (chars[at + i] != word.charAt(i)) {
        return false;
      }
    }
    at += word.length();
    return true;
  }

  /** Takes the rest of the text, if it is exactly a word. */
  boolean is(String word) {
    return end - at == word.length() && accept(word);
  }

  /** Takes a sign if there is one, and returns whether it was a minus. */
  boolean minus() {
    return !accept('+') && accept('-');
  }

  boolean atDigit() {
    return at < end && chars[at] >= '0' && chars[at] <= '9';
  }

  /**
   * Takes a name such as {@code [Europe/Paris]} that ends the text. The offset before it decides.
   */
  void skipZoneName() {
    if (end - at > 2 && chars[at] == '[' && chars[end - 1] == ']') {
      at = end;
    }
  }

  /** Takes one ASCII digit and returns its value, or returns -1. */
  int digit() {
    int value = at < end ? chars[at] - '0' : -1;
    if (value < 0 || value > 9) {
      return -1;
    }
    at++;
    return value;
  }

  /** Takes a run of digits of a length within bounds, up to 18, and returns its value, or -1. */
  long digits(int least, int most) {
    long value = 0;
    int count = 0;
    for (int digit; count < most && (digit = digit()) >= 0; count++) {
      value = value * 10 + digit;
    }
    return count < least ? -1 : value;
  }

  /** Takes exactly two digits and returns their value, or -1. */
  int twoDigits() {
    int tens = digit();
    int ones = digit();
    return (tens | ones) < 0 ? -1 : tens * 10 + ones;
  }

  /** Takes the digits after a point, as nanoseconds; -1 if there are none or they say more. */
  int nanos() {
    int from = at;
    long value = digits(1, 9);
    for (int i = at - from; i < 9; i++) {
      value *= 10;
    }
    for (int digit; value >= 0 && (digit = digit()) >= 0; ) {
      value = digit == 0 ? value : -1;
    }
    return value < 0 ? -1 : (int) value;
  }

  void writeTo(Base64Text decoder) {
    decoder.write(chars, start, length());
  }

  SerializationException misspelled(String what) {
    return Errors.misspelled(what, CharBuffer.wrap(chars, start, length()));
  }

  /** Returns the whole text, whatever has been taken. */
  @Override
  public String toString() {
    return new String(chars, start, length());
  }
}
