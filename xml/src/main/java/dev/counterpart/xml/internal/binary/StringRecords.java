package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.internal.io.Utf16;
import dev.counterpart.core.internal.text.Errors;

/** Writes names, text and bytes, each behind its length. */
final class StringRecords {
  private static final int MOST_BYTES_PER_CHAR = 3;

  // Up to these many characters, the length is sure to take one byte.
  private static final int SHORT_NAME = 41;
  private static final int SHORT_TEXT = 85;

  private StringRecords() {}

  /** Writes a name, a namespace or a comment, which is part of another record. */
  static void writeName(String name, ByteOutput out) {
    boolean isShort = name.length() <= SHORT_NAME;
    if (isShort) {
      out.reserve(1 + name.length() * MOST_BYTES_PER_CHAR);
      if (out.putAscii(name)) {
        return;
      }
    }
    String text = Utf16.wellFormed(name);
    int size = checked(utf8Size(text));
    if (isShort) {
      out.put(size);
    } else {
      out.writeCount(size);
    }
    writeChars(text, false, out);
  }

  /** Writes a text record, or nothing for empty text. */
  static void writeText(String value, ByteOutput out) {
    int length = value.length();
    if (length == 0) {
      return;
    }
    if (length == 1 && (value.charAt(0) == '0' || value.charAt(0) == '1')) {
      out.startText(value.charAt(0) == '0' ? Records.ZERO : Records.ONE, 0);
      return;
    }
    boolean isShort = length <= SHORT_TEXT;
    if (isShort) {
      out.startText(Records.CHARS8, 1 + length * MOST_BYTES_PER_CHAR);
      if (out.putAscii(value)) {
        return;
      }
    }
    String text = Utf16.wellFormed(value);
    long utf8Size = utf8Size(text);
    boolean asUtf16 = utf8Size / 2 > length;
    int type = asUtf16 ? Records.UNICODE8 : Records.CHARS8;
    int size = checked(asUtf16 ? 2L * length : utf8Size);
    if (isShort) {
      out.retypeText(type);
      out.put(size);
    } else {
      startSized(type, size, out);
    }
    writeChars(text, asUtf16, out);
  }

  /** Writes a record of bytes, or nothing for none. */
  static void writeBytes(byte[] bytes, int from, int to, ByteOutput out) {
    if (to > from) {
      startSized(Records.BYTES8, to - from, out);
      out.writeBytes(bytes, from, to - from);
    }
  }

  /** Starts the first of a family's three records whose length field is wide enough. */
  private static void startSized(int narrowest, int size, ByteOutput out) {
    if (size <= 0xFF) {
      out.startText(narrowest, 1);
      out.put(size);
    } else if (size <= 0xFFFF) {
      out.startText(narrowest + 2, Short.BYTES);
      out.putShort(size);
    } else {
      out.startText(narrowest + 4, Integer.BYTES);
      out.putInt(size);
    }
  }

  private static void writeChars(String text, boolean asUtf16, ByteOutput out) {
    int width = asUtf16 ? Character.BYTES : MOST_BYTES_PER_CHAR;
    for (int from = 0; from < text.length(); ) {
      int to = from + Math.min(text.length() - from, ByteOutput.WINDOW / width);
      if (Character.isHighSurrogate(text.charAt(to - 1))) {
        to--;
      }
      out.reserve((to - from) * width);
      if (asUtf16) {
        for (int i = from; i < to; i++) {
          out.putShort(text.charAt(i));
        }
      } else {
        out.putUtf8(text, from, to);
      }
      from = to;
    }
  }

  private static long utf8Size(String text) {
    long size = text.length();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= 0x80) {
        size += c < 0x800 || Character.isSurrogate(c) ? 1 : 2;
      }
    }
    return size;
  }

  private static int checked(long size) {
    if (size > Integer.MAX_VALUE) {
      throw Errors.expected(
          "a text of under 2 GB, which is all that a record holds", size + " bytes");
    }
    return (int) size;
  }
}
