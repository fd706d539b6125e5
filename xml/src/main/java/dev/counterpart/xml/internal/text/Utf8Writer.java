package dev.counterpart.xml.internal.text;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;

/**
 * Encodes text that is mostly ASCII, as markup is. The JDK's encoders take ASCII in blocks, but
 * only up to the first other character of each call, so this calls them by turns.
 */
final class Utf8Writer extends Writer {
  private static final int CAPACITY = 2048;
  private static final int MOST_BYTES_PER_CHAR = 3;

  private final OutputStream out;
  private final CharsetEncoder ascii = StandardCharsets.US_ASCII.newEncoder();
  private final CharsetEncoder others =
      StandardCharsets.UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE);
  private final CharBuffer chars = CharBuffer.allocate(CAPACITY);
  private final ByteBuffer bytes = ByteBuffer.allocate(CAPACITY * MOST_BYTES_PER_CHAR);

  Utf8Writer(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(char[] text, int offset, int length) throws IOException {
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, chars.remaining());
      chars.put(text, offset + done, count);
      done += count;
      if (!chars.hasRemaining()) {
        drain();
      }
    }
  }

  @Override
  public void flush() throws IOException {
    drain();
    out.flush();
  }

  /** The caller's stream stays open. */
  @Override
  public void close() throws IOException {
    flush();
  }

  /** The first half of a surrogate pair waits for its second. */
  private void drain() throws IOException {
    int end = chars.position();
    chars.flip();
    for (int runEnd = 0; runEnd < end; ) {
      ascii.encode(chars.limit(end), bytes, false);
      runEnd = nextTag(chars.array(), chars.position(), end);
      others.encode(chars.limit(runEnd), bytes, false);
    }
    chars.compact();
    out.write(bytes.array(), 0, bytes.position());
    bytes.clear();
  }

  /** Returns the index just past the next opening bracket, or the end. */
  private static int nextTag(char[] text, int from, int end) {
    for (int at = from; at < end; at++) {
      if (text[at] == '<') {
        return at + 1;
      }
    }
    return end;
  }
}
