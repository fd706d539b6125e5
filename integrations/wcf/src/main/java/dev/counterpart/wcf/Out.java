package dev.counterpart.wcf;

import org.jspecify.annotations.Nullable;

/**
 * A C# {@code out} parameter: the service sets it, and only the reply holds it.
 *
 * @param <T> the type of the value
 */
public final class Out<T extends @Nullable Object> extends Ref<T> {
  /** Makes a parameter with no value yet. */
  public Out() {
    super(null);
  }
}
