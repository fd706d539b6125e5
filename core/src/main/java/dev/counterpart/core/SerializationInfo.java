package dev.counterpart.core;

import java.lang.invoke.MethodType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The named values of a {@link CustomSerializable}, in order. Not thread-safe. */
public final class SerializationInfo {
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();
  private final BiFunction<Object, TypeToken<?>, @Nullable Object> conversion;

  /** Makes an empty bag, whose values are only given out as the types they have. */
  public SerializationInfo() {
    this((value, type) -> value);
  }

  /**
   * Makes an empty bag for a format's reader.
   *
   * @param conversion gives a value that was read with no type as the type asked for, or throws a
   *     {@link SerializationException}
   */
  public SerializationInfo(BiFunction<Object, TypeToken<?>, @Nullable Object> conversion) {
    Objects.requireNonNull(conversion, "conversion");
    this.conversion = conversion;
  }

  /**
   * Adds a value.
   *
   * @throws SerializationException if the name is taken
   */
  public void addValue(String name, @Nullable Object value) {
    Objects.requireNonNull(name, "name");
    if (values.containsKey(name)) {
      throw new SerializationException("the value '" + name + "' is given twice");
    }
    values.put(name, value);
  }

  /** Returns the values' names, in order. */
  public Set<String> names() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /**
   * Returns a value as the given class.
   *
   * @throws SerializationException if there is no such value, or it is not of that class
   */
  public <T> @Nullable T getValue(String name, Class<T> type) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(type, "type");
    return getValue(name, TypeToken.of(type));
  }

  /**
   * Returns a value as the given type.
   *
   * @throws SerializationException if there is no such value, or it is not of that type
   */
  @SuppressWarnings("unchecked") // Checked as far as a class can tell.
  public <T> @Nullable T getValue(String name, TypeToken<T> type) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(type, "type");
    if (!values.containsKey(name)) {
      throw new SerializationException("the value '" + name + "' is missing");
    }
    Object value = values.get(name);
    Type raw =
        type.type() instanceof ParameterizedType generic ? generic.getRawType() : type.type();
    Class<?> wanted = raw instanceof Class<?> known ? known : Object.class;
    Object converted = value == null ? null : convert(name, value, type);
    if (converted == null
        ? wanted.isPrimitive()
        : !MethodType.methodType(wanted).wrap().returnType().isInstance(converted)) {
      String found = converted == null ? "null" : "of " + converted.getClass();
      throw new SerializationException("the value '" + name + "' is " + found + ", not " + type);
    }
    return (T) converted;
  }

  private @Nullable Object convert(String name, Object value, TypeToken<?> type) {
    try {
      return conversion.apply(value, type);
    } catch (SerializationException e) {
      throw new SerializationException("in the value '" + name + "': " + e.getMessage(), e);
    }
  }
}
