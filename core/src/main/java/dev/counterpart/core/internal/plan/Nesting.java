package dev.counterpart.core.internal.plan;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Bounds the depth of what is written, and tells a cycle from a graph that is merely deep. */
public final class Nesting {
  /**
   * An object may be inside itself a few times with no cycle: as a base type that has fewer
   * members, or through converters that delegate.
   */
  private static final int MAX_REPEATS = 8;

  /** How far out a repeat is looked for, so that very deep graphs do not take quadratic time. */
  private static final int SEARCHED_LEVELS = 512;

  private final Limits limits;
  private final String cycleRemedy;
  private @Nullable Object[] open = new Object[8];
  private int depth;

  /**
   * @param cycleRemedy names the option that allows a cycle
   */
  public Nesting(Limits limits, String cycleRemedy) {
    this.limits = limits;
    this.cycleRemedy = cycleRemedy;
  }

  /**
   * Enters a level: that of a value, or with null, one that the format adds and paths leave out.
   */
  public void enter(@Nullable Object value) {
    if (depth == open.length) {
      open = Arrays.copyOf(open, depth * 2);
    }
    open[depth++] = value;
    if (depth > limits.maxDepth()
        || (depth > MAX_REPEATS && value != null && keepsRepeating(value))) {
      throw cycleOrTooDeep();
    }
  }

  public int depth() {
    return depth;
  }

  public void leave() {
    open[--depth] = null;
  }

  /** Returns whether a value is being written further out. */
  public boolean isInside(Object value) {
    for (int i = 0; i < depth; i++) {
      if (open[i] == value) {
        return true;
      }
    }
    return false;
  }

  private boolean keepsRepeating(Object value) {
    int repeats = 0;
    for (int i = Math.max(0, depth - SEARCHED_LEVELS); i < depth; i++) {
      repeats += open[i] == value ? 1 : 0;
    }
    return repeats > MAX_REPEATS;
  }

  private RuntimeException cycleOrTooDeep() {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int i = 0; i < depth; i++) {
      Object value = open[i];
      if (value != null && !seen.add(value)) {
        return new Fault(
            new SerializationException(
                "found a cycle: this "
                    + value.getClass().getSimpleName()
                    + " contains itself; "
                    + cycleRemedy),
            seen.size());
      }
    }
    return Errors.tooDeep(limits);
  }
}
