package dev.counterpart.spring;

import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.core.annotation.Order;
import org.springframework.http.HttpStatus;
import org.springframework.http.ProblemDetail;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;

/**
 * Answers a request whose body these converters or codecs refused with a 400 problem, whose {@code
 * detail} is the error's message and whose {@code path} leads to the refused value.
 *
 * <p>Spring Boot registers it; elsewhere, declare it as a bean. Advice with an order below -1 goes
 * before it.
 */
@ControllerAdvice
@ConditionalOnClass(name = "org.springframework.http.ProblemDetail")
@Order(-1) // Before Spring Boot's own problem handler, which drops the message.
public final class BadBodyAdvice {
  /** Makes the advice. */
  public BadBodyAdvice() {}

  @ExceptionHandler({BadBodyException.class, BadReactiveBodyException.class})
  ProblemDetail answer(BadBody error) {
    ProblemDetail problem =
        ProblemDetail.forStatusAndDetail(HttpStatus.BAD_REQUEST, error.reason().getMessage());
    problem.setProperty("path", error.reason().path());
    return problem;
  }
}
