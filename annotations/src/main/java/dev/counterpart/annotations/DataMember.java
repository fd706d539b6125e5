package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Includes a field, accessor or record component in its type's {@link DataContract}. On a field,
 * the field is read and set directly; on an accessor, the accessors are called.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface DataMember {
  /** The member's name, used as typed. Defaults to the Java name with a capital first letter. */
  String name() default "";

  /** The position in a data contract. Members with none come first; ties are ordered by name. */
  int order() default -1;

  /** Whether a document without the member is an error. A null value counts as present. */
  boolean isRequired() default false;

  /** Whether the member is written when it is null, or a primitive's zero. */
  boolean emitDefaultValue() default true;
}
