package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Writes a discriminator with each subtype of this class or interface, and reads the subtype that
 * it names.
 *
 * <p>The subtypes are those of {@link JsonDerivedType}. With none, they come from {@link
 * KnownType}, {@code permits} and the options, or else from this type's own package in its own jar,
 * folder or module; the discriminator is then the simple name.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonPolymorphic {
  /** The name of the discriminator's property. */
  String typeDiscriminatorPropertyName() default "$type";

  /** What to write for a subtype that was not declared. */
  UnknownDerivedTypeHandling unknownDerivedTypeHandling() default
      UnknownDerivedTypeHandling.FAIL_SERIALIZATION;

  /** Whether an object with an unknown discriminator is read as this type. */
  boolean ignoreUnrecognizedTypeDiscriminators() default false;

  /** The subtype to read when the discriminator is unknown or absent. */
  Class<?> fallbackType() default void.class;

  /** What to write for a subtype that was not declared. */
  enum UnknownDerivedTypeHandling {
    /** It is an error. */
    FAIL_SERIALIZATION,
    /** It is written as the base type. */
    FALL_BACK_TO_BASE_TYPE,
    /** It is written as its nearest declared ancestor. */
    FALL_BACK_TO_NEAREST_ANCESTOR
  }
}
