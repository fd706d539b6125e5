package dev.counterpart.generator;

import org.jspecify.annotations.Nullable;

/** Says in one line why an input cannot be used, or why the output cannot be written. */
public final class GeneratorException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Makes an exception. Line breaks and other control characters in the message become spaces. */
  public GeneratorException(String message) {
    this(message, null);
  }

  /** Makes an exception with its cause. */
  public GeneratorException(String message, @Nullable Throwable cause) {
    super(message.replaceAll("\\p{Cc}+", " "), cause);
  }
}
