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
  Class<?>[] value();

  /** Holds repeated {@link ServiceKnownType} annotations. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
  @interface Repeated {
    /** The annotations. */
    ServiceKnownType[] value();
  }
}
