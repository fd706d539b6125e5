package dev.counterpart.core.internal.cache;

import java.io.OutputStream;
import java.lang.ref.SoftReference;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Gathers a document in a reused buffer, so that the result is all that is allocated. */
public final class PooledBytes extends OutputStream {
  private static final int FIRST_SIZE = 8192;
  private static final int LARGEST_KEPT = 32 << 20;
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;

  /** Soft, so that a large buffer goes when memory is short. */
  private static final Pool<SoftReference<byte[]>> SPARES = new Pool<>();

  private @Nullable SoftReference<byte[]> origin = SPARES.take();
  private byte[] buffer;
  private int size;

  public PooledBytes() {
    byte[] spare = origin == null ? null : origin.get();
    origin = spare == null ? null : origin;
    buffer = spare == null ? new byte[FIRST_SIZE] : spare;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    if (count > buffer.length - size) {
      long needed = (long) size + count;
      if (needed > LARGEST_ARRAY) {
        throw new IllegalStateException(
            "the document passes 2 GB, which is all that an array holds; write it to a stream");
      }
      buffer =
          Arrays.copyOf(
              buffer, (int) Math.min(Math.max(needed, buffer.length * 3L / 2), LARGEST_ARRAY));
      origin = null;
    }
    System.arraycopy(bytes, offset, buffer, size, count);
    size += count;
  }

  /** Returns what was written. This must not be used afterwards. */
  public byte[] finish() {
    byte[] document = Arrays.copyOf(buffer, size);
    if (buffer.length <= LARGEST_KEPT) {
      SPARES.give(origin != null ? origin : new SoftReference<>(buffer));
    }
    return document;
  }
}
