package dev.counterpart.annotations.xml;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the method of an {@code XmlSerializable} that names and describes its type: {@code static
 * QName schema(Consumer<String> schemas)}. It passes the text of each XSD that the type needs to
 * the consumer, and returns the type's name.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface XmlSchemaProvider {}
