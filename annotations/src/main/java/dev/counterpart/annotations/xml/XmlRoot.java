package dev.counterpart.annotations.xml;

import dev.counterpart.annotations.DataContract;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the element that a type has as a document's root, for XmlSerializer. The data-contract
 * serializers honour it on an {@code XmlSerializable}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface XmlRoot {
  /** The name. Defaults to the type's name. */
  String name() default "";

  /** The namespace; {@code ""} means none. */
  String namespace() default DataContract.DEFAULT_NAMESPACE;
}
