package dev.counterpart.annotations.xml;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the items inside a collection's element. Repeated, it offers a choice of elements, one for
 * each {@link #type}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
@Repeatable(XmlArrayItem.Repeated.class)
public @interface XmlArrayItem {
  /** The name. Defaults to the name of the item's type. */
  String name() default "";

  /** The namespace; {@code ""} means none. Defaults to that of the wrapping element. */
  String namespace() default DataContract.DEFAULT_NAMESPACE;

  /** Whether the name is in its namespace, or in none. */
  XmlSchemaForm form() default XmlSchemaForm.NONE;

  /** The class of the values that this stands for, where the member's is more general. */
  Class<?> type() default void.class;

  /**
   * XML Schema's type for a scalar: {@code date}, {@code time}, {@code hexBinary}, or for a string,
   * any.
   */
  String dataType() default "";

  /** Which level of a collection of collections this is for; 0 is the outermost. */
  int nestingLevel() default 0;

  /**
   * Whether a null item is written as {@code xsi:nil}. If not, null items are left out, as in .NET.
   */
  boolean isNullable() default true;

  /** Holds repeated {@link XmlArrayItem} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.METHOD})
  @interface Repeated {
    /** The annotations. */
    XmlArrayItem[] value();
  }
}
