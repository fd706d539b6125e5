package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives the C# name of a type, a member or an enum constant, where it does not follow from the Java
 * name. Every format then starts from that name: {@code @ClrName("SKU") String sku} is {@code SKU}
 * in XML, and {@code sku} under JSON's camel-case policy. A name that a format's own annotation
 * gives still wins.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface ClrName {
  /** The simple name in C#. Defaults to the one that follows from the Java name. */
  String value() default "";

  /**
   * For a member of a {@link RuntimeSerializable} type, the name of the C# field that holds it,
   * such as {@code _count}. Defaults to the name that the type's annotation implies.
   */
  String field() default "";
}
