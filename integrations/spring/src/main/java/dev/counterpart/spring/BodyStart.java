package dev.counterpart.spring;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The first bytes of a body, which may show its encoding.
 *
 * @param head those bytes, each as one character
 * @param wholeBody the body, including those bytes
 */
record BodyStart(String head, InputStream wholeBody) {
  private static final int LENGTH = 4;
  private static final List<String> BYTE_ORDER_MARKS =
      List.of("\u00EF\u00BB\u00BF", "\u00FF\u00FE", "\u00FE\u00FF");

  static BodyStart of(InputStream body) {
    try {
      var whole = new PushbackInputStream(body, LENGTH);
      byte[] head = whole.readNBytes(LENGTH);
      whole.unread(head);
      return new BodyStart(new String(head, StandardCharsets.ISO_8859_1), whole);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns whether the serializer finds the right encoding from the bytes alone. It finds the byte
   * order of UTF-16 and UTF-32 from their zero bytes, where Java's decoders assume big-endian.
   */
  boolean needsNoHeader(Charset inHeader) {
    return BYTE_ORDER_MARKS.stream().anyMatch(head::startsWith)
        || head.indexOf(0) >= 0
        || (inHeader.equals(StandardCharsets.UTF_8) && !head.equals("<?xm"));
  }
}
