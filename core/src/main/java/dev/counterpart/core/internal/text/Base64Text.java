package dev.counterpart.core.internal.text;

import java.util.Arrays;
import java.util.Base64;

/** Byte arrays as base64, in which .NET allows white space anywhere. */
final class Base64Text {
  static final String DESCRIPTION = "base64 text";

  private Base64Text() {}

  static byte[] read(Cursor text) {
    byte[] letters = new byte[text.length()];
    int count = 0;
    while (!text.atEnd()) {
      char c = text.next();
      if (!Cursor.isSpace(c)) {
        letters[count++] = (byte) Math.min(c, 127);
      }
    }
    try {
      if (count % 4 == 0) {
        return Base64.getDecoder()
            .decode(count == letters.length ? letters : Arrays.copyOf(letters, count));
      }
    } catch (IllegalArgumentException e) {
      throw text.misspelled(DESCRIPTION);
    }
    throw text.misspelled(DESCRIPTION + ", padded to a multiple of four characters");
  }
}
