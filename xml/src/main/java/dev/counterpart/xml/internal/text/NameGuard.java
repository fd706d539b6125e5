package dev.counterpart.xml.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Bounds the names that share a hash code, which Woodstox keeps in a list and searches in turn. */
final class NameGuard {
  private static final int RECENT = 64;

  private final Limits limits;

  /** Woodstox gives one object for each name, so most need no more than a look here. */
  private final @Nullable Object[] recent = new Object[RECENT];

  private final Set<String> seen = new HashSet<>();

  /** By hash code. Filled once there are enough names to pass the limit. */
  private final Map<Integer, Integer> counts = new HashMap<>();

  NameGuard(Limits limits) {
    this.limits = limits;
  }

  void checkTag(XMLStreamReader reader, int declarations, int attributes) {
    check(reader.getLocalName());
    // Any other prefix is one that was declared.
    for (int i = 0; i < declarations; i++) {
      check(reader.getNamespacePrefix(i));
    }
    for (int i = 0; i < attributes; i++) {
      check(reader.getAttributeLocalName(i));
    }
  }

  void check(@Nullable String name) {
    int slot = name == null ? 0 : name.hashCode() & (RECENT - 2);
    if (name != null && recent[slot] != name && recent[slot + 1] != name) {
      recent[slot + 1] = recent[slot];
      recent[slot] = name;
      count(name);
    }
  }

  private void count(String name) {
    if (!seen.add(name) || seen.size() <= limits.maxHashCollisions()) {
      return;
    }
    int most = 0;
    for (String counted : counts.isEmpty() ? seen : Set.of(name)) {
      most = Math.max(most, counts.merge(counted.hashCode(), 1, Integer::sum));
    }
    if (most > limits.maxHashCollisions()) {
      throw Errors.limit(
          "the number of XML names with one hash code",
          "maxHashCollisions",
          limits.maxHashCollisions());
    }
  }
}
