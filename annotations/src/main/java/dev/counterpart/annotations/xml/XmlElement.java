package dev.counterpart.annotations.xml;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes a member as an element, and a collection as a flat run of them. Repeated, it offers a
 * choice of elements, one for each {@link #type}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
@Repeatable(XmlElement.Repeated.class)
public @interface XmlElement {
  /** The name. Defaults to the member's C# name, or in a choice, the type's name. */
  String name() default "";

  /** The namespace; {@code ""} means none. Defaults to that of the type that has the member. */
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

  /** The position among the type's elements. If one member has it, all must. */
  int order() default -1;

  /**
   * Whether null is written as {@code xsi:nil}, and not left out. The twin of a nullable value
   * type, such as {@code Integer}, is nil unless it {@link #isOptional}.
   */
  boolean isNullable() default false;

  /**
   * Whether null is left out even for the twin of a value type: .NET's {@code ...Specified}
   * pattern.
   */
  boolean isOptional() default false;

  /** Holds repeated {@link XmlElement} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.FIELD, ElementType.METHOD})
  @interface Repeated {
    /** The annotations. */
    XmlElement[] value();
  }
}
