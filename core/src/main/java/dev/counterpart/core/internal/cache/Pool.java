package dev.counterpart.core.internal.cache;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A few spare objects, spread over threads so that they do not contend. Unlike a ThreadLocal, it
 * keeps no class loader alive and suits virtual threads.
 *
 * @param <T> what is kept
 */
public final class Pool<T> {
  private static final int SLOTS = 16;

  /** Keeps two slots out of one cache line. */
  private static final int STRIDE = 32;

  private final AtomicReferenceArray<@Nullable T> spares =
      new AtomicReferenceArray<>((SLOTS + 1) * STRIDE);

  /** Returns a spare, or null. */
  public @Nullable T take() {
    return spares.getAndSet(slot(), null);
  }

  public void give(T spare) {
    spares.lazySet(slot(), spare);
  }

  @SuppressWarnings("deprecation") // Its successor needs Java 19.
  private static int slot() {
    return (1 + ((int) Thread.currentThread().getId() & (SLOTS - 1))) * STRIDE;
  }
}
