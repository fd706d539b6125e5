package dev.counterpart.annotations.service;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a member of a {@link MessageContract} an element of the SOAP body. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface MessageBodyMember {
  /** The element's name, used as typed. Defaults to the Java name with a capital first letter. */
  String name() default "";

  /** The element's namespace; {@code ""} means none. Defaults to the service's. */
  String namespace() default DataContract.DEFAULT_NAMESPACE;

  /** The position in the body. Members with none come first; ties are ordered by name. */
  int order() default -1;
}
