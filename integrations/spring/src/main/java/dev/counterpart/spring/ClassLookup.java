package dev.counterpart.spring;

import java.util.Optional;
import org.springframework.util.ClassUtils;

/** Finds classes that an application may lack. */
final class ClassLookup {
  private ClassLookup() {}

  static Optional<Class<?>> find(String className) {
    ClassLoader loader = ClassLookup.class.getClassLoader();
    return ClassUtils.isPresent(className, loader)
        ? Optional.of(ClassUtils.resolveClassName(className, loader))
        : Optional.empty();
  }
}
