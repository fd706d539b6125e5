package dev.counterpart.core;

/**
 * A fault in how types are declared, found when a serializer is built. The message lists every
 * fault, each with the trail of members from the root and the remedy.
 */
public final class InvalidContractException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Describes the faults. */
  public InvalidContractException(String message) {
    super(message);
  }
}
