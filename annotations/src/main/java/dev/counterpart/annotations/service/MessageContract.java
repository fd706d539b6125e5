package dev.counterpart.annotations.service;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a class or a record a whole message, whose members are its {@link MessageHeader}s and
 * {@link MessageBodyMember}s. It is an operation's only parameter, or its result.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface MessageContract {
  /** Whether one element holds the members of the body. */
  boolean isWrapped() default true;

  /** The name of that element. Defaults to the class name. */
  String wrapperName() default "";

  /** The namespace of that element; {@code ""} means none. Defaults to the service's. */
  String wrapperNamespace() default DataContract.DEFAULT_NAMESPACE;
}
