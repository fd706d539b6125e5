package dev.counterpart.generator.internal.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The collections of the framework, by the kind of Java collection that stands for them. */
public final class CollectionTypes {
  /** The shapes of collection that the serializers tell apart. */
  public enum Shape {
    LIST,
    SET,
    SORTED_SET,
    MAP,
    SORTED_MAP,
    QUEUE,
    STACK;

    public boolean isMap() {
      return this == MAP || this == SORTED_MAP;
    }
  }

  public static final String LIST = "System.Collections.Generic.List`1";
  public static final String DICTIONARY = "System.Collections.Generic.Dictionary`2";

  private static final Map<String, Shape> BY_SIMPLE_NAME = new HashMap<>();

  static {
    add(
        Shape.LIST,
        "List IList ICollection IEnumerable IReadOnlyList IReadOnlyCollection IAsyncEnumerable"
            + " LinkedList ArrayList Collection ObservableCollection BindingList ReadOnlyCollection"
            + " ReadOnlyObservableCollection ImmutableArray ImmutableList IImmutableList"
            + " ConcurrentBag BlockingCollection CollectionBase StringCollection KeyedCollection");
    add(Shape.SET, "HashSet ISet IReadOnlySet ImmutableHashSet IImmutableSet FrozenSet");
    add(Shape.SORTED_SET, "SortedSet ImmutableSortedSet");
    add(
        Shape.MAP,
        "Dictionary IDictionary IReadOnlyDictionary ReadOnlyDictionary ConcurrentDictionary"
            + " ImmutableDictionary IImmutableDictionary FrozenDictionary OrderedDictionary"
            + " Hashtable HybridDictionary ListDictionary");
    add(Shape.SORTED_MAP, "SortedDictionary SortedList ImmutableSortedDictionary");
    add(Shape.QUEUE, "Queue ConcurrentQueue ImmutableQueue IImmutableQueue");
    add(Shape.STACK, "Stack ConcurrentStack ImmutableStack IImmutableStack");
  }

  private CollectionTypes() {}

  /** Returns the shape of one of the framework's collections, or null for any other type. */
  public static @Nullable Shape shapeOf(@Nullable TypeRef type) {
    return type instanceof TypeRef.Named named
            && named.name().path().size() == 1
            && (named.name().namespace().startsWith("System.Collections")
                || named.is("System.ComponentModel.BindingList`1"))
        ? BY_SIMPLE_NAME.get(named.name().simpleName())
        : null;
  }

  /** Returns the types of a collection's items, or of a map's keys and values. */
  public static List<TypeRef> contentOf(TypeRef.Named collection, Shape shape) {
    List<TypeRef> given = collection.arguments();
    int count = shape.isMap() ? 2 : 1;
    if (given.size() >= count) {
      // A KeyedCollection's items are its second argument.
      return given.subList(given.size() - count, given.size());
    }
    boolean holdsText = collection.name().simpleName().equals("StringCollection");
    return Collections.nCopies(
        count, TypeRef.of(holdsText ? "System.String" : "System.Object").with(Nullness.UNKNOWN));
  }

  /** Returns the framework's collection that a type itself extends or implements, or null. */
  public static TypeRef.@Nullable Named declaredBy(TypeDef type) {
    if (shapeOf(type.base()) != null) {
      return type.base();
    }
    // The most telling interface wins: a generic one, and a dictionary or a set before a list.
    return type.interfaces().stream()
        .filter(each -> shapeOf(each) != null)
        .max(
            Comparator.comparing((TypeRef.Named each) -> each.arguments().size())
                .thenComparing(each -> shapeOf(each) != Shape.LIST))
        .orElse(null);
  }

  private static void add(Shape shape, String names) {
    for (String name : names.split(" ", -1)) {
      BY_SIMPLE_NAME.put(name, shape);
    }
  }
}
