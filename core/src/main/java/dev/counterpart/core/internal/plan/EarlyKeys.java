package dev.counterpart.core.internal.plan;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The items of a set, or the keys of a map, that were added while an object that they may refer to
 * was still being read. Their hash codes or their order may have changed since, and items that
 * seemed equal may have been dropped.
 */
final class EarlyKeys {
  private final Object buffer;
  private final Contract container;

  /** Every item of a set, in the document's order. A map drops no key, as it refuses equal ones. */
  private final List<@Nullable Object> items = new ArrayList<>();

  /** For a set that is made from a copy of its buffer: the items that were distinct when added. */
  private final @Nullable Set<@Nullable Object> distinct;

  EarlyKeys(Object buffer, Contract container) {
    this.buffer = buffer;
    this.container = container;
    if (buffer instanceof Collection<?> earlier) {
      items.addAll(earlier);
    }
    this.distinct =
        container instanceof ListContract list && !list.fillsInPlace()
            ? new HashSet<>(items)
            : null;
  }

  void add(@Nullable Object key) {
    if (container instanceof ListContract) {
      items.add(key);
    }
    if (distinct != null) {
      distinct.add(key);
    }
  }

  /** Fills the collection again if it cannot find all that belongs in it. */
  void repair() {
    if (!canBeHashed()) {
      return;
    }
    if (container instanceof MapContract map && buffer instanceof Map<?, ?> entries) {
      refill(map, entries);
    } else if (distinct != null && new HashSet<>(items).size() > distinct.size()) {
      throw new SerializationException(
          "items of "
              + container
              + " were hashed before the cycle that they are in was complete, and some were lost; declare a Set or a List");
    } else if (distinct == null && buffer instanceof Collection<?> set && !set.containsAll(items)) {
      set.clear();
      items.forEach(item -> ((ListContract) container).add(set, item));
    }
  }

  /** A hash code that follows the whole cycle works only while that is incomplete. */
  private boolean canBeHashed() {
    try {
      int unused = (buffer instanceof Map<?, ?> map ? map.keySet() : items).hashCode();
      return true;
    } catch (StackOverflowError endless) {
      return false;
    }
  }

  private static void refill(MapContract contract, Map<?, ?> map) {
    if (map.keySet().stream().allMatch(map::containsKey)) {
      return;
    }
    List<Map.Entry<?, ?>> entries = new ArrayList<>();
    map.forEach((key, value) -> entries.add(new AbstractMap.SimpleEntry<>(key, value)));
    map.clear();
    for (Map.Entry<?, ?> entry : entries) {
      if (!contract.put(map, entry.getKey(), entry.getValue())) {
        throw Errors.twice("key", contract.keyType().toString());
      }
    }
  }
}
