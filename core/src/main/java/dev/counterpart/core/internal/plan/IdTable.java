package dev.counterpart.core.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Values by a document's ids. Those that count up from 1 or i1, as .NET's do, need no string kept.
 */
final class IdTable<V> {
  private static final int MOST_DIGITS = 9;

  private final List<V> counted = new ArrayList<>();
  private final Map<String, V> others = new HashMap<>();
  private String prefix = "";

  int size() {
    return counted.size() + others.size();
  }

  @Nullable V get(String id) {
    int number = numberOf(id);
    return number > 0 && number <= counted.size() ? counted.get(number - 1) : others.get(id);
  }

  /** Returns false, and adds nothing, if the id is taken. */
  boolean add(String id, V value) {
    if (size() == 0 && id.equals("i1")) {
      prefix = "i";
    }
    if (get(id) != null) {
      return false;
    }
    if (numberOf(id) == counted.size() + 1) {
      counted.add(value);
    } else {
      others.put(id, value);
    }
    return true;
  }

  /** Returns 0 unless the id is the prefix and then a number in its shortest spelling. */
  private int numberOf(String id) {
    if (!id.startsWith(prefix) || id.length() > prefix.length() + MOST_DIGITS) {
      return 0;
    }
    int number = 0;
    for (int i = prefix.length(); i < id.length(); i++) {
      int digit = id.charAt(i) - '0';
      if (digit < (number == 0 ? 1 : 0) || digit > 9) {
        return 0;
      }
      number = number * 10 + digit;
    }
    return number;
  }
}
