package dev.counterpart.core.internal.plan;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The objects that a document has given ids to.
 *
 * <p>It also weighs them. A few references can stand for a huge value, which a hash code would
 * visit in full; the weight tells that before anything is hashed.
 */
public final class ReadObjects {
  private static final long HEAVIEST = Long.MAX_VALUE / 4;

  private static final ClassValue<Boolean> HASHES_CONTENT =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type != String.class
                && type.getMethod("hashCode").getDeclaringClass() != Object.class;
          } catch (NoSuchMethodException e) {
            return true;
          }
        }
      };

  /** An object with an id. */
  public static final class Entry {
    private final Object type;
    private final long valuesBefore;
    private final long weightBefore;
    private @Nullable Object value;
    private @Nullable Supplier<Object> early;
    private long weight = 1;
    private boolean complete;
    private boolean awaited;

    private @Nullable SerializationException unknownType;

    private Entry(Object type, long valuesBefore, long weightBefore) {
      this.type = type;
      this.valuesBefore = valuesBefore;
      this.weightBefore = weightBefore;
    }

    /** Gives the object as soon as it exists, so that what is inside it can refer to it. */
    public void exists(@Nullable Object object) {
      value = object;
    }

    /** Gives a way to make the object early, to be used only if something inside refers to it. */
    public void onDemand(Supplier<Object> source) {
      early = source;
    }

    /**
     * Gives up an unfinished object that holds an unknown type, so that a reference to it gets the
     * same error. Returns false if another object already holds it.
     */
    public boolean abandon(SerializationException problem) {
      unknownType = problem;
      return !awaited;
    }

    public @Nullable Object value() {
      return value;
    }

    /** Returns how many values a hash code of the object may visit, once it is complete. */
    public long weight() {
      return weight;
    }

    /** Returns what the reader took the object for when it defined it. */
    public Object type() {
      return type;
    }
  }

  private final Limits limits;
  private final LongSupplier valuesRead;
  private final IdTable<Entry> entries = new IdTable<>();
  private final IdentityHashMap<Object, Object> conversions = new IdentityHashMap<>();
  private long referredWeight;
  private long hashedWeight;

  /** How many unfinished objects have been referred to. */
  private int awaitedCount;

  private final List<Runnable> afterCycles = new ArrayList<>();

  /** The most that a reference back to an unfinished object has stood for. */
  private long heaviestUnfinished;

  /**
   * @param valuesRead counts the tokens or elements read so far
   */
  public ReadObjects(Limits limits, LongSupplier valuesRead) {
    this.limits = limits;
    this.valuesRead = valuesRead;
  }

  static SerializationException unbuilt(Object type) {
    return new SerializationException(
        "found a cycle through "
            + type
            + ", which cannot be built before what is inside it; a cycle must start at a class that has no constructor arguments, or at a mutable collection");
  }

  static SerializationException tooMany(Limits limits) {
    return Errors.limit(
        "the number of objects with an id", "maxReferences", limits.maxReferences());
  }

  /** Starts the object with an id. */
  public Entry define(String id, Object type) {
    if (entries.size() == limits.maxReferences()) {
      throw tooMany(limits);
    }
    var entry = new Entry(type, valuesRead.getAsLong(), referredWeight);
    if (!entries.add(id, entry)) {
      throw Errors.twice("id", id);
    }
    return entry;
  }

  /** Ends an object that was started. */
  public void complete(Entry entry, Object value) {
    entry.value = value;
    entry.complete = true;
    if (entry.awaited && --awaitedCount == 0) {
      afterCycles.forEach(Runnable::run);
      afterCycles.clear();
    }
    if (HASHES_CONTENT.get(value.getClass())) {
      entry.weight =
          1 + valuesRead.getAsLong() - entry.valuesBefore + referredWeight - entry.weightBefore;
    } else {
      referredWeight = entry.weightBefore;
    }
  }

  public @Nullable Entry find(String id) {
    return entries.get(id);
  }

  public Entry require(String id) {
    Entry entry = entries.get(id);
    if (entry == null) {
      throw new SerializationException(
          "the reference " + Errors.quote(id) + " is dangling: no object before it has that id");
    }
    return entry;
  }

  /**
   * Returns the object that a reference stands for, which must be of the wanted type.
   *
   * @param defined the type that it was read as, which alone shows its type arguments
   */
  public Object resolve(String id, DataType wanted, @Nullable DataType defined) {
    Entry entry = require(id);
    if (entry.unknownType != null) {
      throw Fault.ofUnknownType(entry.unknownType);
    }

    if (entry.value == null && entry.early != null) {
      entry.value = entry.early.get();
    }
    if (entry.value == null) {
      throw unbuilt(entry.type);
    }
    if (!wanted.boxedClass().isInstance(entry.value)
        || (defined != null && !argumentsFit(wanted, defined))) {
      throw Errors.expected(
          "a reference to " + wanted, Errors.quote(id) + ", which is the id of " + entry.type);
    }
    if (!entry.complete && !entry.awaited) {
      entry.awaited = true;
      awaitedCount++;
    }
    if (!entry.complete && HASHES_CONTENT.get(entry.value.getClass())) {
      // Not added up: each of many children may refer to its parent, and no hash code follows that.
      heaviestUnfinished =
          Math.max(
              heaviestUnfinished,
              referredWeight == HEAVIEST ? HEAVIEST : referredWeight - entry.weightBefore);
    }
    referredWeight = Math.min(referredWeight + entry.weight, HEAVIEST);
    return entry.value;
  }

  /** Keeps a list of strings from passing for a list of numbers. */
  public static boolean argumentsFit(DataType wanted, DataType defined) {
    DataType actual =
        defined.rawClass().isAssignableFrom(wanted.rawClass())
            ? defined.subtype(wanted.rawClass())
            : defined.supertype(wanted.rawClass());
    for (int i = 0;
        actual != null && !wanted.rawClass().isArray() && i < wanted.arguments().size();
        i++) {
      DataType want = wanted.arguments().get(i);
      DataType have = actual.arguments().get(i);
      boolean related =
          want.rawClass().isAssignableFrom(have.rawClass())
              || have.rawClass().isAssignableFrom(want.rawClass());
      if (!related || !argumentsFit(want, have)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the value for a stand-in, which is made once so that a shared one stays shared. */
  public @Nullable Object converted(Object standIn, Function<Object, @Nullable Object> convert) {
    return conversions.computeIfAbsent(standIn, convert);
  }

  /** Returns whether what has been read refers to an object that is not finished yet. */
  boolean isInsideCycle() {
    return awaitedCount > 0;
  }

  /** Runs an action once all such objects are finished. */
  void afterCycles(Runnable action) {
    afterCycles.add(action);
  }

  /** Returns a mark to pass to {@link #aboutToHash} once an item or key has been read. */
  long mark() {
    return referredWeight;
  }

  void aboutToHash(long mark) {
    hashedWeight += referredWeight == HEAVIEST ? HEAVIEST : referredWeight - mark;
    if (hashedWeight > limits.maxHashedValues()
        || (referredWeight > mark && heaviestUnfinished > limits.maxHashedValues())) {
      throw Errors.limit(
          "what the references inside set items and map keys stand for",
          "maxHashedValues",
          limits.maxHashedValues());
    }
  }
}
