package dev.counterpart.annotations.service;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes an interface a service contract. Its abstract methods are its operations. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface ServiceContract {
  /** The namespace that WCF gives a contract that names none. */
  String DEFAULT_NAMESPACE = "http://tempuri.org/";

  /**
   * The contract's name, which is part of each default action. Defaults to the interface's simple
   * name, so {@code Store} needs {@code name = "IStore"} to match a C# {@code IStore}.
   */
  String name() default "";

  /** The XML namespace of the contract and of its messages; {@code ""} means none. */
  String namespace() default DEFAULT_NAMESPACE;
}
