package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.internal.cache.Outlet;
import dev.counterpart.core.internal.cache.Pool;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * Buffers the bytes of records. Room is reserved first, and then filled with the put methods.
 *
 * <p>.NET folds an element's end into its last text record only if that record's first byte is
 * still in its 512-byte buffer. So its bytes depend on when that buffer is flushed, and so on how
 * much room it asks for at each step. We track that buffer as a window in our larger one, and
 * callers reserve just what .NET does.
 */
final class ByteOutput {
  static final int WINDOW = 512;

  private static final int BUFFER_SIZE = 16 * WINDOW;
  private static final Pool<byte[]> SPARES = new Pool<>();
  private static final int NO_TEXT = -1;
  private static final int LONGEST_COUNT = 5;

  private final Outlet out = new Outlet();
  private final byte[] buffer;
  private int at;
  private int windowEnd = WINDOW;

  /** Where the last record starts, if it is text that can still take its element's end. */
  private int lastText = NO_TEXT;

  ByteOutput(OutputStream target) {
    byte[] spare = SPARES.take();
    out.connect(target);
    this.buffer = spare != null ? spare : new byte[BUFFER_SIZE];
  }

  /** Makes room for up to a window's worth of bytes. */
  void reserve(int count) {
    if (at + count > windowEnd) {
      startWindow();
    }
  }

  /**
   * Reserves room for a block that is put in pieces, each reserved in turn, before {@link
   * #endBlock}.
   */
  void startBlock(long size) {
    if (size < WINDOW) {
      reserve((int) size);
    }
  }

  /** .NET writes a large block past its buffer, which leaves that empty. */
  void endBlock(long size) {
    if (size >= WINDOW) {
      startWindow();
    }
  }

  /** Starts a record that is not text. */
  void startRecord(int type) {
    reserve(1);
    put(type);
    lastText = NO_TEXT;
  }

  /** Starts a text record, with room for so many bytes after its type. */
  void startText(int type, int room) {
    reserve(1 + room);
    lastText = at;
    put(type);
  }

  /** Keeps the last text record from taking an element's end. */
  void sealText() {
    lastText = NO_TEXT;
  }

  void endElement() {
    if (lastText == NO_TEXT) {
      startRecord(Records.END_ELEMENT);
    } else {
      buffer[lastText]++;
      lastText = NO_TEXT;
    }
  }

  /** Writes a length or an id, seven bits to a byte. */
  void writeCount(int count) {
    reserve(LONGEST_COUNT);
    int rest = count;
    for (; rest >= 0x80; rest >>= 7) {
      put(rest | 0x80);
    }
    put(rest);
  }

  void writeBytes(byte[] bytes, int from, int count) {
    if (count < WINDOW) {
      reserve(count);
      System.arraycopy(bytes, from, buffer, at, count);
      at += count;
    } else {
      drain();
      send(bytes, from, count);
      startWindow();
    }
  }

  void put(int value) {
    buffer[at++] = (byte) value;
  }

  void putShort(int value) {
    LittleEndian.SHORT.set(buffer, at, (short) value);
    at += Short.BYTES;
  }

  void putInt(int value) {
    LittleEndian.INT.set(buffer, at, value);
    at += Integer.BYTES;
  }

  void putLong(long value) {
    LittleEndian.LONG.set(buffer, at, value);
    at += Long.BYTES;
  }

  /**
   * Puts text behind its length in one byte and returns true, or if it is not ASCII, puts nothing.
   */
  boolean putAscii(String text) {
    byte[] bytes = buffer;
    int start = at + 1;
    int length = text.length();
    int seen = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      bytes[start + i] = (byte) c;
      seen |= c;
    }
    if (seen >= 0x80) {
      return false;
    }
    bytes[at] = (byte) length;
    at = start + length;
    return true;
  }

  /** Puts part of a well-formed text, which must not split a surrogate pair. */
  void putUtf8(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      int c = text.charAt(i);
      if (c < 0x80) {
        put(c);
        continue;
      }
      if (c < 0x800) {
        put(0xC0 | (c >> 6));
      } else if (Character.isSurrogate((char) c)) {
        c = text.codePointAt(i++);
        put(0xF0 | (c >> 18));
        put(0x80 | ((c >> 12) & 0x3F));
        put(0x80 | ((c >> 6) & 0x3F));
      } else {
        put(0xE0 | (c >> 12));
        put(0x80 | ((c >> 6) & 0x3F));
      }
      put(0x80 | (c & 0x3F));
    }
  }

  /** Changes the type of the text record that has just been started. */
  void retypeText(int type) {
    buffer[lastText] = (byte) type;
  }

  /** This must not be used afterwards. */
  void finish() {
    drain();
    SPARES.give(buffer);
    try {
      out.flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void startWindow() {
    if (at + WINDOW > buffer.length) {
      drain();
    }
    windowEnd = at + WINDOW;
    lastText = NO_TEXT;
  }

  private void drain() {
    send(buffer, 0, at);
    at = 0;
  }

  private void send(byte[] bytes, int from, int count) {
    try {
      out.write(bytes, from, count);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
