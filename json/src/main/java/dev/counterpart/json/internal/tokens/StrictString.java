package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.internal.io.Utf16;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A short string in {@link Escaping#STRICT}, escaped and rid of lone surrogates in one pass. */
final class StrictString extends OwnEncoding {
  static final int LONGEST = 200;

  private static final int ESCAPE_LENGTH = 6;
  private static final int[] ASCII = Escaping.STRICT.asciiEscapes();
  private static final byte[] HEX = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);

  private final String text;

  StrictString(String text) {
    this.text = text;
  }

  @Override
  public String getValue() {
    return text;
  }

  @Override
  public int appendQuotedUTF8(byte[] target, int offset) {
    int length = text.length();
    if (length * ESCAPE_LENGTH > target.length - offset) {
      return -1;
    }
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      if (c >= 0x80 || ASCII[c] != 0) {
        return escapeRest(text, i, target, offset + i) - offset;
      }
      target[offset + i] = (byte) c;
    }
    return length;
  }

  @Override
  public byte[] asQuotedUTF8() {
    byte[] bytes = new byte[text.length() * ESCAPE_LENGTH];
    return Arrays.copyOf(bytes, appendQuotedUTF8(bytes, 0));
  }

  private static int escapeRest(String text, int from, byte[] target, int start) {
    int at = start;
    for (int i = from; i < text.length(); i++) {
      char c = text.charAt(i);
      int escape = c < 0x80 ? ASCII[c] : -1;
      if (escape == 0) {
        target[at++] = (byte) c;
      } else if (escape > 0) {
        target[at++] = '\\';
        target[at++] = (byte) escape;
      } else {
        int unit = Utf16.wellFormedAt(text, i);
        target[at] = '\\';
        target[at + 1] = 'u';
        target[at + 2] = HEX[unit >> 12];
        target[at + 3] = HEX[unit >> 8 & 15];
        target[at + 4] = HEX[unit >> 4 & 15];
        target[at + 5] = HEX[unit & 15];
        at += ESCAPE_LENGTH;
      }
    }
    return at;
  }
}
