package dev.counterpart.core.model;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;

/** Reads JSpecify's annotations. */
final class Nullness {
  private Nullness() {}

  /** Returns whether a type, as a class declares it for a member, excludes null. */
  static boolean isNonNull(@Nullable AnnotatedType declared, Class<?> declaringClass) {
    if (declared == null || declared.isAnnotationPresent(Nullable.class)) {
      return false;
    }
    return declared.isAnnotationPresent(NonNull.class)
        || (!(declared.getType() instanceof TypeVariable<?>) && isNullMarked(declaringClass));
  }

  private static boolean isNullMarked(Class<?> type) {
    List<AnnotatedElement> scopes = new ArrayList<>();
    for (Class<?> scope = type; scope != null; scope = scope.getEnclosingClass()) {
      scopes.add(scope);
    }
    scopes.addAll(List.of(type.getPackage(), type.getModule()));
    for (AnnotatedElement scope : scopes) {
      if (scope.isAnnotationPresent(NullMarked.class)
          || scope.isAnnotationPresent(NullUnmarked.class)) {
        return scope.isAnnotationPresent(NullMarked.class);
      }
    }
    return false;
  }
}
