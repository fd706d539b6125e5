package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Sets what JSON does with a property that matches no member of this type. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface JsonUnmappedMemberHandling {
  /** The way to read. */
  Mode value();

  /** What happens to an unknown property. */
  enum Mode {
    /** It is passed over. */
    SKIP,
    /** It is an error. */
    DISALLOW
  }
}
