package dev.counterpart.annotations.xml;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a {@code Map<String, String>} that holds the namespaces declared on the object's element,
 * by prefix. The default namespace has the empty prefix. Use it where text or attributes, such as
 * XPath expressions, depend on prefixes, or to write a file back with the prefixes that it had.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.FIELD, ElementType.METHOD})
public @interface XmlNamespaceDeclarations {}
