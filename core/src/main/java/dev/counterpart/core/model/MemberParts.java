package dev.counterpart.core.model;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The field and accessors found under one name, while a class is scanned. */
final class MemberParts {
  private final DataType owner;
  private final String accessorName;
  private final Class<?> firstClass;

  /** Overriding accessors come before those that they override. */
  private final List<Method> accessors = new ArrayList<>();

  @Nullable Field field;
  @Nullable Method getter;

  MemberParts(DataType owner, String name, Class<?> firstClass) {
    this.owner = owner;
    this.accessorName = name;
    this.firstClass = firstClass;
  }

  static String capitalized(String name) {
    return Character.toUpperCase(name.charAt(0)) + name.substring(1);
  }

  /** Returns the name after get, is or set, or null if the method is not named as an accessor. */
  static @Nullable String propertyOf(Method method) {
    String name = method.getName();
    Class<?> result = method.getReturnType();
    boolean isGetter = method.getParameterCount() == 0 && result != void.class;
    int prefix = 0;
    if (isGetter && name.startsWith("is") && (result == boolean.class || result == Boolean.class)) {
      prefix = 2;
    } else if (name.startsWith(isGetter ? "get" : "set")
        && (isGetter || method.getParameterCount() == 1)) {
      prefix = 3;
    }
    return prefix > 0 && name.length() > prefix ? name.substring(prefix) : null;
  }

  /** Lowers the capitals that a name starts with, as bean tools do. */
  static String decapitalized(String name) {
    char[] letters = name.toCharArray();
    for (int i = 0; i < letters.length && Character.isUpperCase(letters[i]); i++) {
      letters[i] = Character.toLowerCase(letters[i]);
    }
    return new String(letters);
  }

  void addAccessor(Method method) {
    accessors.add(0, method);
    // Of isOpen and getOpen in one class, reflection may list either first.
    boolean yields =
        getter != null
            && getter.getDeclaringClass() == method.getDeclaringClass()
            && getter.getName().compareTo(method.getName()) > 0;
    if (method.getParameterCount() == 0 && !yields) {
      getter = method;
    }
  }

  String javaName() {
    return field != null ? field.getName() : accessorName;
  }

  String beanName() {
    Method accessor = getter != null ? getter : accessors.isEmpty() ? null : accessors.get(0);
    String property =
        accessor == null || (declaringClass().isRecord() && field != null)
            ? null
            : propertyOf(accessor);
    if (property == null) {
      return javaName();
    }
    return field != null && capitalized(field.getName()).equals(property)
        ? field.getName()
        : decapitalized(property);
  }

  Class<?> declaringClass() {
    return field != null ? field.getDeclaringClass() : firstClass;
  }

  List<Annotation> annotations() {
    Set<Annotation> all =
        new LinkedHashSet<>(field == null ? List.of() : Reflection.annotationsOf(field));
    for (Method accessor : accessors) {
      all.addAll(Reflection.annotationsOf(accessor));
    }
    return List.copyOf(all);
  }

  @Nullable Class<?> annotatedIn(Class<? extends Annotation> annotation) {
    Class<?> found =
        field != null && field.isAnnotationPresent(annotation) ? field.getDeclaringClass() : null;
    for (Method accessor : accessors) {
      if (accessor.isAnnotationPresent(annotation)
          && (found == null || accessor.getDeclaringClass().isAssignableFrom(found))) {
        found = accessor.getDeclaringClass();
      }
    }
    return found;
  }

  /** Picks the parts that agree on a type, preferring accessors that can both get and set. */
  Member toMember() {
    DataType got = getter == null ? null : typeOf(getter, getter.getAnnotatedReturnType());
    DataType held = field == null ? null : typeOf(field);
    if (got != null
        && (held == null || setterFor(got) != null || fits(got, held) || setterFor(held) == null)) {
      boolean hasField = held != null && fits(got, held);
      // An annotation such as @Unsigned may be on the field alone.
      DataType type = held != null && held.rawClass() == got.rawClass() ? merged(got, held) : got;
      return new Member(this, type, getter, setterFor(got), hasField ? field : null);
    }
    if (held != null) {
      return new Member(this, held, null, setterFor(held), field);
    }
    Method setter =
        accessors.stream()
            .min(
                Comparator.comparing(
                        (Method m) -> !Reflection.speaksToUs(Reflection.annotationsOf(m)))
                    .thenComparing(Method::toString))
            .orElseThrow();
    return new Member(this, parameterOf(setter), null, setter, null);
  }

  DataType typeOf(Field declared) {
    return typeOf(declared, declared.getAnnotatedType());
  }

  boolean isNonNull() {
    AnnotatedType declared =
        field != null
            ? field.getAnnotatedType()
            : getter != null ? getter.getAnnotatedReturnType() : null;
    if (declared == null || declared.isAnnotationPresent(Nullable.class)) {
      return false;
    }
    return declared.isAnnotationPresent(NonNull.class)
        || (!(declared.getType() instanceof TypeVariable<?>) && isNullMarked(declaringClass()));
  }

  private static boolean isNullMarked(Class<?> type) {
    List<AnnotatedElement> scopes = new ArrayList<>();
    for (Class<?> scope = type; scope != null; scope = scope.getEnclosingClass()) {
      scopes.add(scope);
    }
    scopes.addAll(List.of(type.getPackage(), type.getModule()));
    for (AnnotatedElement scope : scopes) {
      if (scope.isAnnotationPresent(NullMarked.class)
          || scope.isAnnotationPresent(org.jspecify.annotations.NullUnmarked.class)) {
        return scope.isAnnotationPresent(NullMarked.class);
      }
    }
    return false;
  }

  private @Nullable Method setterFor(DataType type) {
    Method found = null;
    for (Method accessor : accessors) {
      if (accessor.getParameterCount() == 1 && fits(type, parameterOf(accessor))) {
        if (parameterOf(accessor).rawClass() == type.rawClass()) {
          return accessor;
        }
        found = accessor;
      }
    }
    return found;
  }

  private DataType parameterOf(Method setter) {
    return typeOf(setter, setter.getAnnotatedParameterTypes()[0]);
  }

  private DataType typeOf(java.lang.reflect.Member part, AnnotatedType declared) {
    return Member.typeOf(
        declared,
        TypeResolver.inside(Objects.requireNonNull(owner.supertype(part.getDeclaringClass()))));
  }

  private static boolean fits(DataType value, DataType place) {
    return place.boxedClass().isAssignableFrom(value.boxedClass());
  }

  private static DataType merged(DataType first, DataType second) {
    if (first.rawClass() != second.rawClass()) {
      return first;
    }
    List<DataType> arguments = new ArrayList<>();
    for (int i = 0; i < first.arguments().size(); i++) {
      arguments.add(merged(first.arguments().get(i), second.arguments().get(i)));
    }
    return new DataType(
        first.rawClass(),
        List.copyOf(arguments),
        first.isUnsigned() || second.isUnsigned(),
        first.isNullable() || second.isNullable());
  }
}
