package dev.counterpart.spring;

import dev.counterpart.core.SerializationException;
import org.springframework.core.codec.DecodingException;

/** A refused body, as the exception that WebFlux answers with a 400. */
final class BadReactiveBodyException extends DecodingException implements BadBody {
  private static final long serialVersionUID = 1;

  private final SerializationException reason;

  BadReactiveBodyException(SerializationException reason) {
    super(String.valueOf(reason.getMessage()), reason);
    this.reason = reason;
  }

  @Override
  public SerializationException reason() {
    return reason;
  }
}
