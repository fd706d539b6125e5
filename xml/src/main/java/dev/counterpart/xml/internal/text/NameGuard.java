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
  private final Map<Integer, Integer> counts = new HashMap<>();

  NameGuard(Limits limits) {
    this.limits = limits;
  }

  void checkTag(XMLStreamReader reader) {
    check(reader.getLocalName());
    // Any other prefix is one that was declared.
    for (int i = 0; i < reader.getNamespaceCount(); i++) {
      check(reader.getNamespacePrefix(i));
    }
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      check(reader.getAttributeLocalName(i));
    }
  }

  void check(@Nullable String name) {
    if (name == null || recent[name.hashCode() & (RECENT - 1)] == name) {
      return;
    }
    recent[name.hashCode() & (RECENT - 1)] = name;
    if (seen.add(name)
        && counts.merge(name.hashCode(), 1, Integer::sum) > limits.maxHashCollisions()) {
      throw Errors.limit(
          "the number of XML names with one hash code",
          "maxHashCollisions",
          limits.maxHashCollisions());
    }
  }
}
