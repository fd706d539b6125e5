package dev.counterpart.core.internal.text;

import java.util.UUID;

/** UUIDs, of which {@code UUID.fromString} accepts too much. */
public final class Guids {
  static final String DESCRIPTION = "a UUID such as a06ced64-4f42-48ad-84dd-46ae6a7e333d";

  private static final char[] HEX = "0123456789abcdef".toCharArray();
  private static final byte[] VALUES = new byte[256];

  static {
    for (int c = 0; c < VALUES.length; c++) {
      VALUES[c] = (byte) (c < 128 ? Character.digit(c, 16) : -1);
    }
  }

  private Guids() {}

  static void write(UUID value, TextBuffer out) {
    int at = out.extend(36);
    char[] chars = out.chars();
    long high = value.getMostSignificantBits();
    long low = value.getLeastSignificantBits();
    writeFour((int) (high >>> 48), chars, at);
    writeFour((int) (high >>> 32), chars, at + 4);
    writeFour((int) (high >>> 16), chars, at + 9);
    writeFour((int) high, chars, at + 14);
    writeFour((int) (low >>> 48), chars, at + 19);
    writeFour((int) (low >>> 32), chars, at + 24);
    writeFour((int) (low >>> 16), chars, at + 28);
    writeFour((int) low, chars, at + 32);
    chars[at + 8] = '-';
    chars[at + 13] = '-';
    chars[at + 18] = '-';
    chars[at + 23] = '-';
  }

  private static void writeFour(int bits, char[] chars, int at) {
    chars[at] = HEX[bits >>> 12 & 15];
    chars[at + 1] = HEX[bits >>> 8 & 15];
    chars[at + 2] = HEX[bits >>> 4 & 15];
    chars[at + 3] = HEX[bits & 15];
  }

  /**
   * With {@code anyForm}, braces, parentheses and bare digits are read too, as data contracts do.
   */
  public static UUID read(Cursor text, boolean anyForm) {
    char closer = !anyForm ? '\0' : text.accept('{') ? '}' : text.accept('(') ? ')' : '\0';
    boolean dashes = !anyForm || text.length() != 32;
    long first = readHex(text, 8, false);
    long second = readHex(text, 4, dashes);
    long third = readHex(text, 4, dashes);
    long fourth = readHex(text, 4, dashes);
    long fifth = readHex(text, 12, dashes);
    if ((first | second | third | fourth | fifth) < 0
        || (closer != '\0' && !text.accept(closer))
        || !text.atEnd()) {
      throw text.misspelled(DESCRIPTION);
    }
    return new UUID(first << 32 | second << 16 | third, fourth << 48 | fifth);
  }

  /** Returns a negative number unless all are hex digits. */
  private static long readHex(Cursor text, int count, boolean afterDash) {
    int at = afterDash && !text.accept('-') ? -1 : text.take(count);
    char[] chars = text.chars();
    long bits = at < 0 ? -1 : 0;
    for (int i = 0; i < count && at >= 0; i += 4) {
      bits =
          bits << 16
              | valueOf(chars[at + i]) << 12
              | valueOf(chars[at + i + 1]) << 8
              | valueOf(chars[at + i + 2]) << 4
              | valueOf(chars[at + i + 3]);
    }
    return bits;
  }

  private static int valueOf(char digit) {
    return VALUES[Math.min(digit, 255)];
  }
}
