package dev.counterpart.core.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** A map from keys to values. */
public final class MapContract extends Contract {
  private final List<DataType> keyAndValue;
  private final Filling filling;
  private final boolean isJdk;

  MapContract(DataType type) {
    super(type);
    keyAndValue =
        Properties.class.isAssignableFrom(type.rawClass())
            ? Collections.nCopies(2, DataType.of(String.class))
            : Objects.requireNonNull(type.supertype(Map.class)).arguments();
    filling = Filling.ofMap(type, keyType());
    isJdk = Reflection.isJdk(type.rawClass());
  }

  /** Returns the type of the keys. */
  public DataType keyType() {
    return keyAndValue.get(0);
  }

  /** Returns the type of the values. */
  public DataType valueType() {
    return keyAndValue.get(1);
  }

  /** Returns a value's entries, in the order in which they are written. */
  public Map<?, ?> entries(Object value) {
    if (value instanceof Properties properties) {
      // Its defaults are not among its entries, and would be lost.
      Map<Object, Object> all = new LinkedHashMap<>(properties);
      for (String name : properties.stringPropertyNames()) {
        all.putIfAbsent(name, properties.getProperty(name));
      }
      return all;
    }
    return (Map<?, ?>) value;
  }

  /** Returns why values can be written but not read, with the remedy, or null. */
  public @Nullable String readFault() {
    return filling.fault();
  }

  /** Returns whether {@link #newBuffer} gives the value itself, which can then contain itself. */
  public boolean fillsInPlace() {
    return filling.finish() == null;
  }

  /** Returns an empty buffer to {@link #put} into and then {@link #build}. */
  public Map<?, ?> newBuffer() {
    return (Map<?, ?>) filling.start().get();
  }

  /** Puts an entry into a buffer, or into an existing map, and returns whether its key is new. */
  @SuppressWarnings("unchecked") // The key and the value are of the map's types.
  public boolean put(Map<?, ?> buffer, @Nullable Object key, @Nullable Object value) {
    try {
      // A map of the user's own may drop one entry as it takes another, and so not grow.
      boolean surelyNew = !isJdk && !buffer.containsKey(key);
      int before = buffer.size();
      ((Map<@Nullable Object, @Nullable Object>) buffer).put(key, value);
      return surelyNew || buffer.size() > before;
    } catch (RuntimeException e) {
      throw Filling.refusal(buffer, key == null || value == null, e);
    }
  }

  /** Returns the value that holds a buffer's entries. */
  public Object build(Map<?, ?> buffer) {
    return filling.build(buffer, type());
  }
}
