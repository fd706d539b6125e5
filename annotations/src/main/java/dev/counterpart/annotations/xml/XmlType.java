package dev.counterpart.annotations.xml;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Names a type in XML Schema's sense, for XmlSerializer. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XmlType {
  /** The name. Defaults to the class's name. */
  String name() default "";

  /** The namespace; {@code ""} means none. */
  String namespace() default DataContract.DEFAULT_NAMESPACE;
}
