package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The twin of .NET's {@code [Serializable]}: in data contracts, the members are all instance fields
 * that are not {@code transient}, named as typed, and each is required unless it is an {@link
 * OptionalField}.
 *
 * <p>Reading takes {@code Name}, {@code name}, {@code _name}, {@code m_name} and {@code
 * <Name>k__BackingField} alike.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RuntimeSerializable {
  /** Whether fields are written under the names that C# gives to auto-properties' fields. */
  boolean autoProperties() default false;
}
