package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Sets how JSON treats the numbers in this member, or in this type's members, and in their
 * collections. With no mode, only JSON numbers are read and written.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface JsonNumberHandling {
  /** The modes that apply. */
  Mode[] value();

  /** A way to depart from strict JSON numbers. */
  enum Mode {
    /** A number is also read from a string. */
    ALLOW_READING_FROM_STRING,
    /** A number is written as a string. */
    WRITE_AS_STRING,
    /** {@code "NaN"}, {@code "Infinity"} and {@code "-Infinity"} are read and written. */
    ALLOW_NAMED_FLOATING_POINT_LITERALS
  }
}
