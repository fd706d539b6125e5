package dev.counterpart.annotations.xml;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Leaves a scalar or an enum out of XmlSerializer's documents when it has this value, and gives it
 * this value when it is absent. An empty element for a number, an enum or another value type counts
 * as absent.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface DefaultValue {
  /** The value, spelled as in XML. */
  String value();
}
