package com.acme.flat;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.DataType;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A format from outside the library, built on {@code core.model} alone: a value as a flat map from
 * paths to texts, as in a properties file. Null is an absent path.
 *
 * @param <T> the root type
 */
public final class FlatFormat<T> {
  private final Class<T> type;
  private final Plan plan;

  /** Compiles a type, and fails if the format has no form for some part of it. */
  public FlatFormat(Class<T> type) {
    this.type = type;
    this.plan = new Planner().plan(DataType.of(type));
  }

  /** Returns a value's entries, whose paths start with a name. */
  public Map<String, String> write(String name, T value) {
    Map<String, String> entries = new LinkedHashMap<>();
    plan.writeOrNull(name, value, entries);
    return entries;
  }

  /** Returns the value under a name. An entry that it has no place for is an error. */
  public T read(String name, Map<String, String> entries) {
    Map<String, String> left = new LinkedHashMap<>(entries);
    Object value = plan.readOrNull(name, left);
    if (!left.isEmpty()) {
      throw new SerializationException("nothing takes " + left.keySet());
    }
    return type.cast(value);
  }
}
