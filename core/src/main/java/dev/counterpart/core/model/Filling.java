package dev.counterpart.core.model;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.Stack;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.ConcurrentNavigableMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.LinkedTransferQueue;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a collection is built: items go into a buffer, which is the collection itself unless there is
 * a last step.
 */
record Filling(
    Supplier<Object> start,
    @Nullable UnaryOperator<Object> finish,
    @Nullable Operation adder,
    @Nullable String fault) {

  private static final String HASHED_URL =
      "hashing a URL looks up its host, so a document could make this process ask the network; declare a URI";

  static Filling ofList(DataType type, DataType item) {
    Class<?> raw = type.rawClass();
    if (item.rawClass() == URL.class && Set.class.isAssignableFrom(raw)) {
      return refused(HASHED_URL);
    }
    if (raw.isArray()) {
      return new Filling(
          () -> new ArrayBuffer(raw.getComponentType()),
          buffer -> ((ArrayBuffer) buffer).toArray(),
          null,
          null);
    }
    if (raw.isAssignableFrom(ArrayList.class)) {
      // Most lists are short, and would leave most of the usual ten slots unused.
      return inPlace(() -> new ArrayList<>(4));
    }
    if (isUnordered(raw, item, SortedSet.class, PriorityQueue.class, PriorityBlockingQueue.class)) {
      return refused(
          type + " cannot order its items; make " + item + " Comparable, or declare a List");
    }
    Filling known = Reflection.isJdk(raw) ? ofJdkList(raw, item) : null;
    return known != null ? known : ofClass(type, item, ArrayList.class, ArrayList::new);
  }

  static Filling ofMap(DataType type, DataType key) {
    Class<?> raw = type.rawClass();
    if (key.rawClass() == URL.class) {
      return refused(HASHED_URL);
    }
    if (raw.isAssignableFrom(LinkedHashMap.class)) {
      return inPlace(LinkedHashMap::new);
    }
    if (isUnordered(raw, key, SortedMap.class)) {
      return refused(
          type + " cannot order its keys; make " + key + " Comparable, or declare a Map");
    }
    if (raw == EnumMap.class) {
      return ofEnums(key, () -> JdkTypes.newEnumMap(key.rawClass()));
    }
    if (raw.isAssignableFrom(TreeMap.class)) {
      return inPlace(TreeMap::new);
    }
    if (raw == ConcurrentMap.class) {
      return inPlace(ConcurrentHashMap::new);
    }
    return raw == ConcurrentNavigableMap.class
        ? inPlace(ConcurrentSkipListMap::new)
        : ofClass(type, key, LinkedHashMap.class, LinkedHashMap::new);
  }

  @SuppressWarnings("JdkObsolete")
  private static @Nullable Filling ofJdkList(Class<?> raw, DataType item) {
    return switch (raw.getSimpleName()) {
      case "Set", "HashSet", "AbstractSet", "SequencedSet" -> inPlace(LinkedHashSet::new);
      case "SortedSet", "NavigableSet" -> inPlace(TreeSet::new);
      // Unlike ArrayDeque, it takes the nulls that .NET's queues may hold.
      case "Queue", "Deque" -> inPlace(LinkedList::new);
      case "BlockingQueue" -> inPlace(LinkedBlockingQueue::new);
      case "BlockingDeque" -> inPlace(LinkedBlockingDeque::new);
      case "TransferQueue" -> inPlace(LinkedTransferQueue::new);
      case "EnumSet" -> ofEnums(item, () -> JdkTypes.newEnumSet(item.rawClass()));
      case "ArrayBlockingQueue" ->
          copied(items -> new ArrayBlockingQueue<>(Math.max(1, items.size()), false, items));
      // Adding to these one by one takes quadratic time.
      case "CopyOnWriteArrayList" -> copied(CopyOnWriteArrayList::new);
      case "BitSet" -> copied(Filling::bitsOf);
      case "Stream" -> copied(List::stream);
      case "IntStream" -> copied(items -> items.stream().mapToInt(Integer.class::cast));
      case "LongStream" -> copied(items -> items.stream().mapToLong(Long.class::cast));
      case "DoubleStream" -> copied(items -> items.stream().mapToDouble(Double.class::cast));
      case "Iterator", "ListIterator" -> copied(List::listIterator);
      case "Enumeration" -> copied(Collections::enumeration);
      case "Publisher" -> copied(ListPublisher::new);
      default -> null;
    };
  }

  /** Any other class: by its constructor and {@code add} or {@code put}, else from a copy. */
  private static Filling ofClass(
      DataType type, DataType item, Class<?> bufferClass, Supplier<Object> buffer) {
    Class<?> raw = type.rawClass();
    boolean isMap = bufferClass == LinkedHashMap.class;
    Constructor<?> empty = Reflection.constructor(raw);
    Method add =
        isMap || Collection.class.isAssignableFrom(raw)
            ? CollectionMethods.mutator(raw)
            : CollectionMethods.adder(raw, item);
    if (empty != null && add != null && !looksImmutable(empty, add, bufferClass)) {
      var creator = new Operation(empty, type);
      Operation adder =
          isMap || Collection.class.isAssignableFrom(raw) ? null : new Operation(add, type);
      UnaryOperator<Object> finish = Stack.class.isAssignableFrom(raw) ? Filling::reversed : null;
      String fault =
          creator.accessFault() != null || adder == null
              ? creator.accessFault()
              : adder.accessFault();
      return new Filling(creator::create, finish, adder, fault);
    }
    for (Class<?> source :
        isMap ? List.of(bufferClass) : List.of(bufferClass, LinkedHashSet.class)) {
      Executable copier = CollectionMethods.copier(raw, source);
      if (copier != null) {
        var creator = new Operation(copier, type);
        return new Filling(
            source == bufferClass ? buffer : LinkedHashSet::new,
            items -> creator.create(items),
            null,
            creator.accessFault());
      }
    }
    return refused(
        type
            + " cannot be built; give it a no-argument constructor and "
            + (isMap ? "put" : "add")
            + ", or a constructor or static copyOf method that takes a "
            + (isMap ? "Map" : "Collection")
            + ", or use a surrogate");
  }

  /** A hidden constructor, or an add that returns a collection, counts if there is another way. */
  private static boolean looksImmutable(Constructor<?> empty, Method add, Class<?> bufferClass) {
    Class<?> raw = empty.getDeclaringClass();
    return (Modifier.isPrivate(empty.getModifiers()) || add.getReturnType() == raw)
        && CollectionMethods.copier(raw, bufferClass) != null;
  }

  /** A user's subclass may bring its own comparator, so only the JDK's classes are judged. */
  private static boolean isUnordered(Class<?> raw, DataType item, Class<?>... sorted) {
    for (Class<?> kind : sorted) {
      if (kind.isAssignableFrom(raw) && Reflection.isJdk(raw)) {
        return !item.rawClass().isInterface()
            && item.rawClass() != Object.class
            && !Comparable.class.isAssignableFrom(item.rawClass());
      }
    }
    return false;
  }

  private static Filling ofEnums(DataType item, Supplier<Object> start) {
    return item.rawClass().isEnum()
        ? inPlace(start)
        : refused("an EnumSet or EnumMap needs its enum as a type argument");
  }

  private static Filling inPlace(Supplier<Object> start) {
    return new Filling(start, null, null, null);
  }

  private static Filling copied(Function<List<?>, Object> copy) {
    return new Filling(ArrayList::new, items -> copy.apply((List<?>) items), null, null);
  }

  private static Filling refused(String fault) {
    return new Filling(
        () -> {
          throw new InvalidContractException(fault);
        },
        null,
        null,
        fault);
  }

  private static Object reversed(Object stack) {
    Collections.reverse((List<?>) stack);
    return stack;
  }

  private static BitSet bitsOf(List<?> items) {
    var bits = new BitSet(items.size());
    for (int i = 0; i < items.size(); i++) {
      bits.set(i, (Boolean) items.get(i));
    }
    return bits;
  }

  Object build(Object buffer, DataType type) {
    try {
      return finish == null ? buffer : finish.apply(buffer);
    } catch (RuntimeException e) {
      boolean ofNull =
          e instanceof NullPointerException || e.getCause() instanceof NullPointerException;
      throw ofNull && holdsNull(buffer)
          ? nullRefused(type, e)
          : Reflection.failure("building a " + type, e);
    }
  }

  /** Many collections refuse null, each with an exception that says nothing. */
  static RuntimeException refusal(Object collection, boolean ofNull, RuntimeException e) {
    String name = collection.getClass().getSimpleName();
    return ofNull ? nullRefused(name, e) : Reflection.failure(name, e);
  }

  private static SerializationException nullRefused(Object collection, RuntimeException e) {
    return new SerializationException("found null, which " + collection + " cannot hold", e);
  }

  private static boolean holdsNull(Object buffer) {
    return buffer instanceof Map<?, ?> map
        ? map.containsValue(null)
        : buffer instanceof Collection<?> items && items.contains(null);
  }
}
