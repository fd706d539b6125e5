package dev.counterpart.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says which of .NET's own types a Java type stands for, where Java has no class for it, or one
 * class stands for several. It matters where .NET writes the type's private fields or its name.
 *
 * <pre>{@code
 * record Job(@FrameworkType(QUEUE) Queue<Integer> steps, @FrameworkType(VERSION) String version) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.TYPE_USE})
public @interface FrameworkType {
  /** The .NET type. */
  Kind value();

  /** The .NET types that can be named. */
  enum Kind {
    /** {@code System.Version}, where a {@code String} such as {@code "1.2.3"} is used. */
    VERSION,
    /** {@code ReadOnlyCollection<T>}, where a collection is used. */
    READ_ONLY_COLLECTION,
    /** {@code ReadOnlyDictionary<K, V>}, where a map is used. */
    READ_ONLY_DICTIONARY,
    /** {@code Queue<T>}, where a collection that iterates from its head is used. */
    QUEUE,
    /**
     * {@code Stack<T>}, where a {@code Stack}, or a collection that iterates from its top, is used.
     */
    STACK,
    /** An array such as {@code int[,]}, where an array of arrays is used. */
    RECTANGULAR_ARRAY,
    /** {@code Tuple}, on a record that has a type parameter for each of its components. */
    TUPLE,
    /** {@code ValueTuple}, on a record that has a type parameter for each of its components. */
    VALUE_TUPLE,
    /** {@code DBNull}, on a record with no components. */
    DB_NULL,
    /** {@code System.Exception}, which {@code DotNetException} stands for. */
    EXCEPTION
  }
}
