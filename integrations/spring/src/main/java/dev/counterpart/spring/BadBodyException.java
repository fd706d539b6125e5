package dev.counterpart.spring;

import dev.counterpart.core.SerializationException;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** A refused body, as the exception that Spring MVC answers with a 400. */
final class BadBodyException extends HttpMessageNotReadableException implements BadBody {
  private static final long serialVersionUID = 1;

  private final SerializationException reason;

  BadBodyException(SerializationException reason, HttpInputMessage request) {
    super(String.valueOf(reason.getMessage()), reason, request);
    this.reason = reason;
  }

  @Override
  public SerializationException reason() {
    return reason;
  }
}
