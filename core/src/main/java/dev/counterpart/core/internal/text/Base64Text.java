package dev.counterpart.core.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/**
 * Decodes base64 as its text is written here, so that a large attachment is never held as
 * characters. .NET allows white space anywhere.
 */
public final class Base64Text extends Writer {
  static final String DESCRIPTION = "base64 text";

  /** A multiple of four. */
  private static final int PIECE_LENGTH = 1 << 16;

  private final Limits limits;
  private final List<byte[]> pieces = new ArrayList<>();
  private byte[] letters = {};
  private int count;
  private long textLength;

  public Base64Text(Limits limits) {
    this.limits = limits;
  }

  static byte[] read(Cursor text, Limits limits) {
    var decoder = new Base64Text(limits);
    text.writeTo(decoder);
    return decoder.finish();
  }

  @Override
  public void write(char[] chars, int offset, int length) {
    textLength += length;
    if (textLength > limits.maxTextLength()) {
      throw Errors.textTooLong(limits);
    }
    if (length > letters.length - count && letters.length < PIECE_LENGTH) {
      letters = Arrays.copyOf(letters, (int) Math.min(2L * count + length, PIECE_LENGTH));
    }
    for (int i = offset; i < offset + length; i++) {
      char c = chars[i];
      if (c > ' ' || !Cursor.isSpace(c)) {
        if (count == PIECE_LENGTH) {
          endPiece();
        }
        letters[count++] = (byte) (c < 128 ? c : '?');
      }
    }
  }

  /** Returns the bytes of all that was written. */
  public byte[] finish() {
    if (count % 4 != 0) {
      throw misspelled(DESCRIPTION + ", padded to a multiple of four characters");
    }
    byte[] last = decode();
    if (pieces.isEmpty()) {
      return last;
    }
    ByteBuffer all = ByteBuffer.allocate(pieces.size() * (PIECE_LENGTH / 4 * 3) + last.length);
    pieces.forEach(all::put);
    return all.put(last).array();
  }

  private void endPiece() {
    if (letters[count - 1] == '=') {
      throw misspelled(DESCRIPTION + " with no padding before its end");
    }
    pieces.add(decode());
    count = 0;
  }

  private byte[] decode() {
    try {
      return Base64.getDecoder()
          .decode(count == letters.length ? letters : Arrays.copyOf(letters, count));
    } catch (IllegalArgumentException e) {
      throw misspelled(DESCRIPTION);
    }
  }

  private SerializationException misspelled(String what) {
    return Errors.misspelled(what, new String(letters, 0, count, StandardCharsets.US_ASCII));
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
