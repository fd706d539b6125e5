package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Says, in {@code package-info.java}, where a package's C# twins live. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PACKAGE)
public @interface ContractNamespace {
  /** The XML namespace of the package's contracts. Defaults to one made from the CLR namespace. */
  String value() default DataContract.DEFAULT_NAMESPACE;

  /** The twins' C# namespace. Defaults to the package's name. */
  String clrNamespace() default DataContract.DEFAULT_NAMESPACE;

  /** The twins' assembly, for formats that record one. */
  String assembly() default "";
}
