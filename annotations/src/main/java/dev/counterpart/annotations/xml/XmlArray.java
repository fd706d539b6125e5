package dev.counterpart.annotations.xml;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names the element that wraps a collection's items. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface XmlArray {
  /** The name. Defaults to the member's C# name. */
  String name() default "";

  /** The namespace; {@code ""} means none. Defaults to that of the type that has the member. */
  String namespace() default DataContract.DEFAULT_NAMESPACE;

  /** Whether the name is in its namespace, or in none. */
  XmlSchemaForm form() default XmlSchemaForm.NONE;

  /** The position among the type's elements. If one member has it, all must. */
  int order() default -1;

  /** Whether null is written as {@code xsi:nil}, and not left out. */
  boolean isNullable() default false;

  /** Whether an absent element leaves a list, set or map null, as it does an array, not empty. */
  boolean isOptional() default false;
}
