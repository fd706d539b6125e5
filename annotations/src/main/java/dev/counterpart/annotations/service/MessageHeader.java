package dev.counterpart.annotations.service;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a member of a {@link MessageContract} a SOAP header. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface MessageHeader {
  /** The header's name, used as typed. Defaults to the Java name with a capital first letter. */
  String name() default "";

  /** The header's namespace; {@code ""} means none. Defaults to the service's. */
  String namespace() default DataContract.DEFAULT_NAMESPACE;

  /** Whether a receiver that does not know the header must refuse the message. */
  boolean mustUnderstand() default false;

  /** The URI of the node that the header is for. Defaults to the final receiver. */
  String actor() default "";
}
