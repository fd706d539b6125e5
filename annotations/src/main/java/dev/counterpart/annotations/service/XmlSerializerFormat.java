package dev.counterpart.annotations.service;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an operation, or every operation of a contract, use XmlSerializer's rules in place of data
 * contracts, as ASMX services do. Messages are in the document style with literal content.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface XmlSerializerFormat {
  /** Whether the details of declared faults follow XmlSerializer's rules too. */
  boolean supportFaults() default false;
}
