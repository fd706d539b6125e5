package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a type's members opt-in: only those marked {@link DataMember} are serialized, whatever
 * their visibility, and the data-contract serializers run no constructor. A type that marks no
 * member serializes its public read/write members and record components.
 *
 * <p>On an enum, only the constants marked {@link EnumMember} can be serialized.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface DataContract {
  /** Stands for a namespace that was left out, which is not the same as the empty one. */
  String DEFAULT_NAMESPACE = "##default";

  /**
   * The contract's name. For a generic type, <code>{0}</code> stands for the name of the first type
   * argument and <code>{#}</code> for .NET's hash of their namespaces. Defaults to the class name.
   */
  String name() default "";

  /** The contract's XML namespace; {@code ""} means none. Defaults to the package's. */
  String namespace() default DEFAULT_NAMESPACE;

  /** Whether an instance met twice is written once and then referred to, which allows cycles. */
  boolean isReference() default false;
}
