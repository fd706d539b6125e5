package dev.counterpart.annotations;

import java.lang.annotation.Annotation;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * In a mix-in, takes annotations away from the type, member or parameter that this one stands for.
 * It has no effect outside a mix-in.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({
  ElementType.TYPE,
  ElementType.FIELD,
  ElementType.METHOD,
  ElementType.CONSTRUCTOR,
  ElementType.PARAMETER
})
public @interface RemoveAnnotations {
  /** The annotations to take away. */
  Class<? extends Annotation>[] value();
}
