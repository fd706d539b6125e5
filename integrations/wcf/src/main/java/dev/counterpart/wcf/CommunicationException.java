package dev.counterpart.wcf;

import java.net.SocketTimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * A call ended with neither a reply nor a fault, or a host could not start. The service may or may
 * not have carried the call out. After a timeout, the cause is a {@link SocketTimeoutException}.
 */
public final class CommunicationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int statusCode;

  /**
   * Makes an exception.
   *
   * @param statusCode the status of the HTTP response, or 0 if there was none
   */
  public CommunicationException(String message, int statusCode, @Nullable Throwable cause) {
    super(message, cause);
    this.statusCode = statusCode;
  }

  /** Returns the status of the HTTP response, or 0 if there was none. */
  public int statusCode() {
    return statusCode;
  }
}
