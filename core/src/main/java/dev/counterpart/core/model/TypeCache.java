package dev.counterpart.core.model;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe cache by type that keeps no class loader alive.
 *
 * @param <V> what is cached
 */
public final class TypeCache<V> {
  private static final Set<ClassLoader> OUR_LOADERS = ancestry(TypeCache.class.getClassLoader());

  /** For types that live at least as long as this library. */
  private final ConcurrentMap<DataType, V> lasting = new ConcurrentHashMap<>();

  private final ConcurrentMap<Class<?>, V> byClass = new ConcurrentHashMap<>();

  /** The others hang on their own class: softly, since that class may outlive this cache. */
  private final ClassValue<AtomicReference<SoftReference<ConcurrentMap<DataType, V>>>> foreign =
      new ClassValue<>() {
        @Override
        protected AtomicReference<SoftReference<ConcurrentMap<DataType, V>>> computeValue(
            Class<?> type) {
          return new AtomicReference<>(new SoftReference<>(new ConcurrentHashMap<>()));
        }
      };

  /** Makes an empty cache. */
  public TypeCache() {}

  /** Returns what is cached for a type, or null. */
  public @Nullable V get(DataType type) {
    V value = lasting.get(type);
    if (value != null) {
      return value;
    }
    Class<?> owner = foreignOwner(type, null);
    return owner == null ? null : heldBy(owner).get(type);
  }

  /** Returns what was cached under a class by {@link #put(Class, Object)}, or null. */
  public @Nullable V get(Class<?> type) {
    return byClass.get(type);
  }

  /** Caches a value under a class, which is quicker to look up, if that keeps no loader alive. */
  public V put(Class<?> type, V value) {
    if (isLasting(type.getClassLoader()) && !type.isHidden()) {
      byClass.put(type, value);
    }
    return value;
  }

  /** Caches a complete value, and returns it. Of two that threads race to put, either may stay. */
  public V put(DataType type, V value) {
    Class<?> owner = foreignOwner(type, null);
    if (owner == null) {
      lasting.put(type, value);
    } else if (isVisibleFrom(owner, type)) {
      heldBy(owner).put(type, value);
    }
    return value;
  }

  /** The keys are held softly too, since they are objects of this library. */
  private ConcurrentMap<DataType, V> heldBy(Class<?> owner) {
    AtomicReference<SoftReference<ConcurrentMap<DataType, V>>> slot = foreign.get(owner);
    ConcurrentMap<DataType, V> held = Objects.requireNonNull(slot.get()).get();
    if (held == null) {
      held = new ConcurrentHashMap<>();
      slot.set(new SoftReference<>(held));
    }
    return held;
  }

  /** Finds the class in a type whose loader is youngest, unless all last as long as ours. */
  private static @Nullable Class<?> foreignOwner(DataType type, @Nullable Class<?> youngest) {
    ClassLoader loader = type.rawClass().getClassLoader();
    if (!isLasting(loader)
        && (youngest == null || !ancestry(youngest.getClassLoader()).contains(loader))) {
      youngest = type.rawClass();
    }
    for (DataType argument : type.arguments()) {
      youngest = foreignOwner(argument, youngest);
    }
    return youngest;
  }

  /** A type that mixes unrelated loaders is not cached, as each would keep the other alive. */
  private static boolean isVisibleFrom(Class<?> owner, DataType type) {
    return foreignOwner(type, owner) == owner
        && type.arguments().stream().allMatch(argument -> isVisibleFrom(owner, argument));
  }

  private static boolean isLasting(@Nullable ClassLoader loader) {
    return loader == null || OUR_LOADERS.contains(loader);
  }

  private static Set<ClassLoader> ancestry(@Nullable ClassLoader youngest) {
    Set<ClassLoader> loaders = new HashSet<>();
    for (ClassLoader start : Arrays.asList(youngest, ClassLoader.getSystemClassLoader())) {
      for (ClassLoader loader = start; loader != null; loader = loader.getParent()) {
        loaders.add(loader);
      }
    }
    return loaders;
  }
}
