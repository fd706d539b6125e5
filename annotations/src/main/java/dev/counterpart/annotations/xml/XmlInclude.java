package dev.counterpart.annotations.xml;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a subtype that XmlSerializer may meet where this type, or a member's, is declared. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(XmlInclude.Repeated.class)
public @interface XmlInclude {
  /** The subtypes. It may be empty where only a {@link #fallbackType} is given. */
  Class<?>[] value();

  /**
   * The class to read when {@code xsi:type} names no included type: the annotated class or a
   * subtype of it. It needs an {@link XmlAnyAttribute} member, which keeps the {@code xsi:type} as
   * {@code "{namespace}name"} so that it is written back. By default an unknown type is an error.
   */
  Class<?> fallbackType() default void.class;

  /** Holds repeated {@link XmlInclude} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface Repeated {
    /** The annotations. */
    XmlInclude[] value();
  }
}
