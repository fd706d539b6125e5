package dev.counterpart.core.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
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
    String name = Kotlin.plainName(method);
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

  /** Lowers a name's first letter, unless the second is a capital too: getURL stays URL. */
  static String decapitalized(String name) {
    return name.length() > 1 && Character.isUpperCase(name.charAt(1))
        ? name
        : Character.toLowerCase(name.charAt(0)) + name.substring(1);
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

  List<Annotation> annotations(Member.Part part) {
    if (part == Member.Part.FIELD) {
      return field == null ? List.of() : Reflection.annotationsOf(field);
    }
    List<Annotation> all = new ArrayList<>();
    for (Method accessor : accessors) {
      if ((accessor.getParameterCount() == 0) == (part == Member.Part.GETTER)) {
        all.addAll(Reflection.annotationsOf(accessor));
      }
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
    return Objects.requireNonNull(setterAlone(null, null));
  }

  @Nullable Member fieldAlone() {
    return field == null ? null : new Member(this, typeOf(field), null, null, field);
  }

  @Nullable Member getterAlone() {
    return getter == null
        ? null
        : new Member(this, typeOf(getter, getter.getAnnotatedReturnType()), getter, null, null);
  }

  /**
   * Of overloaded setters, takes an annotated one, then the one that fits, then any.
   *
   * @param whole the member that is set through the one that fits
   */
  @Nullable Member setterAlone(@Nullable Method fitting, @Nullable Member whole) {
    Method best = null;
    for (Method accessor : accessors) {
      if (accessor.getParameterCount() == 1
          && (best == null || isBetter(accessor, best, fitting))) {
        best = accessor;
      }
    }
    if (best == null) {
      return null;
    }
    return fitting != null && parameterOf(best).rawClass() == parameterOf(fitting).rawClass()
        ? whole
        : new Member(this, parameterOf(best), null, best, null);
  }

  private static boolean isBetter(Method setter, Method rival, @Nullable Method fitting) {
    if (isMarked(setter) != isMarked(rival)) {
      return isMarked(setter);
    } else if (setter.equals(fitting) || rival.equals(fitting)) {
      return setter.equals(fitting);
    }
    // Reflection lists methods in no fixed order.
    return setter.toString().compareTo(rival.toString()) < 0;
  }

  private static boolean isMarked(Method setter) {
    return Reflection.speaksToUs(Reflection.annotationsOf(setter))
        && !setter.isAnnotationPresent(JsonIgnore.class);
  }

  private DataType typeOf(Field declared) {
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
