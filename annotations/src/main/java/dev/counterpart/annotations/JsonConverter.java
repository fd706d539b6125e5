package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Reads and writes this type, or this member, in JSON with a converter. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD, ElementType.PARAMETER})
public @interface JsonConverter {
  /**
   * A class with a no-argument constructor that implements {@code
   * dev.counterpart.json.JsonValueConverter} or its {@code Factory}, such as {@code
   * JsonStringEnumConverter}.
   */
  Class<?> value();
}
