package dev.counterpart.xml.internal.text;

import dev.counterpart.core.SerializationException;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Lets Woodstox pass the character references that .NET writes and XML forbids, such as one to NUL,
 * or two that make a surrogate pair.
 *
 * <p>On the way in, the ampersand of such a reference becomes U+FFFF, which no document may hold
 * and Woodstox does not mind. Positions stay as they were. On the way out, text gets the character,
 * and CDATA and comments get their ampersand back.
 */
final class CharacterBridge extends Reader {
  private static final char MARK = '\uFFFF';

  /** The longest reference that is bridged, from its ampersand to its semicolon. */
  private static final int REACH = 16;

  private final Reader source;

  /** The start of a reference, or of a pair of them, whose end had not been read yet. */
  private final char[] held = new char[2 * REACH];

  private int heldCount;
  private boolean used;

  CharacterBridge(Reader source) {
    this.source = source;
  }

  /**
   * Returns whether any reference has been marked, so that ordinary documents need no second look.
   */
  boolean isUsed() {
    return used;
  }

  /** Returns whether bytes may have anything for a bridge to do, which most documents have not. */
  static boolean isNeededFor(byte[] utf8) {
    ByteBuffer words = ByteBuffer.wrap(utf8).order(ByteOrder.nativeOrder());
    int at = 0;
    for (; at < utf8.length - 15; at += 16) {
      long first = words.getLong(at);
      long second = words.getLong(at + Long.BYTES);
      long suspects = find(first, '&') | find(first, 0xEF) | find(second, '&') | find(second, 0xEF);
      if (suspects != 0 && isNeededFor(utf8, at, at + 16)) {
        return true;
      }
    }
    return isNeededFor(utf8, at, utf8.length);
  }

  private static boolean isNeededFor(byte[] utf8, int from, int to) {
    for (int i = from; i < Math.min(to, utf8.length - 1); i++) {
      // U+FFFF starts with EF BF.
      if (utf8[i] == '&'
          ? utf8[i + 1] == '#'
          : utf8[i] == (byte) 0xEF && utf8[i + 1] == (byte) 0xBF) {
        return true;
      }
    }
    return false;
  }

  /** Returns zero unless one of a word's bytes has a value. */
  private static long find(long word, int value) {
    long ones = 0x0101010101010101L;
    long differences = word ^ (ones * value);
    return (differences - ones) & ~differences & (ones << 7);
  }

  /** Woodstox always asks for far more than a reference's length. */
  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (true) {
      System.arraycopy(held, 0, target, offset, heldCount);
      int count = source.read(target, offset + heldCount, length - heldCount);
      int end = offset + heldCount + Math.max(count, 0);
      int ready = mark(target, offset, end, count < 0);
      heldCount = end - ready;
      System.arraycopy(target, ready, held, 0, heldCount);
      if (ready > offset || count < 0) {
        return ready > offset ? ready - offset : -1;
      }
    }
  }

  /** Marks references, and returns where an unfinished one starts, or the end. */
  private int mark(char[] chars, int from, int end, boolean last) {
    for (int i = from; i < end; i++) {
      char c = chars[i];
      if (c == '&' && (i + 1 == end || chars[i + 1] == '#')) {
        int close = closeOf(chars, i, end);
        long code = codeOf(chars, i, close, end);
        int second = close + 1;
        boolean opensPair =
            code >= Character.MIN_HIGH_SURROGATE && code <= Character.MAX_HIGH_SURROGATE;
        if (opensPair) {
          close = second == end ? end : closeOf(chars, second, end);
        }
        if (close == end && !last) {
          return i;
        }
        if (opensPair && isLowSurrogate(codeOf(chars, second, close, end))) {
          chars[i] = MARK;
          chars[second] = MARK;
          used = true;
          i = close;
        } else if (isForbidden(code)) {
          chars[i] = MARK;
          used = true;
        }
      } else if (c == MARK) {
        throw new SerializationException("the character U+FFFF may only be written as &#xFFFF;");
      }
    }
    return end;
  }

  /** Returns the index of a reference's semicolon, the end if it may be to come, or -1. */
  private static int closeOf(char[] chars, int start, int end) {
    for (int i = start + 1; i < start + REACH; i++) {
      if (i == end || chars[i] == ';') {
        return i;
      }
    }
    return -1;
  }

  /** Returns the code of a complete character reference, or -1 for anything else. */
  private static long codeOf(char[] chars, int start, int close, int end) {
    boolean isReference =
        close >= 0 && close < end && chars[start] == '&' && chars[start + 1] == '#';
    return isReference ? codeOf(chars, start, close) : -1;
  }

  private static boolean isLowSurrogate(long code) {
    return code >= Character.MIN_LOW_SURROGATE && code <= Character.MAX_LOW_SURROGATE;
  }

  private static long codeOf(char[] chars, int start, int close) {
    int radix = chars[start + 2] == 'x' ? 16 : 10;
    int first = start + (radix == 16 ? 3 : 2);
    long code = first < close ? 0 : -1;
    for (int i = first; i < close && code >= 0; i++) {
      int digit = chars[i] < 128 ? Character.digit(chars[i], radix) : -1;
      code = digit < 0 ? -1 : code * radix + digit;
    }
    return code;
  }

  static boolean isForbidden(long c) {
    return (c >= 0 && c < ' ' && c != '\t' && c != '\n' && c != '\r') || c == 0xFFFE || c == 0xFFFF;
  }

  /** Returns where a marked reference starts that the text cuts short, or the text's length. */
  static int unfinishedAt(String text) {
    int start = text.lastIndexOf(MARK);
    return start >= 0 && text.indexOf(';', start) < 0 ? start : text.length();
  }

  /**
   * Returns text with each marked reference as its character, or if it is literal, as it was typed.
   */
  static String restore(String text, boolean literal) {
    if (literal || text.indexOf(MARK) < 0) {
      return text.replace(MARK, '&');
    }
    char[] chars = text.toCharArray();
    var restored = new StringBuilder(chars.length);
    for (int i = 0; i < chars.length; i++) {
      int close = chars[i] == MARK ? closeOf(chars, i, chars.length) : i;
      restored.append(close == i ? chars[i] : (char) codeOf(chars, i, close));
      i = close;
    }
    return restored.toString();
  }

  /** The caller's source stays open. */
  @Override
  public void close() {}
}
