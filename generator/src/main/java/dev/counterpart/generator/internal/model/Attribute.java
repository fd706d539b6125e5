package dev.counterpart.generator.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A .NET attribute. A value is a {@code Boolean}, {@code Character}, {@code Long} (any integer or
 * enum), {@code Float}, {@code Double}, {@code String}, {@link TypeRef}, {@link Null} or a list.
 *
 * @param type the full name less the suffix {@code Attribute}
 * @param arguments the constructor's arguments
 * @param properties the named arguments
 */
public record Attribute(String type, List<Object> arguments, Map<String, Object> properties) {
  /** The null value. */
  public enum Null {
    VALUE
  }

  public static Attribute of(String type, Object... arguments) {
    return new Attribute(type, List.of(arguments), Map.of());
  }

  /** Returns a copy with a property set, or this attribute if the value is null. */
  public Attribute with(String property, @Nullable Object value) {
    if (value == null) {
      return this;
    }
    Map<String, Object> all = new LinkedHashMap<>(properties);
    all.put(property, value);
    return new Attribute(type, arguments, all);
  }

  public String simpleName() {
    return type.substring(type.lastIndexOf('.') + 1);
  }

  /** Returns the first of the constructor's arguments that is of a class. */
  public <T> @Nullable T argument(Class<T> kind) {
    return arguments.stream().filter(kind::isInstance).map(kind::cast).findFirst().orElse(null);
  }

  public <T> @Nullable T property(String name, Class<T> kind) {
    Object value = properties.get(name);
    return kind.isInstance(value) ? kind.cast(value) : null;
  }

  /** Returns a property whose value the constructor may also take. */
  public <T> @Nullable T propertyOrArgument(String name, Class<T> kind) {
    T value = property(name, kind);
    return value != null ? value : argument(kind);
  }

  public @Nullable String text(String name) {
    return property(name, String.class);
  }

  public long number(String name, long byDefault) {
    return Objects.requireNonNullElse(property(name, Long.class), byDefault);
  }

  public boolean flag(String name, boolean byDefault) {
    return Objects.requireNonNullElse(property(name, Boolean.class), byDefault);
  }

  /** Returns the types that its values name. */
  public Stream<TypeRef> types() {
    return Stream.concat(arguments.stream(), properties.values().stream())
        .filter(TypeRef.class::isInstance)
        .map(TypeRef.class::cast);
  }
}
