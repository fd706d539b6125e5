package dev.counterpart.xml.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.IntConsumer;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Watches the names that go into Woodstox's table. It bounds those that share a hash code, which
 * Woodstox searches one by one, and reports the length of each.
 */
final class NameGuard {
  private static final int RECENT = 64;

  /** Only the first 500 documents with new names add to the shared table, so these add little. */
  private static final int SHORT_DOCUMENT = 500;

  private final Limits limits;
  private final IntConsumer onName;

  /** Woodstox gives one object for each name, so most need no more than a look here. */
  private final @Nullable Object[] recent = new Object[RECENT];

  private final Set<String> seen = new HashSet<>();

  /** By hash code. Filled once there are enough names to pass the limit. */
  private final Map<Integer, Integer> counts = new HashMap<>();

  private NameGuard(Limits limits, IntConsumer onName) {
    this.limits = limits;
    this.onName = onName;
  }

  /**
   * Returns a guard, or null if the document is too short to need one.
   *
   * @param longest the most characters that the document can have
   * @param onName is given the length of each distinct name
   */
  static @Nullable NameGuard forDocument(long longest, Limits limits, IntConsumer onName) {
    return longest <= Math.min(limits.maxHashCollisions(), SHORT_DOCUMENT)
        ? null
        : new NameGuard(limits, onName);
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
    if (!seen.add(name)) {
      return;
    }
    onName.accept(name.length());
    if (seen.size() <= limits.maxHashCollisions()) {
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
