package dev.counterpart.formatters.internal.clr;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Hashtable;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The private members of .NET's collections, which the formatters write in place of items. */
public enum Layout {
  LIST("System.Collections.Generic.List`1"),
  ARRAY_LIST("System.Collections.ArrayList"),
  HASH_SET("System.Collections.Generic.HashSet`1"),
  DICTIONARY("System.Collections.Generic.Dictionary`2"),
  HASHTABLE("System.Collections.Hashtable");

  /** What a member means to a reader. */
  public enum Role {
    /** An array of items, which may have spare room after them. */
    ITEMS,
    /** How many of those are in use. */
    SIZE,
    /** An array of {@code KeyValuePair}s. */
    PAIRS,
    KEYS,
    VALUES,
    /** A comparer, or what only serves the table itself. */
    OTHER;

    /**
     * A subclass's document has the base's name before the member's, as in {@code List`1+_size}.
     */
    public static Role of(String member) {
      return switch (member) {
        case "_items", "List`1+_items", "ArrayList+_items", "Elements" -> ITEMS;
        case "_size", "List`1+_size", "ArrayList+_size" -> SIZE;
        case "KeyValuePairs" -> PAIRS;
        case "Keys" -> KEYS;
        case "Values" -> VALUES;
        default -> OTHER;
      };
    }
  }

  /** One member to write. */
  public sealed interface Part {
    String name();
  }

  /** A member that holds a number. */
  public record Figure(String name, ScalarKind kind, Object value) implements Part {}

  /** A member that holds an object with no members, or null. */
  public record Comparer(String name, @Nullable ClrType type) implements Part {}

  /** A member that holds an array. */
  public record Content(String name, Role role, ClrType itemType) implements Part {}

  public static final String KEY = "key";
  public static final String VALUE = "value";

  /** The member that every set has, even an empty one, which has no array. */
  public static final String CAPACITY = "Capacity";

  /** The member that every map has, even an empty one. */
  public static final String HASH_SIZE = "HashSize";

  private static final float LOAD_FACTOR = 0.72f;

  private static final Set<String> MEMBERS =
      Arrays.stream(values())
          .flatMap(layout -> layout.parts(List.of(Framework.OBJECT, Framework.OBJECT), 0).stream())
          .map(Part::name)
          .collect(Collectors.toUnmodifiableSet());

  private final String typeName;

  Layout(String typeName) {
    this.typeName = typeName;
  }

  /** Returns the layout that a type has, or null if it is none of these. */
  public static @Nullable Layout named(ClrType type) {
    for (Layout layout : values()) {
      if (type.item() == null && layout.typeName.equals(type.name())) {
        return layout;
      }
    }
    return null;
  }

  /** Returns the twin of a collection that is no array. */
  static Layout of(Contract collection, Format format) {
    Class<?> raw = collection.type().rawClass();
    boolean generic = format != Format.SOAP;
    if (collection instanceof MapContract map) {
      boolean untyped =
          Hashtable.class.isAssignableFrom(raw)
              && isObject(map.keyType())
              && isObject(map.valueType());
      return generic && !untyped ? DICTIONARY : HASHTABLE;
    }
    boolean untyped =
        ArrayList.class.isAssignableFrom(raw) && isObject(((ListContract) collection).itemType());
    return !generic || untyped ? ARRAY_LIST : Set.class.isAssignableFrom(raw) ? HASH_SET : LIST;
  }

  /** Returns whether any layout has a member of this name. */
  public static boolean isMember(String name) {
    return MEMBERS.contains(name);
  }

  private static boolean isObject(DataType type) {
    return type.rawClass() == Object.class;
  }

  public boolean isMap() {
    return this == DICTIONARY || this == HASHTABLE;
  }

  /** Returns whether the members are those of an {@code ISerializable}, and not fields. */
  public boolean isBag() {
    return this != LIST && this != ARRAY_LIST;
  }

  public boolean isGeneric() {
    return this != ARRAY_LIST && this != HASHTABLE;
  }

  /** Returns what stands before the names of these private fields in a subclass's document. */
  public String inheritedPrefix() {
    return ClrType.system(typeName).simpleName() + "+";
  }

  ClrType type(List<ClrType> arguments) {
    return ClrType.of(
        typeName, this == HASH_SET ? Framework.SYSTEM_CORE : Framework.MSCORLIB, arguments);
  }

  /** Returns the members of a collection with so many items or entries. */
  List<Part> parts(List<ClrType> arguments, int count) {
    ClrType first = isGeneric() ? arguments.get(0) : Framework.OBJECT;
    // This comparer serves any type, since it calls Equals and GetHashCode.
    var comparer =
        new Comparer(
            "Comparer",
            ClrType.system("System.Collections.Generic.ObjectEqualityComparer`1", first));
    return switch (this) {
      case LIST, ARRAY_LIST ->
          List.of(
              new Content("_items", Role.ITEMS, first),
              whole("_size", count),
              whole("_version", count));
      case HASH_SET ->
          List.of(
              whole("Version", count),
              comparer,
              whole(CAPACITY, tableSize(count)),
              new Content("Elements", Role.ITEMS, first));
      case DICTIONARY ->
          List.of(
              whole("Version", count),
              comparer,
              whole(HASH_SIZE, tableSize(count)),
              new Content(
                  "KeyValuePairs",
                  Role.PAIRS,
                  ClrType.system(Framework.PAIR, first, arguments.get(1))));
      case HASHTABLE ->
          List.of(
              new Figure("LoadFactor", ScalarKind.SINGLE, LOAD_FACTOR),
              whole("Version", count),
              new Comparer("Comparer", null),
              new Comparer("HashCodeProvider", null),
              whole(HASH_SIZE, tableSize(count)),
              new Content("Keys", Role.KEYS, first),
              new Content("Values", Role.VALUES, first));
    };
  }

  /** Returns the items that are in use, given the size that a document states, or null for none. */
  public static <T extends @Nullable Object> List<T> inUse(List<T> items, @Nullable Integer size) {
    if (size != null && (size < 0 || size > items.size())) {
      throw Errors.expected("a list's _size of 0 to " + items.size(), size.toString());
    }
    return size == null ? items : items.subList(0, size);
  }

  /** Throws unless a Hashtable's two arrays are as long as each other. */
  public static void requirePaired(List<?> keys, List<?> values) {
    if (keys.size() != values.size()) {
      throw Errors.expected(
          "a value for each of " + keys.size() + " keys", values.size() + " values");
    }
  }

  private static Figure whole(String name, int value) {
    return new Figure(name, ScalarKind.INT32, value);
  }

  /** .NET takes a table's size as given, and a Hashtable's probing needs a prime. */
  private static int tableSize(int count) {
    int size = Math.max(3, (int) (count / LOAD_FACTOR) + 1) | 1;
    for (int divisor = 3; divisor <= size / divisor; divisor += 2) {
      if (size % divisor == 0) {
        size += 2;
        divisor = 1;
      }
    }
    return size;
  }
}
