package dev.counterpart.core;

import dev.counterpart.core.internal.surrogate.NamedClasses;
import java.util.Objects;
import java.util.function.Function;

/**
 * Serializes a type as a stand-in that the serializers already understand, in every format: a
 * {@code Money} as a {@code String}, say, or as a record.
 *
 * <p>Name a subclass in {@code @SerializedAs}, or give an instance to a serializer's options. Null
 * is never passed to it. An exception that it throws becomes the cause of a {@link
 * SerializationException}.
 *
 * @param <T> the type that the program uses
 * @param <S> the type that documents hold
 */
public abstract class Surrogate<T, S> {
  /** For a subclass, whose type arguments name the two types. The subclass may be generic. */
  protected Surrogate() {}

  /** Returns a surrogate made of two functions. */
  public static <T, S> Surrogate<T, S> of(
      Class<T> type,
      Class<S> surrogateType,
      Function<? super T, ? extends S> toSurrogate,
      Function<? super S, ? extends T> fromSurrogate) {
    Objects.requireNonNull(type, "type");
    Objects.requireNonNull(surrogateType, "surrogateType");
    Objects.requireNonNull(toSurrogate, "toSurrogate");
    Objects.requireNonNull(fromSurrogate, "fromSurrogate");
    final class OfFunctions extends Surrogate<T, S> implements NamedClasses {
      @Override
      public S toSurrogate(T value) {
        return toSurrogate.apply(value);
      }

      @Override
      public T fromSurrogate(S surrogate) {
        Objects.requireNonNull(surrogate, "surrogate");
        return fromSurrogate.apply(surrogate);
      }

      @Override
      public Class<?> type() {
        return type;
      }

      @Override
      public Class<?> surrogateType() {
        return surrogateType;
      }
    }
    return new OfFunctions();
  }

  /** Returns the stand-in to write for a value. */
  public abstract S toSurrogate(T value);

  /** Returns the value for a stand-in that was read. */
  public abstract T fromSurrogate(S surrogate);
}
