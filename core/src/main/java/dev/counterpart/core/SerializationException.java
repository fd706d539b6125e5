package dev.counterpart.core;

import org.jspecify.annotations.Nullable;

/**
 * A fault in a document, or in a value being written. The message says where it is, what was
 * expected and what was found.
 *
 * <p>Converters, surrogates and callbacks may throw it too; the serializer adds the place.
 */
public final class SerializationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The path to the value at fault. */
  private final String path;

  /** Describes a fault whose place is not known yet. */
  public SerializationException(String message) {
    this(message, "$", null);
  }

  /** Describes a fault whose place is not known yet, and its cause. */
  public SerializationException(String message, @Nullable Throwable cause) {
    this(message, "$", cause);
  }

  /** Describes a fault at a path. The message is used as given. */
  public SerializationException(String message, String path, @Nullable Throwable cause) {
    super(message, cause);
    this.path = path;
  }

  /** Returns the path from the root to the value at fault, such as {@code $.lines[3].price}. */
  public String path() {
    return path;
  }
}
