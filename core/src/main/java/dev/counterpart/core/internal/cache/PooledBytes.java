package dev.counterpart.core.internal.cache;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gathers a document in a reused buffer, so that a small one allocates only its result. A large one
 * goes on in further blocks, which are not kept.
 */
public final class PooledBytes extends OutputStream {
  private static final int FIRST_SIZE = 8192;
  private static final int BLOCK_SIZE = 256 << 10;
  private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 8;
  private static final Pool<byte[]> SPARES = new Pool<>();

  private @Nullable List<byte[]> fullBlocks;
  private byte[] buffer;
  private int used;
  private long size;

  public PooledBytes() {
    byte[] spare = SPARES.take();
    buffer = spare == null ? new byte[FIRST_SIZE] : spare;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    size += count;
    if (size > LARGEST_ARRAY) {
      throw new IllegalStateException(
          "the document passes 2 GB, which is all that an array holds; write it to a stream");
    }
    for (int done = 0; done < count; ) {
      if (used == buffer.length) {
        makeRoom();
      }
      int piece = Math.min(count - done, buffer.length - used);
      System.arraycopy(bytes, offset + done, buffer, used, piece);
      used += piece;
      done += piece;
    }
  }

  /** Returns what was written. This must not be used afterwards. */
  public byte[] finish() {
    byte[] document = fullBlocks == null ? Arrays.copyOf(buffer, used) : join(fullBlocks);
    SPARES.give(buffer);
    return document;
  }

  private void makeRoom() {
    if (buffer.length < BLOCK_SIZE) {
      buffer = Arrays.copyOf(buffer, 2 * buffer.length);
      return;
    }
    if (fullBlocks == null) {
      fullBlocks = new ArrayList<>();
    }
    fullBlocks.add(buffer);
    buffer = new byte[BLOCK_SIZE];
    used = 0;
  }

  private byte[] join(List<byte[]> blocks) {
    ByteBuffer whole = ByteBuffer.allocate((int) size);
    blocks.forEach(whole::put);
    return whole.put(buffer, 0, used).array();
  }
}
