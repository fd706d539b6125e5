package dev.counterpart.core.model;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * The items of one collection, in the order in which they are written. Close it when done. Prefer
 * {@link #forEachRemaining}, with which no stream holds items back in memory.
 */
public interface Items extends Iterator<@Nullable Object>, AutoCloseable {
  /** Returns whether {@link #hasNext()} may block, so that a writer should first flush. */
  default boolean mayWait() {
    return false;
  }

  /** Releases a source that was not read to its end. */
  @Override
  default void close() {}
}
