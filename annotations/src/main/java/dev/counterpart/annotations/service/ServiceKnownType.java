package dev.counterpart.annotations.service;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares types that may stand where an operation, or any operation of a contract, declares a more
 * general one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
@Repeatable(ServiceKnownType.Repeated.class)
public @interface ServiceKnownType {
  /** The known classes. */
  Class<?>[] value() default {};

  /**
   * The name of a static method of the contract, with no parameters, that returns an {@code
   * Iterable} of {@code Class} or {@code TypeToken} objects. This is the way to declare a generic
   * type such as {@code List<Integer>}.
   */
  String method() default "";

  /** Holds repeated {@link ServiceKnownType} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.TYPE, ElementType.METHOD})
  @interface Repeated {
    /** The annotations. */
    ServiceKnownType[] value();
  }
}
