package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Serializes this type, or this member, in every format as the stand-in that a surrogate makes. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface SerializedAs {
  /** A subclass of {@code dev.counterpart.core.Surrogate} with a no-argument constructor. */
  Class<?> value();
}
