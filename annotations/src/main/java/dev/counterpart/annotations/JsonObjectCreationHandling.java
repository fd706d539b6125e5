package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Sets whether JSON replaces the value of this member, or of this type's members, or fills it. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.FIELD, ElementType.METHOD})
public @interface JsonObjectCreationHandling {
  /** The way to read. */
  Mode value();

  /** What happens to a value that a member already holds. */
  enum Mode {
    /** A new value takes its place. */
    REPLACE,
    /** The document's items, entries or members are put into it. */
    POPULATE
  }
}
