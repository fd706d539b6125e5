package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds to a collection in order: at once, or from the first unfinished key on, after its cycle. */
final class Additions {
  private final Cycles cycles;
  private final @Nullable HashGuard guard;
  private final Set<Object> placeholders;
  private final boolean hashes;
  private final boolean mayWait;
  private @Nullable List<Runnable> waiting;
  private long start;

  Additions(
      Binder binder,
      Object buffer,
      Contract collection,
      DataType keyType,
      boolean fillsInPlace,
      boolean mayWait) {
    this.cycles = binder.cycles;
    this.guard = HashGuard.of(buffer, collection, keyType, binder);
    this.placeholders = binder.placeholders;
    this.hashes = fillsInPlace && (buffer instanceof Set<?> || buffer instanceof Map<?, ?>);
    this.mayWait = mayWait;
  }

  void beforeKey() {
    start = guard == null ? 0 : guard.start();
  }

  void afterKey(@Nullable Object key, boolean unfinished) {
    if (guard != null) {
      // Its hash code may not be final yet.
      guard.weigh(start);
    }
    // A placeholder has no hash code yet, so it waits even where a constructor may copy the
    // collection.
    if (unfinished && hashes && waiting == null && (mayWait || placeholders.contains(key))) {
      waiting = new ArrayList<>();
    }
  }

  void add(@Nullable Object key, Runnable addition) {
    Runnable counted =
        () -> {
          if (guard != null) {
            guard.check(key, guard.start());
          }
          addition.run();
        };
    if (waiting == null) {
      counted.run();
    } else {
      waiting.add(counted);
    }
  }

  void finish() {
    if (waiting != null) {
      waiting.forEach(cycles::fillLater);
    }
  }
}
