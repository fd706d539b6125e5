package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.internal.cache.Pool;
import tools.jackson.core.util.BufferRecycler;
import tools.jackson.core.util.RecyclerPool;

/**
 * Keeps Jackson's buffers in our pool, which unlike its own allocates nothing and has no shared
 * head.
 */
final class Buffers implements RecyclerPool<BufferRecycler> {
  static final Buffers SHARED = new Buffers();

  private static final long serialVersionUID = 1;
  private static final Pool<BufferRecycler> SPARES = new Pool<>();

  private Buffers() {}

  @Override
  public BufferRecycler acquirePooled() {
    BufferRecycler spare = SPARES.take();
    return spare != null ? spare : new BufferRecycler();
  }

  @Override
  public void releasePooled(BufferRecycler spare) {
    SPARES.give(spare);
  }
}
