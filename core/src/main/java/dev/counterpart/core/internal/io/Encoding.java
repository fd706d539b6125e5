package dev.counterpart.core.internal.io;

import dev.counterpart.core.SerializationException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/**
 * How a document's bytes are encoded, as its first few show.
 *
 * @param markLength the length of its byte-order mark
 */
public record Encoding(Charset charset, int markLength) {
  /** How many bytes {@link #detect} looks at. */
  public static final int HEAD_LENGTH = 4;

  private static final Encoding PLAIN_UTF_8 = new Encoding(StandardCharsets.UTF_8, 0);

  /** With no mark, zero bytes tell: JSON and XML both start with an ASCII character. */
  public static Encoding detect(byte[] head) {
    int first = at(head, 0);
    int second = at(head, 1);
    if (first > 0 && first < 0xEF && second != 0) {
      return PLAIN_UTF_8;
    }
    int third = at(head, 2);
    int fourth = at(head, 3);
    if (first == 0xEF && second == 0xBB && third == 0xBF) {
      return new Encoding(StandardCharsets.UTF_8, 3);
    } else if (first == 0 && second == 0 && third >= 0 && fourth > 0) {
      return new Encoding(Charset.forName("UTF-32BE"), third == 0xFE ? 4 : 0);
    }
    boolean littleMark = first == 0xFF && second == 0xFE;
    if (littleMark || (first > 0 && second == 0)) {
      return third == 0 && fourth == 0
          ? new Encoding(Charset.forName("UTF-32LE"), littleMark ? 4 : 0)
          : new Encoding(StandardCharsets.UTF_16LE, littleMark ? 2 : 0);
    }
    boolean bigMark = first == 0xFE && second == 0xFF;
    return bigMark || (first == 0 && second > 0)
        ? new Encoding(StandardCharsets.UTF_16BE, bigMark ? 2 : 0)
        : PLAIN_UTF_8;
  }

  public boolean isUtf8() {
    return charset.equals(StandardCharsets.UTF_8);
  }

  /** Returns the characters of a document that starts with the head and goes on in the stream. */
  public Reader decode(byte[] head, @Nullable InputStream rest) {
    return new StrictReader(this, head, rest);
  }

  /** Returns text without the byte-order mark that decoding it may have left. */
  public static String withoutMark(String text) {
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  /** Returns text without the byte-order mark that decoding it may have left. */
  public static Reader withoutMark(Reader text) throws IOException {
    var reader = new java.io.PushbackReader(text);
    int first = reader.read();
    if (first >= 0 && first != '\uFEFF') {
      reader.unread(first);
    }
    return reader;
  }

  static SerializationException invalid(Charset charset, long offset) {
    return new SerializationException(
        "the bytes at offset "
            + offset
            + " are not valid "
            + charset.name()
            + "; save the document as UTF-8, or pass a Reader that knows its encoding");
  }

  private static int at(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] & 0xFF : -1;
  }
}
