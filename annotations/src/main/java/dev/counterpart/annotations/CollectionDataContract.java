package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Gives a collection or map class a data contract of its own, in place of {@code ArrayOf...}. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface CollectionDataContract {
  /**
   * The contract's name. For a generic type, <code>{0}</code> stands for the name of the first type
   * argument and <code>{#}</code> for .NET's hash of their namespaces. Defaults to the class name.
   */
  String name() default "";

  /** The contract's XML namespace; {@code ""} means none. Defaults to the package's. */
  String namespace() default DataContract.DEFAULT_NAMESPACE;

  /** Whether an instance met twice is written once and then referred to, which allows cycles. */
  boolean isReference() default false;

  /** The element name of each item or entry. Defaults to the name of its contract. */
  String itemName() default "";

  /** The element name of a map's keys. Defaults to {@code Key}. */
  String keyName() default "";

  /** The element name of a map's values. Defaults to {@code Value}. */
  String valueName() default "";
}
