package dev.counterpart.core.internal.plan;

import dev.counterpart.core.Limits;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ids of the objects that a document has so far. */
public final class WrittenObjects {
  /** The JDK shares these among all item types, so their identity means nothing. */
  private static final Set<Object> EMPTY_SINGLETONS =
      Collections.newSetFromMap(new IdentityHashMap<>());

  static {
    Collections.addAll(
        EMPTY_SINGLETONS,
        List.of(),
        Set.of(),
        Map.of(),
        Stream.empty().toList(),
        Collections.emptyList(),
        Collections.emptySet(),
        Collections.emptyMap(),
        Collections.emptyNavigableSet(),
        Collections.emptyNavigableMap());
  }

  private final Limits limits;
  private final IdentityHashMap<Object, Integer> ids = new IdentityHashMap<>();
  private final Set<Object> unbuildable = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Object, Object> standIns = new IdentityHashMap<>();
  private int count;

  public WrittenObjects(Limits limits) {
    this.limits = limits;
  }

  /** Returns the id of an object that was written before, or 0. */
  public int find(Object value) {
    Integer id = ids.get(value);
    if (id != null && unbuildable.contains(value)) {
      throw ReadObjects.unbuilt(value.getClass().getSimpleName());
    }
    return id == null ? 0 : id;
  }

  /** The same, for a reference that a reader keeps without building its object. */
  public int idOf(Object value) {
    return ids.getOrDefault(value, 0);
  }

  /** Returns a new id for an object, or with null, for a value that has no identity. */
  public int add(@Nullable Object value) {
    if (count == limits.maxReferences()) {
      throw ReadObjects.tooMany(limits);
    }
    count++;
    if (value != null
        && !((value instanceof Collection<?> || value instanceof Map<?, ?>)
            && EMPTY_SINGLETONS.contains(value))) {
      ids.put(value, count);
    }
    return count;
  }

  /** Writes a value as its stand-in, which is made once so that its id can stand for the value. */
  public void writeStandIn(
      Object value, Function<Object, @Nullable Object> convert, Consumer<@Nullable Object> write) {
    if (unbuildable.contains(value)) {
      throw ReadObjects.unbuilt(value.getClass().getSimpleName());
    }
    Object standIn = standIns.computeIfAbsent(value, convert);
    boolean converted = standIn != value && unbuildable.add(value);
    write.accept(standIn);
    if (converted) {
      unbuildable.remove(value);
    }
  }

  /** Notes that a reader will not have this object until all that is inside it has been read. */
  public void beginUnbuildable(Object value) {
    unbuildable.add(value);
  }

  public void endUnbuildable(Object value) {
    unbuildable.remove(value);
  }
}
