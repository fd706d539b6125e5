package dev.counterpart.core.model;

import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/** The JavaBeans rules for the names of getters and setters. */
final class AccessorNames {
  private AccessorNames() {}

  static boolean isGetter(Method method) {
    return method.getParameterCount() == 0 && method.getReturnType() != void.class;
  }

  static boolean returnsBoolean(Method method) {
    return method.getReturnType() == boolean.class || method.getReturnType() == Boolean.class;
  }

  /** Returns the name after get, is or set, or null if the method is not named as an accessor. */
  static @Nullable String propertyOf(Method method) {
    String name = Kotlin.plainName(method);
    boolean isGetter = isGetter(method);
    int prefix = 0;
    if (isGetter && name.startsWith("is") && returnsBoolean(method)) {
      prefix = 2;
    } else if (name.startsWith(isGetter ? "get" : "set")
        && (isGetter || method.getParameterCount() == 1)) {
      prefix = 3;
    }
    return prefix > 0 && name.length() > prefix ? name.substring(prefix) : null;
  }

  static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Lowers a name's first letter, unless the second is a capital too: getURL stays URL. */
  static String decapitalized(String name) {
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
  }
}
