package dev.counterpart.xml.internal.text;

import dev.counterpart.core.internal.text.TextBuffer;
import java.util.HashMap;
import java.util.Map;

/**
 * A run of elements that each hold one value and need no escaping, gathered to go to Woodstox in
 * one piece.
 */
final class Leaves {
  private static final int MOST_NAMES = 500;
  private static final int LONGEST_KEPT_TAG = 100;

  /** An element's two tags, spelled once. */
  private static final class Tags {
    final String prefix;
    final char[] start;
    final char[] end;

    Tags(String prefix, String localName) {
      String name = prefix.isEmpty() ? localName : prefix + ":" + localName;
      this.prefix = prefix;
      this.start = ("<" + name + ">").toCharArray();
      this.end = ("</" + name + ">").toCharArray();
    }
  }

  final TextBuffer text = new TextBuffer();

  /** By local name, under the prefix that it last had. */
  private final Map<String, Tags> known = new HashMap<>();

  /** Starts an element, and returns its end tag, to append after the value. */
  char[] start(String prefix, String localName) {
    Tags tags = known.get(localName);
    if (tags == null || !tags.prefix.equals(prefix)) {
      tags = spell(prefix, localName);
    }
    text.append(tags.start, 0, tags.start.length);
    return tags.end;
  }

  private Tags spell(String prefix, String localName) {
    if (known.size() == MOST_NAMES) {
      known.clear();
    }
    var tags = new Tags(prefix, localName);
    // Extension data brings names of any length, and this writer outlives its document.
    if (tags.start.length <= LONGEST_KEPT_TAG) {
      known.put(localName, tags);
    }
    return tags;
  }
}
