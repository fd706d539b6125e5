package dev.counterpart.annotations.xml;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the member that says which of this member's {@link XmlElement}s a value stands for. A
 * choice needs it when two of its elements have the same type.
 *
 * <p>The identifier is an {@link XmlIgnore} enum, or a collection of enums if this member is a
 * collection. The enum has a constant for each element, named as the element or by {@link XmlEnum}.
 * Write {@code "namespace:name"} there to tell two namespaces apart, and {@code "##any:"} for the
 * elements that {@link XmlAnyElement} takes.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface XmlChoiceIdentifier {
  /** The identifier's name, as in Java or as in C#. */
  String value();
}
