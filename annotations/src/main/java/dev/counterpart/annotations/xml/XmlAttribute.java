package dev.counterpart.annotations.xml;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Writes a scalar, an enum or a collection of them as an attribute. Null is left out. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface XmlAttribute {
  /** The name. Defaults to the member's C# name. */
  String name() default "";

  /** The namespace; {@code ""} means none. Defaults to none. */
  String namespace() default DataContract.DEFAULT_NAMESPACE;

  /** Whether the name is in its namespace, or in none. */
  XmlSchemaForm form() default XmlSchemaForm.NONE;

  /**
   * XML Schema's type for a scalar: {@code date}, {@code time}, {@code hexBinary}, or for a string,
   * any.
   */
  String dataType() default "";
}
