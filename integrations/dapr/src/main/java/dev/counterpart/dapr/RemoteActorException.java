package dev.counterpart.dapr;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An exception that an actor's method threw in another process. Its message is the original's.
 *
 * <p>A Java actor may throw one to choose the type name that its .NET caller sees.
 */
public final class RemoteActorException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The full name of the original's type. */
  private final String type;

  /** Describes an exception by the full name of its type, and its message. */
  public RemoteActorException(String type, @Nullable String message) {
    super(message);
    this.type = Objects.requireNonNull(type, "type");
  }

  /** Returns the original's type, such as {@code System.InvalidOperationException}. */
  public String type() {
    return type;
  }

  @Override
  @SuppressWarnings("OverrideThrowableToString") // The message stays the original's.
  public String toString() {
    return getClass().getName() + ": " + type + ": " + getMessage();
  }
}
