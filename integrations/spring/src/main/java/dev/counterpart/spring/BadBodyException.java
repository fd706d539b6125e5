package dev.counterpart.spring;

import dev.counterpart.core.SerializationException;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageNotReadableException;

/** A request's body that one of our converters refused, as opposed to any other's. */
final class BadBodyException extends HttpMessageNotReadableException {
  private static final long serialVersionUID = 1;

  private final String path;

  BadBodyException(SerializationException cause, HttpInputMessage request) {
    super(String.valueOf(cause.getMessage()), cause, request);
    this.path = cause.path();
  }

  String path() {
    return path;
  }
}
