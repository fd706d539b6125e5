package dev.counterpart.core.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What Kotlin's compiler does to a class that Java's does not. It needs no Kotlin on the class
 * path.
 */
final class Kotlin {
  private Kotlin() {}

  /** Returns the field that holds an {@code object}, or null for any other class. */
  static @Nullable Field singletonOf(Class<?> type) {
    if (!isKotlin(type)) {
      return null;
    }
    for (Field field : type.getDeclaredFields()) {
      if (field.getName().equals("INSTANCE")
          && field.getType() == type
          && Modifier.isStatic(field.getModifiers())) {
        return field;
      }
    }
    return null;
  }

  /**
   * Returns whether a method is {@code internal}, which is public under a name with its module's.
   */
  static boolean isInternal(Method method) {
    return method.getName().indexOf('$') > 0 && isKotlin(method.getDeclaringClass());
  }

  /** Returns a method's name less the hash that a value class in its signature adds. */
  static String plainName(Method method) {
    String name = method.getName();
    int hash = name.indexOf('-');
    return hash < 0 ? name : name.substring(0, hash);
  }

  /**
   * Reflection sees only what a value class wraps, which for a UInt or a Duration is another value.
   */
  static @Nullable String valueClassFault(@Nullable Method getter) {
    return getter == null || getter.getName().indexOf('-') < 0
        ? null
        : "has a Kotlin value class as its type, which reflection cannot see; declare the type that it wraps, or leave the member out";
  }

  static @Nullable Annotation metadataOf(Class<?> type) {
    return Reflection.named(Reflection.annotationsOf(type), "kotlin.Metadata");
  }

  private static boolean isKotlin(Class<?> type) {
    return metadataOf(type) != null;
  }
}
