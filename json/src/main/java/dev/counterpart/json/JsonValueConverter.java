package dev.counterpart.json;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.model.DataType;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes one type as JSON tokens. Name its class in {@code @JsonConverter}, or give it to
 * {@link JsonOptions.Builder#converter}. To serve XML too, write a {@link Surrogate} instead.
 *
 * <p>A converter is shared between threads. It never sees null, and must read or write exactly one
 * value. An exception that it throws becomes a {@link SerializationException} with the path.
 *
 * @param <T> the type
 */
public interface JsonValueConverter<T> {
  /** Reads the next value. */
  T read(JsonReader in);

  /** Writes a value. */
  void write(JsonWriter out, T value);

  /**
   * A converter whose type can also be the key of a map.
   *
   * @param <T> the type
   */
  interface WithKeys<T> extends JsonValueConverter<T> {
    /** Returns the value that a property's name stands for. */
    T fromKey(String key);

    /** Returns the property's name for a value. */
    String toKey(T value);
  }

  /** Makes converters for a family of types, once for each, when a serializer is built. */
  @FunctionalInterface
  interface Factory {
    /** Returns a converter for a type, or null to leave it to the next factory. */
    @Nullable JsonValueConverter<?> create(DataType type, Context context);
  }

  /**
   * Gives a {@link Factory} other converters to delegate to. They may be kept, but not used before
   * the factory returns.
   */
  interface Context {
    /** Returns the converter for another type, such as a type argument. It also takes null. */
    <U> JsonValueConverter<U> converterFor(DataType type);

    /** Returns the converter that the type would have if this factory declined. */
    <U> JsonValueConverter<U> next();
  }
}
