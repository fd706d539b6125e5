package dev.counterpart.core.internal.text;

import java.util.Arrays;

/** A reusable buffer that values are spelled into, so that no String is made for them. */
public final class TextBuffer {
  private char[] chars = new char[48];
  private int length;

  public char[] chars() {
    return chars;
  }

  public int length() {
    return length;
  }

  public TextBuffer clear() {
    length = 0;
    return this;
  }

  public TextBuffer append(char c) {
    int at = extend(1);
    chars[at] = c;
    return this;
  }

  public TextBuffer append(String text) {
    int at = extend(text.length());
    text.getChars(0, text.length(), chars, at);
    return this;
  }

  public TextBuffer append(char[] text, int offset, int count) {
    int at = extend(count);
    System.arraycopy(text, offset, chars, at, count);
    return this;
  }

  public TextBuffer append(long value) {
    if (value < 0) {
      return value == Long.MIN_VALUE ? append(Long.toString(value)) : append('-').append(-value);
    }
    return digits(value, digitCount(value));
  }

  /** Appends a number that is not negative, padded with zeros to a width that it fits. */
  TextBuffer digits(long value, int width) {
    int start = extend(width);
    char[] out = chars;
    int at = start + width;
    long high = value;
    for (; high > Integer.MAX_VALUE; high /= 100) {
      at -= 2;
      putTwoDigits((int) (high % 100), out, at);
    }
    int low = (int) high;
    for (; at - start >= 2; low /= 100) {
      at -= 2;
      putTwoDigits(low % 100, out, at);
    }
    if (at > start) {
      out[start] = (char) ('0' + low);
    }
    return this;
  }

  static void putTwoDigits(int value, char[] out, int at) {
    // Exact below 179, and cheaper than a division.
    int tens = (value * 103) >>> 10;
    out[at] = (char) ('0' + tens);
    out[at + 1] = (char) ('0' + value - tens * 10);
  }

  /** Appends a point and a fraction of a second with no trailing zeros; nothing for zero. */
  TextBuffer fraction(int nanos) {
    if (nanos == 0) {
      return this;
    }
    int width = 9;
    int value = nanos;
    for (; value % 1000 == 0; value /= 1000) {
      width -= 3;
    }
    for (; value % 10 == 0; value /= 10) {
      width--;
    }
    return append('.').digits(value, width);
  }

  /** Puts a point before the last few characters. */
  void insertPoint(int decimals) {
    int point = extend(1) - decimals;
    for (int i = point + decimals; i > point; i--) {
      chars[i] = chars[i - 1];
    }
    chars[point] = '.';
  }

  /** Makes room for more characters, and returns where they start. */
  int extend(int count) {
    int start = length;
    if (count > chars.length - start) {
      chars =
          Arrays.copyOf(
              chars,
              Math.max(
                  start + count, (int) Math.min(chars.length * 3L / 2, Integer.MAX_VALUE - 8)));
    }
    length = start + count;
    return start;
  }

  static int digitCount(long value) {
    int count = 1;
    for (long power = 10; count < 19 && value >= power; power *= 10) {
      count++;
    }
    return count;
  }

  @Override
  public String toString() {
    return new String(chars, 0, length);
  }
}
