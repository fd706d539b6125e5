package dev.counterpart.core.internal.plan;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One compilation of a root type into plans. It ties the knots of recursive types and gathers every
 * fault, so that a plan is either complete or never seen.
 *
 * @param <P> the back end's plan
 */
public final class Planning<P> {
  private static final String FOREIGN_TYPES =
      "For a type that you cannot edit, give its annotations with the option mixIn, or replace it with the option surrogate.";

  private static final int LARGEST_TYPE = 200;

  /**
   * Types that grow in two directions double at each step, long before one of them is too large.
   */
  private static final int LARGE_TYPE = 8;

  private static final int MOST_LARGE_TYPES = 1000;

  private record Key(Object variant, boolean reads) {
    /**
     * Java 17 keeps the class of a record with generated methods in a static cache, and so our
     * loader.
     */
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && reads == key.reads && variant.equals(key.variant);
    }

    @Override
    public int hashCode() {
      return 2 * variant.hashCode() + (reads ? 1 : 0);
    }
  }

  private record Task(String trail, boolean reads, Runnable work) {}

  private final DataType root;
  private final Map<Key, P> plans = new HashMap<>();
  private final Queue<Task> tasks = new ArrayDeque<>();
  private final Queue<Task> checks = new ArrayDeque<>();
  private final Set<String> faults = new LinkedHashSet<>();
  private String trail;
  private boolean reads;
  private int largeTypes;

  /**
   * @param reads false if values are only written, when it is no fault that one cannot be built
   */
  public Planning(DataType root, boolean reads) {
    this.root = root;
    this.trail = root.toString();
    this.reads = reads;
  }

  /** Returns the one plan for a type and whatever else shapes it, making it the first time. */
  public P plan(DataType type, Object variant, Supplier<P> make) {
    Key key = new Key(List.of(type, variant), reads);
    P plan = plans.get(key);
    if (plan == null) {
      int size = sizeOf(type);
      if (size > LARGEST_TYPE || (size > LARGE_TYPE && ++largeTypes > MOST_LARGE_TYPES)) {
        tasks.clear();
        throw new InvalidContractException(
            root
                + " cannot be serialized: the type arguments of "
                + type.rawClass().getSimpleName()
                + " grow without end; make its recursive member use the same arguments");
      }
      plan = make.get();
      plans.put(key, plan);
    }
    return plan;
  }

  /** Puts off the planning of a type's parts until its own plan exists. */
  public void later(Runnable work) {
    tasks.add(new Task(trail, reads, work));
  }

  /** Puts off a check until every plan is complete. */
  public void last(Runnable check) {
    checks.add(new Task(trail, reads, check));
  }

  /** Plans a part, with its step added to the trail of any fault. */
  public <R> R within(String step, boolean isRead, Supplier<R> work) {
    String outerTrail = trail;
    boolean outerReads = reads;
    trail = trail + step;
    reads &= isRead;
    try {
      return work.get();
    } finally {
      trail = outerTrail;
      reads = outerReads;
    }
  }

  /** Returns whether values at this place are ever read. */
  public boolean reads() {
    return reads;
  }

  public void fault(@Nullable String fault) {
    if (fault != null) {
      faults.add(trail + ": " + fault);
    }
  }

  public void faults(List<String> found) {
    for (String fault : found) {
      fault(fault);
    }
  }

  public void fault(Member member, @Nullable String fault) {
    if (fault != null) {
      faults.add(trail + "." + member.javaName() + ": " + fault);
    }
  }

  /** Notes a fault that only keeps values from being read. */
  public void readFault(@Nullable String fault) {
    fault(reads ? fault : null);
  }

  /** Does the work that was put off, and throws if anything was at fault. */
  public void finish() {
    for (Task task; (task = (tasks.isEmpty() ? checks : tasks).poll()) != null; ) {
      trail = task.trail;
      reads = task.reads;
      try {
        task.work.run();
      } catch (InvalidContractException | SerializationException e) {
        fault(e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new InvalidContractException(
          root + " cannot be serialized:\n  " + String.join("\n  ", faults) + "\n" + FOREIGN_TYPES);
    }
  }

  private static int sizeOf(DataType type) {
    int size = 1;
    for (DataType argument : type.arguments()) {
      size += sizeOf(argument);
    }
    return size;
  }
}
