package dev.counterpart.core.internal.cache;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A thread-safe cache by type that keeps no class loader alive.
 *
 * @param <T> what names a type
 * @param <V> what is cached
 */
public final class TypeCache<T, V> {
  private static final Set<ClassLoader> OUR_LOADERS = ancestry(TypeCache.class.getClassLoader());

  private final Function<T, Class<?>> classOf;
  private final Function<T, List<T>> argumentsOf;

  /** For types that live at least as long as this library. */
  private final ConcurrentMap<T, V> lasting = new ConcurrentHashMap<>();

  /** The others hang on their own class: softly, since that class may outlive this cache. */
  private final ClassValue<AtomicReference<SoftReference<ConcurrentMap<T, V>>>> foreign =
      new ClassValue<>() {
        @Override
        protected AtomicReference<SoftReference<ConcurrentMap<T, V>>> computeValue(Class<?> type) {
          return new AtomicReference<>(new SoftReference<>(new ConcurrentHashMap<>()));
        }
      };

  public TypeCache(Function<T, Class<?>> classOf, Function<T, List<T>> argumentsOf) {
    this.classOf = classOf;
    this.argumentsOf = argumentsOf;
  }

  public static <V> TypeCache<Class<?>, V> byClass() {
    return new TypeCache<>(type -> type, type -> List.of());
  }

  /** Returns what is cached for a type, or null. */
  public @Nullable V get(T type) {
    V value = lasting.get(type);
    if (value != null) {
      return value;
    }
    Class<?> owner = foreignOwner(type, null);
    return owner == null ? null : heldBy(owner).get(type);
  }

  /** Caches a complete value, and returns it. Of two that threads race to put, either may stay. */
  public V put(T type, V value) {
    Class<?> owner = foreignOwner(type, null);
    if (owner == null) {
      lasting.put(type, value);
    } else if (isVisibleFrom(owner, type)) {
      heldBy(owner).put(type, value);
    }
    return value;
  }

  /** The keys are held softly too, since they may be objects of this library. */
  private ConcurrentMap<T, V> heldBy(Class<?> owner) {
    AtomicReference<SoftReference<ConcurrentMap<T, V>>> slot = foreign.get(owner);
    ConcurrentMap<T, V> held = Objects.requireNonNull(slot.get()).get();
    if (held == null) {
      held = new ConcurrentHashMap<>();
      slot.set(new SoftReference<>(held));
    }
    return held;
  }

  /** Finds the class in a type whose loader is youngest, unless all last as long as ours. */
  private @Nullable Class<?> foreignOwner(T type, @Nullable Class<?> youngest) {
    Class<?> raw = classOf.apply(type);
    if (!isLasting(raw)
        && (youngest == null
            || !ancestry(youngest.getClassLoader()).contains(raw.getClassLoader()))) {
      youngest = raw;
    }
    for (T argument : argumentsOf.apply(type)) {
      youngest = foreignOwner(argument, youngest);
    }
    return youngest;
  }

  /** A type that mixes unrelated loaders is not cached, as each would keep the other alive. */
  private boolean isVisibleFrom(Class<?> owner, T type) {
    return foreignOwner(type, owner) == owner
        && argumentsOf.apply(type).stream().allMatch(argument -> isVisibleFrom(owner, argument));
  }

  /** A hidden class may be unloaded before its loader. */
  private static boolean isLasting(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return !type.isHidden() && (loader == null || OUR_LOADERS.contains(loader));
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
