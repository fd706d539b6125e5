package dev.counterpart.core.internal.plan;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ObjectContract;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a document from making one set or map slow to fill, and a cycle from making it lose items.
 */
public final class HashGuard {
  /** The document that is being read. */
  public interface Document {
    Limits limits();

    ReadObjects references();
  }

  private final Document document;
  private final Map<Integer, Integer> counts = new HashMap<>();

  private final Object buffer;
  private final Contract container;
  private @Nullable EarlyKeys early;

  private HashGuard(Document document, Object buffer, Contract container) {
    this.buffer = buffer;
    this.container = container;
    this.document = document;
  }

  /** Returns a guard for a buffer that is about to be filled, or null if it needs none. */
  public static @Nullable HashGuard of(
      Object buffer, Contract container, DataType keyType, Document document) {
    Class<?> declared = container.type().rawClass();
    // Most containers are lists, and the tests below are slow to fail.
    if (declared == List.class) {
      return null;
    }
    boolean hashes =
        container instanceof MapContract
            || buffer instanceof HashSet<?>
            || Set.class.isAssignableFrom(declared);
    if (!hashes || keyType.rawClass().isEnum()) {
      return null;
    }
    if (isSorted(buffer)) {
      return Contract.of(keyType) instanceof ObjectContract
          ? new HashGuard(document, buffer, container)
          : null;
    }
    // The JDK's newer tables keep colliding keys in a tree, if they can compare them.
    boolean hasTrees =
        (buffer instanceof HashMap<?, ?>
                || buffer instanceof HashSet<?>
                || buffer instanceof ConcurrentHashMap<?, ?>)
            && declared.isInstance(buffer);
    return hasTrees && isOrdered(keyType.rawClass())
        ? null
        : new HashGuard(document, buffer, container);
  }

  private static boolean isSorted(Object buffer) {
    return buffer instanceof TreeSet<?> || buffer instanceof TreeMap<?, ?>;
  }

  /** A table compares keys only if their class is declared {@code Comparable} with itself. */
  private static boolean isOrdered(Class<?> key) {
    return key == String.class || key == Integer.class || key == Long.class || key == UUID.class;
  }

  /** Reads an item or a key, and checks it before it is added. */
  public @Nullable Object read(Supplier<@Nullable Object> reader) {
    long start = start();
    Object key = reader.get();
    check(key, start);
    return key;
  }

  /** Returns a mark to pass to {@link #check} once an item or a key has been read. */
  public long start() {
    return document.references().mark();
  }

  /** Checks only what the references in an item or a key stand for, where it is added later. */
  public void weigh(long start) {
    if (!isSorted(buffer)) {
      document.references().aboutToHash(start);
    }
  }

  /** Checks an item or a key before it is added. */
  public void check(@Nullable Object key, long start) {
    ReadObjects references = document.references();
    if (early == null
        && references.isInsideCycle()
        && !(key instanceof String || key instanceof Number)) {
      early = new EarlyKeys(buffer, container);
      references.afterCycles(early::repair);
    }
    if (early != null) {
      early.add(key);
    }
    if (isSorted(buffer)) {
      return;
    }
    references.aboutToHash(start);
    int most = document.limits().maxHashCollisions();
    if (key != null && counts.merge(key.hashCode(), 1, Integer::sum) > most) {
      throw Errors.limit(
          "the number of items or keys with one hash code", "maxHashCollisions", most);
    }
  }

  /**
   * Checks an item or a key that holds no references, if its buffer has a guard, and returns it.
   */
  public static @Nullable Object checked(@Nullable HashGuard guard, @Nullable Object key) {
    if (guard != null) {
      guard.check(key, guard.start());
    }
    return key;
  }
}
