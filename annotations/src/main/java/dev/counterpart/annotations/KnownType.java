package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares types that may stand where this type, or one of its members, declares a more general
 * one. A document can only select among declared types.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(KnownType.Repeated.class)
public @interface KnownType {
  /** The known classes. */
  Class<?>[] value() default {};

  /**
   * The name of a static method of this type, with no parameters, that returns an array or {@code
   * Iterable} of {@code Class} or {@code TypeToken} objects. This is the way to declare a generic
   * type such as {@code List<Integer>}.
   */
  String method() default "";

  /** Holds repeated {@link KnownType} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface Repeated {
    /** The annotations. */
    KnownType[] value();
  }
}
