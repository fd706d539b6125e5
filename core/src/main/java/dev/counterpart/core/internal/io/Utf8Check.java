package dev.counterpart.core.internal.io;

import dev.counterpart.core.SerializationException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Checks UTF-8 for a parser that decodes it laxly, as Jackson does for speed. */
public final class Utf8Check {
  private static final int BLOCK = 32;

  private long offset;
  private long sequenceStart;
  private int state = Utf8States.BETWEEN;
  private @Nullable SerializationException fault;

  private Utf8Check() {}

  /** Checks bytes that stand at an offset in their document. */
  public static void check(byte[] bytes, int from, int to, long offset) {
    var check = new Utf8Check();
    check.offset = offset;
    check.accept(bytes, from, to);
    check.end();
  }

  /** Returns a document's bytes past its mark, checked as they are read. */
  public static InputStream checking(Encoding encoding, byte[] head, InputStream rest) {
    var check = new Utf8Check();
    check.offset = encoding.markLength();
    var first = new ByteArrayInputStream(head, encoding.markLength(), head.length);
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
      }

      @Override
      public int read(byte[] target, int from, int length) throws IOException {
        if (check.fault != null) {
          throw check.fault;
        }
        int count = (first.available() > 0 ? first : rest).read(target, from, length);
        if (count < 0) {
          check.end();
          return count;
        }
        return check.soundPart(target, from, count);
      }
    };
  }

  /** What comes before a fault is delivered first, so that the parser reaches its place. */
  private int soundPart(byte[] bytes, int from, int count) {
    try {
      accept(bytes, from, from + count);
      return count;
    } catch (SerializationException e) {
      fault = e;
      if (sequenceStart <= offset) {
        throw e;
      }
      return (int) (sequenceStart - offset);
    }
  }

  private void accept(byte[] bytes, int from, int to) {
    int after = run(state, bytes, from, to);
    if (after == Utf8States.INVALID) {
      locateFault(bytes, from);
      throw invalid();
    }
    // The next bytes may show that an unfinished sequence is at fault.
    for (int at = to - 1; after != Utf8States.BETWEEN && at >= from; at--) {
      if ((bytes[at] & 0xC0) != 0x80) {
        sequenceStart = offset + at - from;
        break;
      }
    }
    state = after;
    offset += to - from;
  }

  /** Returns the state after some bytes. It passes whole blocks of ASCII. */
  private static int run(int start, byte[] bytes, int from, int to) {
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    int state = start;
    int at = from;
    for (; at <= to - BLOCK; at += BLOCK) {
      long all =
          words.getLong(at)
              | words.getLong(at + 8)
              | words.getLong(at + 16)
              | words.getLong(at + 24);
      if ((all & 0x8080808080808080L) != 0 || state != Utf8States.BETWEEN) {
        state = Utf8States.after(state, bytes, at, at + BLOCK);
      }
    }
    return Utf8States.after(state, bytes, at, to);
  }

  private void locateFault(byte[] bytes, int from) {
    for (int at = from; state != Utf8States.INVALID; at++) {
      sequenceStart = state == Utf8States.BETWEEN ? offset + at - from : sequenceStart;
      state = Utf8States.after(state, bytes, at, at + 1);
    }
  }

  private void end() {
    if (state != Utf8States.BETWEEN) {
      throw invalid();
    }
  }

  private SerializationException invalid() {
    return Encoding.invalid(StandardCharsets.UTF_8, sequenceStart);
  }
}
