package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Finds one order that agrees with several sequences, each of which may leave items out. That is
 * how the order of columns is found from rows that leave out their nulls.
 */
final class SeenOrder<T> {
  /** For each item, in the order first seen, the items that came directly before it. */
  private final Map<T, Set<T>> predecessors = new LinkedHashMap<>();

  private @Nullable T last;

  /** Starts another sequence. */
  void restart() {
    last = null;
  }

  void see(T item) {
    Set<T> before = predecessors.computeIfAbsent(item, key -> new LinkedHashSet<>());
    if (last != null) {
      before.add(last);
    }
    last = item;
  }

  /**
   * Returns each item after its predecessors, as far as the sequences do not contradict each other.
   */
  List<T> items() {
    List<T> ordered = new ArrayList<>();
    Set<T> entered = new HashSet<>();
    Deque<Map.Entry<T, Iterator<T>>> path = new ArrayDeque<>();
    Consumer<T> enter =
        item -> {
          if (entered.add(item)) {
            path.push(Map.entry(item, requireNonNull(predecessors.get(item)).iterator()));
          }
        };
    for (T item : predecessors.keySet()) {
      enter.accept(item);
      while (!path.isEmpty()) {
        Iterator<T> waiting = path.element().getValue();
        if (waiting.hasNext()) {
          enter.accept(waiting.next());
        } else {
          ordered.add(path.pop().getKey());
        }
      }
    }
    return ordered;
  }
}
