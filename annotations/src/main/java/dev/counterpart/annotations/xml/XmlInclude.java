package dev.counterpart.annotations.xml;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Declares a subtype that XmlSerializer may meet where this type, or a member's, is declared. */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@Repeatable(XmlInclude.Repeated.class)
public @interface XmlInclude {
  /** The subtypes. */
  Class<?>[] value();

  /** Holds repeated {@link XmlInclude} annotations. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE)
  @interface Repeated {
    /** The annotations. */
    XmlInclude[] value();
  }
}
