package dev.counterpart.dapr;

import org.jspecify.annotations.Nullable;

/**
 * A call that the sidecar refused or did not answer in full. The actor's method may have run all
 * the same. After a time-out, the cause is an {@link java.net.http.HttpTimeoutException}.
 */
public final class SidecarException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The HTTP status, or 0. */
  private final int status;

  /** Dapr's name for the error. */
  private final @Nullable String errorCode;

  SidecarException(String message, int status, @Nullable String errorCode) {
    super(message);
    this.status = status;
    this.errorCode = errorCode;
  }

  SidecarException(String message, Throwable cause) {
    super(message, cause);
    this.status = 0;
    this.errorCode = null;
  }

  /** Returns the HTTP status, or 0 if no whole response came. */
  public int status() {
    return status;
  }

  /** Returns Dapr's code, such as {@code ERR_ACTOR_INVOKE_METHOD}, or null if it gave none. */
  public @Nullable String errorCode() {
    return errorCode;
  }
}
