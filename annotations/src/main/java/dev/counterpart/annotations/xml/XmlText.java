package dev.counterpart.annotations.xml;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes a member as its element's text. On a collection beside {@link XmlElement}s, it makes mixed
 * content.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface XmlText {

  /** The class of the values that this stands for, where the member's is more general. */
  Class<?> type() default void.class;

  /**
   * XML Schema's type for a scalar: {@code date}, {@code time}, {@code hexBinary}, or for a string,
   * any.
   */
  String dataType() default "";
}
