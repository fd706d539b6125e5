package dev.counterpart.core.internal.io;

import dev.counterpart.core.SerializationException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Checks UTF-8 for a parser that decodes it laxly, as Jackson does for speed. */
public final class Utf8Check {
  private static final int BLOCK = 32;
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());

  private long offset;
  private long sequenceStart;
  private int state = Utf8States.BETWEEN;
  private @Nullable SerializationException fault;

  private Utf8Check() {}

  /** Checks text that stands at an offset in a binary document. */
  public static void check(byte[] bytes, int from, int to, long offset) {
    if (!isValid(bytes, from, to)) {
      throw new SerializationException(
          "the bytes at offset "
              + (offset + faultIn(Utf8States.BETWEEN, bytes, from, to) - from)
              + " are not valid UTF-8");
    }
  }

  public static boolean isValid(byte[] bytes, int from, int to) {
    return run(Utf8States.BETWEEN, bytes, from, to) == Utf8States.BETWEEN;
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
        return check.soundPart(target, from, from + count);
      }
    };
  }

  /**
   * Returns how many of the bytes come before any fault, which is kept so that the parser first
   * reaches its place.
   */
  private int soundPart(byte[] bytes, int from, int to) {
    int after = run(state, bytes, from, to);
    int last =
        after == Utf8States.BETWEEN
            ? -1
            : after == Utf8States.INVALID
                ? faultIn(state, bytes, from, to)
                : lastLeadIn(bytes, from, to);
    sequenceStart = last < 0 ? sequenceStart : offset + last - from;
    if (after == Utf8States.INVALID) {
      fault = invalid();
      if (last <= from) {
        throw fault;
      }
      return last - from;
    }
    state = after;
    offset += to - from;
    return to - from;
  }

  /** Returns the state after some bytes. It passes whole blocks of ASCII. */
  private static int run(int start, byte[] bytes, int from, int to) {
    int state = start;
    int at = from;
    for (; at <= to - BLOCK; at += BLOCK) {
      long all =
          word(bytes, at) | word(bytes, at + 8) | word(bytes, at + 16) | word(bytes, at + 24);
      if ((all & 0x8080808080808080L) != 0 || state != Utf8States.BETWEEN) {
        state = Utf8States.after(state, bytes, at, at + BLOCK);
      }
    }
    return Utf8States.after(state, bytes, at, to);
  }

  /**
   * Returns where the first sequence that is wrong or cut short starts, or -1 if before these
   * bytes.
   */
  private static int faultIn(int start, byte[] bytes, int from, int to) {
    int sequence = -1;
    for (int at = from, state = start; at < to && state != Utf8States.INVALID; at++) {
      sequence = state == Utf8States.BETWEEN ? at : sequence;
      state = Utf8States.after(state, bytes, at, at + 1);
    }
    return sequence;
  }

  private static int lastLeadIn(byte[] bytes, int from, int to) {
    int at = to - 1;
    while (at >= from && (bytes[at] & 0xC0) == 0x80) {
      at--;
    }
    return at < from ? -1 : at;
  }

  private static long word(byte[] bytes, int at) {
    return (long) WORDS.get(bytes, at);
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
