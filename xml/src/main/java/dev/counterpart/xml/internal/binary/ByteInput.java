package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * The bytes of a document. Its buffer grows with the data that has come, never with a stated
 * length.
 */
public final class ByteInput {
  public static final int END = -1;

  private static final int BUFFER_SIZE = 4096;
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  private final @Nullable InputStream stream;
  private final boolean readsAhead;
  private byte[] buffer;
  private int at;
  private int end;
  private boolean ended;

  /** How many bytes came before the buffer's first. */
  private long dropped;

  private long recordOffset;

  public ByteInput(byte[] document) {
    this.stream = null;
    this.readsAhead = true;
    this.buffer = document;
    this.end = document.length;
  }

  public ByteInput(InputStream stream) {
    this(stream, true);
  }

  private ByteInput(InputStream stream, boolean readsAhead) {
    this.stream = stream;
    this.readsAhead = readsAhead;
    this.buffer = new byte[BUFFER_SIZE];
  }

  /** Returns an input that takes only the bytes asked for, and leaves the rest in the stream. */
  public static ByteInput exactly(InputStream stream) {
    return new ByteInput(stream, false);
  }

  /** Returns whether this may take all of its source, so that nobody else can read the rest. */
  public boolean readsAhead() {
    return readsAhead;
  }

  public long offset() {
    return dropped + at;
  }

  /** Returns the offset of the record that an error would be about. */
  public long recordOffset() {
    return recordOffset;
  }

  void blameRecordAt(long offset) {
    recordOffset = offset;
  }

  /** Returns the next byte without taking it, or {@link #END}. */
  public int peek() {
    return at < end || fill(1) ? buffer[at] & 0xFF : END;
  }

  /** Takes the byte that starts a record. */
  public int readType() {
    recordOffset = offset();
    return readByte();
  }

  public int readByte() {
    int start = take(1);
    return buffer[start] & 0xFF;
  }

  short readShort() {
    int start = take(Short.BYTES);
    return (short) LittleEndian.SHORT.get(buffer, start);
  }

  public int readInt() {
    int start = take(Integer.BYTES);
    return (int) LittleEndian.INT.get(buffer, start);
  }

  long readLong() {
    int start = take(Long.BYTES);
    return (long) LittleEndian.LONG.get(buffer, start);
  }

  /** Reads a length or an id, which has seven bits to a byte. */
  public int readCount() {
    int count = 0;
    for (int shift = 0; ; shift += 7) {
      int next = readByte();
      if (shift == 28 && next > 7) {
        throw Errors.expected("a length or an id of up to 31 bits", "a longer one");
      }
      count |= (next & 0x7F) << shift;
      if (next < 0x80) {
        return count;
      }
    }
  }

  /** Takes bytes, and returns where they are in {@link #buffer()} until the next call. */
  public int take(int count) {
    int start = await(count);
    at = start + count;
    return start;
  }

  /** The same, but the bytes are still to be taken. */
  public int await(int count) {
    if (count > end - at && !fill(count)) {
      throw new SerializationException(
          "the document is truncated: it ends "
              + (count - (end - at))
              + " or more bytes before the end of a record");
    }
    return at;
  }

  public byte[] buffer() {
    return buffer;
  }

  private boolean fill(int count) {
    if (stream == null) {
      return false;
    }
    try {
      while (end - at < count && !ended) {
        if (end == buffer.length) {
          makeRoom(count);
        }
        // The JDK's file streams copy through a native buffer of the size that is asked for.
        int room = Math.min(buffer.length - end, 16 * BUFFER_SIZE);
        int read = stream.read(buffer, end, readsAhead ? room : Math.min(room, count - (end - at)));
        ended = read < 0;
        end += Math.max(read, 0);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return end - at >= count;
  }

  private void makeRoom(int count) {
    int held = end - at;
    byte[] target = buffer;
    if (at == 0) {
      if (held >= LARGEST_ARRAY) {
        throw Errors.expected("a record that fits a Java array", "one of " + count + " bytes");
      }
      // No more than what is asked for, but enough that many small requests stay linear.
      long wanted = Math.max(count, held + held / 4L);
      target = new byte[(int) Math.min(Math.min(wanted, 2L * held), LARGEST_ARRAY)];
    }
    System.arraycopy(buffer, at, target, 0, held);
    buffer = target;
    dropped += at;
    at = 0;
    end = held;
  }
}
