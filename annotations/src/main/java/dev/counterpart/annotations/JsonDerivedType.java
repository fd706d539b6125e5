package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a subtype of this type for JSON, with a text or a number as its discriminator. With
 * neither, the subtype's members are written, but it reads back as the base.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(JsonDerivedType.Repeated.class)
public @interface JsonDerivedType {
  /** Stands for an id that was left out. */
  int NO_ID = Integer.MIN_VALUE;

  /** The subtype, or this type itself. */
  Class<?> value();

  /** The discriminator, as text. */
  String name() default "";

  /** The discriminator, as a number. */
  int id() default NO_ID;

  /** Holds repeated {@link JsonDerivedType} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface Repeated {
    /** The annotations. */
    JsonDerivedType[] value();
  }
}
