package dev.counterpart.json.internal.tokens;

import java.io.IOException;
import java.io.Reader;
import java.util.HexFormat;

/**
 * Rewrites the numbers that Jackson would refuse: one such as {@code 0x1F}, and one that touches a
 * comment. Strings and comments are left alone.
 */
final class JavaScriptBridge extends Reader {
  private static final int MAX_DIGITS = 16;

  private enum Place {
    CODE,
    STRING,
    ESCAPE,
    LINE_COMMENT,
    BLOCK_COMMENT
  }

  private final Reader source;
  private final char[] buffer = new char[2048];
  private int at;
  private int end;
  private Place place = Place.CODE;
  private char quote;
  private char previous = ' ';

  /** Text to give out before more of the source. */
  private String pending = "";

  private int pendingAt;

  JavaScriptBridge(Reader source) {
    this.source = source;
  }

  static boolean mayBeNeeded(String text) {
    // Only at the root must white space follow a number.
    boolean mayBeNumber = !text.startsWith("{") && !text.startsWith("[");
    return mayBeNumber || text.contains("0x") || text.contains("0X");
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int out = offset;
    // More input is waited for only while there is nothing to return.
    while (out < offset + length) {
      if (pendingAt < pending.length()) {
        target[out++] = pending.charAt(pendingAt++);
      } else if (at == end && (out > offset || peek() < 0)) {
        break;
      } else if (buffer[at] == '0' && place == Place.CODE && startsValue()) {
        pending = readAfterZero();
        pendingAt = 0;
      } else if (buffer[at] == '/' && place == Place.CODE && Character.isDigit(previous)) {
        target[out++] = track(' ');
      } else {
        target[out++] = track(buffer[at++]);
      }
    }
    return out == offset && length > 0 ? -1 : out - offset;
  }

  private boolean startsValue() {
    return previous <= ' ' || ":,[".indexOf(previous) >= 0;
  }

  private String readAfterZero() throws IOException {
    previous = buffer[at++];
    if (peek() != 'x' && peek() != 'X') {
      return "0";
    }
    var text = new StringBuilder("0").append(buffer[at++]);
    while (text.length() <= 2 + MAX_DIGITS && HexFormat.isHexDigit(peek())) {
      text.append(buffer[at++]);
    }
    int digits = text.length() - 2;
    boolean endsNumber = peek() <= ' ' || ",]}/".indexOf(peek()) >= 0;
    return digits > 0 && digits <= MAX_DIGITS && endsNumber
        ? Long.toUnsignedString(HexFormat.fromHexDigitsToLong(text, 2, text.length()))
        : text.toString();
  }

  private int peek() throws IOException {
    while (at == end) {
      int count = source.read(buffer);
      if (count < 0) {
        return -1;
      }
      at = 0;
      end = count;
    }
    return buffer[at];
  }

  private char track(char c) {
    Place before = place;
    place =
        switch (place) {
          case CODE -> placeAfterCode(c);
          case STRING -> c == '\\' ? Place.ESCAPE : c == quote ? Place.CODE : Place.STRING;
          case ESCAPE -> Place.STRING;
          case LINE_COMMENT -> c == '\n' || c == '\r' ? Place.CODE : place;
          case BLOCK_COMMENT -> c == '/' && previous == '*' ? Place.CODE : place;
        };
    // The characters that open or close a comment must not count as part of another delimiter.
    previous = place == before ? c : ' ';
    return c;
  }

  private Place placeAfterCode(char c) {
    if (c == '"' || c == '\'') {
      quote = c;
      return Place.STRING;
    } else if (previous == '/' && (c == '/' || c == '*')) {
      return c == '/' ? Place.LINE_COMMENT : Place.BLOCK_COMMENT;
    }
    return Place.CODE;
  }

  /** The caller's source stays open. */
  @Override
  public void close() {}
}
