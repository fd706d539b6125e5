package dev.counterpart.annotations.xml;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a DOM {@code Element}, or a collection of them, that receives the elements which match no
 * other member. With {@link XmlText}, a collection of DOM {@code Node}s also receives the text
 * between them.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface XmlAnyElement {
  /** The only name to take. Defaults to any. */
  String name() default "";

  /**
   * The only namespace to take. Defaults to any, or with a name, to that of the type that has the
   * member.
   */
  String namespace() default DataContract.DEFAULT_NAMESPACE;

  /** The position among the type's elements. If one member has it, all must. */
  int order() default -1;
}
