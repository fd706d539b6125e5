package dev.counterpart.wcf;

import org.jspecify.annotations.Nullable;

/**
 * A C# {@code ref} parameter: its value goes to the service, and the reply replaces it.
 *
 * @param <T> the type of the value
 */
public sealed class Ref<T extends @Nullable Object> permits Out {
  private volatile @Nullable T value;

  /** Makes a parameter with the value to send. */
  public Ref(@Nullable T value) {
    this.value = value;
  }

  /** Returns the value, or null if there is none. */
  public final @Nullable T get() {
    return value;
  }

  /** Replaces the value. */
  public final void set(@Nullable T value) {
    this.value = value;
  }

  @Override
  public final String toString() {
    return String.valueOf(value);
  }
}
