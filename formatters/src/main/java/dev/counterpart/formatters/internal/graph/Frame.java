package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.ReadObjects;
import org.jspecify.annotations.Nullable;

/** An object or a collection whose parts are being read. A stack of these stands for recursion. */
abstract class Frame {
  /** A node, and the place that it goes to. */
  record Part(@Nullable Node node, Site site) {}

  /** Returns the next part to read, or null after the last. */
  abstract @Nullable Part next();

  /**
   * Takes the value of the part that was returned last.
   *
   * @param unfinished whether it reaches an object whose members are still being read
   */
  abstract void accept(@Nullable Object value, boolean unfinished);

  /** Returns the value if it exists before its parts do, or null. */
  abstract @Nullable Object early();

  /** Lets the parts refer to the value that they are in, if it can exist before them. */
  void announce(ReadObjects.Entry entry) {
    entry.exists(early());
  }

  abstract Object finish();

  /** Adds the part that is being read, if any, to a failure's path. */
  abstract RuntimeException locate(RuntimeException e);
}
