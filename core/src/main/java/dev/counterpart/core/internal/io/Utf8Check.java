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
  private long offset;
  private long sequenceStart;
  private int pending;
  private int lowest = 0x80;
  private int highest = 0xBF;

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
    ByteBuffer words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
    int at = from;
    while (at < to) {
      if (pending == 0) {
        at = skipAscii(words, at, to);
        while (at < to && bytes[at] >= 0) {
          at++;
        }
        if (at < to) {
          sequenceStart = offset + at - from;
          startSequence(bytes[at++] & 0xFF);
        }
      } else {
        int next = bytes[at++] & 0xFF;
        if (next < lowest || next > highest) {
          throw invalid();
        }
        lowest = 0x80;
        highest = 0xBF;
        pending--;
      }
    }
    offset += to - from;
  }

  /** Passes whole blocks of ASCII. A counted loop is spared most checks of its bounds. */
  private static int skipAscii(ByteBuffer words, int from, int to) {
    int at = from;
    for (; at < to - 31; at += 32) {
      long all =
          words.getLong(at)
              | words.getLong(at + 8)
              | words.getLong(at + 16)
              | words.getLong(at + 24);
      if ((all & 0x8080808080808080L) != 0) {
        break;
      }
    }
    return at;
  }

  /** The bounds on the second byte rule out overlong forms, surrogates and too large a value. */
  private void startSequence(int first) {
    if (first < 0xC2 || first > 0xF4) {
      throw invalid();
    }
    pending = first < 0xE0 ? 1 : first < 0xF0 ? 2 : 3;
    lowest = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
    highest = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
  }

  private void end() {
    if (pending > 0) {
      throw invalid();
    }
  }

  private SerializationException invalid() {
    return Encoding.invalid(StandardCharsets.UTF_8, sequenceStart);
  }
}
