package dev.counterpart.annotations.service;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method of a {@link ServiceContract} an operation. A method that returns a {@code
 * CompletableFuture} has the same messages as one that returns the future's value.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface OperationContract {
  /** Stands for an action that was left out, which is not the same as the empty one. */
  String DEFAULT_ACTION = "##default";

  /**
   * The operation's name. Defaults to the method's name with a capital first letter, less the
   * suffix {@code Async} if the method returns a future.
   */
  String name() default "";

  /** The request's action. Defaults to the contract's namespace and name, and then this name. */
  String action() default DEFAULT_ACTION;

  /** The reply's action. Defaults to the default action with the suffix {@code Response}. */
  String replyAction() default DEFAULT_ACTION;

  /** Whether there is no reply. The caller then waits only until the request is accepted. */
  boolean isOneWay() default false;
}
