package dev.counterpart.annotations.service;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a SOAP fault of an operation, by the type of its detail. The method's {@code throws}
 * clause may name an exception class for it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
@Repeatable(FaultContract.Repeated.class)
public @interface FaultContract {
  /** The type of the detail, which is a data contract. */
  Class<?> value();

  /** The name of the detail's element. Defaults to the name of its data contract. */
  String name() default "";

  /**
   * The namespace of the detail's element, if it has a {@link #name}. Defaults to the service's.
   */
  String namespace() default DataContract.DEFAULT_NAMESPACE;

  /** The fault's action. Defaults to the operation's default action and the fault's name. */
  String action() default OperationContract.DEFAULT_ACTION;

  /** Holds repeated {@link FaultContract} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.METHOD)
  @interface Repeated {
    /** The annotations. */
    FaultContract[] value();
  }
}
