package dev.counterpart.xml.internal.dataset;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * One version of a row's values. Nulls take no room, since a small document could otherwise ask for
 * very many columns in very many empty rows. Immutable.
 */
final class Cells {
  private final int[] ordinals;
  private final Cell[] cells;

  Cells(SortedMap<Integer, Cell> byOrdinal) {
    ordinals = new int[byOrdinal.size()];
    cells = byOrdinal.values().toArray(new Cell[0]);
    int next = 0;
    for (int ordinal : byOrdinal.keySet()) {
      ordinals[next++] = ordinal;
    }
  }

  /** Returns how many values are not null. */
  int size() {
    return cells.length;
  }

  int ordinalAt(int index) {
    return ordinals[index];
  }

  Cell cellAt(int index) {
    return cells[index];
  }

  @Nullable Cell get(int ordinal) {
    int index = Arrays.binarySearch(ordinals, ordinal);
    return index < 0 ? null : cells[index];
  }

  Cells with(int ordinal, @Nullable Cell cell) {
    SortedMap<Integer, Cell> changed = new TreeMap<>();
    for (int i = 0; i < cells.length; i++) {
      changed.put(ordinals[i], cells[i]);
    }
    changed.compute(ordinal, (key, old) -> cell);
    return new Cells(changed);
  }

  /** Returns the values of some columns as one key, or null if all of them are null. */
  @Nullable String key(List<Integer> columns, boolean caseSensitive) {
    var key = new StringBuilder();
    boolean hasValue = false;
    for (int column : columns) {
      Cell cell = get(column);
      if (cell != null) {
        String part = cell.asKey(caseSensitive);
        key.append(part.length()).append(':').append(part);
        hasValue = true;
      }
      key.append(',');
    }
    return hasValue ? key.toString() : null;
  }
}
