package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.MapContract;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A collection of keys and values. */
public final class MapShape extends Shape {
  private final MapContract contract;
  private final String entryName;
  private final String keyName;
  private final String valueName;
  @Nullable Site key;
  @Nullable Site value;

  MapShape(QName name, MapContract contract, String defaultEntryName) {
    super(name, contract);
    this.contract = contract;
    CollectionDataContract given = contract.annotation(CollectionDataContract.class);
    entryName = elementName(given == null ? "" : given.itemName(), defaultEntryName);
    keyName = elementName(given == null ? "" : given.keyName(), "Key");
    valueName = elementName(given == null ? "" : given.valueName(), "Value");
  }

  /** Returns a key that .NET's dictionaries can hold. */
  public static Object requireKey(@Nullable Object key) {
    if (key == null) {
      throw Errors.nullKey();
    }
    return key;
  }

  /** One entry while its key and value are read, in either order. */
  public static final class Pair {
    private final MapShape shape;
    private final @Nullable Object[] parts = new Object[2];
    private final boolean[] given = new boolean[2];
    private int index;
    private @Nullable String part;

    public Pair(MapShape shape) {
      this.shape = shape;
    }

    public void startKey(String name) {
      start(0, name);
    }

    public void startValue(String name) {
      start(1, name);
    }

    /** Sets the part that was started. */
    public void set(@Nullable Object read) {
      parts[index] = read;
      part = null;
    }

    /** Returns the name of the part that is being read, or null. */
    public @Nullable String part() {
      return part;
    }

    public void putInto(Map<?, ?> buffer) {
      if (!given[0] || !given[1]) {
        throw new SerializationException("the entry lacks its " + (given[0] ? "value" : "key"));
      }
      if (!shape.contract.put(buffer, requireKey(parts[0]), parts[1])) {
        throw Errors.twice(
            "key",
            shape.key().shape() instanceof PrimitiveShape
                    || shape.key().shape() instanceof EnumShape
                ? String.valueOf(parts[0])
                : shape.key().toString());
      }
    }

    private void start(int which, String name) {
      index = which;
      part = name;
      if (given[which]) {
        throw Errors.twice("member", name);
      }
      given[which] = true;
    }
  }

  static String elementName(String given, String byDefault) {
    return (given.isEmpty() ? byDefault : XmlNames.encode(given)).intern();
  }

  public MapContract contract() {
    return contract;
  }

  public Site key() {
    return Objects.requireNonNull(key);
  }

  public Site value() {
    return Objects.requireNonNull(value);
  }

  /**
   * Returns the name of the entries' elements. Like the next two, it is in this shape's namespace.
   */
  public String entryName() {
    return entryName;
  }

  public String keyName() {
    return keyName;
  }

  public String valueName() {
    return valueName;
  }

  /** Returns the type of an entry that is written apart from its map. */
  public DataType entryType() {
    return DataType.of(Map.Entry.class, List.of(contract.keyType(), contract.valueType()));
  }

  @Override
  public boolean describes(Object candidate) {
    return describesCollection(candidate);
  }

  @Override
  public boolean isBuiltLast() {
    return !contract.fillsInPlace();
  }
}
