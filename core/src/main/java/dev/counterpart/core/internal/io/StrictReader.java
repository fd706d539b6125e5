package dev.counterpart.core.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Decodes bytes, and refuses those that are not valid, giving their offset. */
final class StrictReader extends Reader {
  private static final int BUFFER_LENGTH = 8192;

  private final CharsetDecoder decoder;
  private final @Nullable InputStream rest;
  private final ByteBuffer bytes;

  /** Holds the second half of a surrogate pair when the caller had room for one character. */
  private final CharBuffer spare = CharBuffer.allocate(2).limit(0);

  private long bytesDropped;
  private boolean ended;

  StrictReader(Encoding encoding, byte[] head, @Nullable InputStream rest) {
    this.decoder = encoding.charset().newDecoder();
    this.rest = rest;
    this.ended = rest == null;
    this.bytes =
        ByteBuffer.wrap(
                rest == null ? head : Arrays.copyOf(head, head.length + BUFFER_LENGTH),
                0,
                head.length)
            .position(encoding.markLength());
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (length == 0) {
      return 0;
    }
    if (length == 1 && !spare.hasRemaining()) {
      decode(spare.clear());
      spare.flip();
    }
    if (spare.hasRemaining()) {
      target[offset] = spare.get();
      return 1;
    }
    return length == 1 ? -1 : decode(CharBuffer.wrap(target, offset, length));
  }

  private int decode(CharBuffer out) throws IOException {
    int start = out.position();
    while (true) {
      CoderResult result =
          decoder.charset().name().startsWith("UTF-32")
              ? decodeUtf32(out)
              : decoder.decode(bytes, out, ended);
      // What came before a fault is delivered first, so that the parser reaches its place.
      if (out.position() > start) {
        return out.position() - start;
      }
      if (result.isError()) {
        throw Encoding.invalid(decoder.charset(), bytesDropped + bytes.position());
      }
      if (ended || rest == null) {
        return -1;
      }
      bytesDropped += bytes.position();
      bytes.compact();
      int count = rest.read(bytes.array(), bytes.position(), bytes.remaining());
      ended = count < 0;
      bytes.position(bytes.position() + Math.max(count, 0)).flip();
    }
  }

  /** The JDK's UTF-32 decoder lets surrogates through, so it is stopped before one. */
  private CoderResult decodeUtf32(CharBuffer out) {
    bytes.order(
        decoder.charset().name().endsWith("LE") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int limit = bytes.limit();
    long reach = Math.min(limit, bytes.position() + 4L * out.remaining());
    int sound = bytes.position();
    while (sound + 4L <= reach && (bytes.getInt(sound) & ~0x7FF) != 0xD800) {
      sound += 4;
    }
    if (sound + 4L > limit) {
      return decoder.decode(bytes, out, ended);
    } else if (sound == bytes.position()) {
      return CoderResult.malformedForLength(4);
    }
    CoderResult result = decoder.decode(bytes.limit(sound), out, ended);
    bytes.limit(limit);
    return result;
  }

  /** The caller's stream stays open. */
  @Override
  public void close() {}
}
