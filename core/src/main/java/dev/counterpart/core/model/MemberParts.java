package dev.counterpart.core.model;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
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

  /**
   * Settles which of a boolean isX and a getX of another type is the getter: getX, unless only isX
   * fits the field or a setter. The other one is no part of this member.
   *
   * @return the other one as a member of its own if it is annotated as one, or null
   */
  @Nullable MemberParts settleRivalGetters() {
    Method is = getterNamed("is", true);
    Method get = getterNamed("get", false);
    if (is == null || get == null) {
      return null;
    }
    Method loser = isBacked(is) && !isBacked(get) ? get : is;
    getter = loser.equals(is) ? get : is;
    List<Method> lost =
        accessors.stream()
            .filter(
                accessor ->
                    accessor.getName().equals(loser.getName()) && accessor.getParameterCount() == 0)
            .toList();
    var rival = new MemberParts(owner, loser.getName(), loser.getDeclaringClass());
    rival.accessors.addAll(lost);
    rival.getter = loser;
    accessors.removeAll(lost);
    return rival.isMarked(loser) ? rival : null;
  }

  private @Nullable Method getterNamed(String prefix, boolean isBoolean) {
    for (Method accessor : accessors) {
      if (AccessorNames.isGetter(accessor)
          && accessor.getName().startsWith(prefix)
          && AccessorNames.returnsBoolean(accessor) == isBoolean) {
        return accessor;
      }
    }
    return null;
  }

  private boolean isBacked(Method candidate) {
    DataType type = resultOf(candidate);
    return setterFor(type) != null || (field != null && fits(type, typeOf(field)));
  }

  String javaName() {
    return field != null ? field.getName() : accessorName;
  }

  String beanName() {
    Method accessor = getter != null ? getter : accessors.isEmpty() ? null : accessors.get(0);
    String property =
        accessor == null || (declaringClass().isRecord() && field != null)
            ? null
            : AccessorNames.propertyOf(accessor);
    if (property == null) {
      return javaName();
    }
    return field != null && AccessorNames.capitalized(field.getName()).equals(property)
        ? field.getName()
        : AccessorNames.decapitalized(property);
  }

  Class<?> declaringClass() {
    return field != null ? field.getDeclaringClass() : firstClass;
  }

  Annotated declaringAnnotations() {
    return new Annotations(owner.mixIns.annotationsOf(declaringClass()));
  }

  List<Annotation> annotations() {
    Set<Annotation> all = new LinkedHashSet<>(annotations(Member.Part.FIELD));
    for (Method accessor : accessors) {
      all.addAll(annotationsOf(accessor));
    }
    return List.copyOf(all);
  }

  List<Annotation> annotations(Member.Part part) {
    if (part == Member.Part.FIELD) {
      return field == null ? List.of() : annotationsOf(field);
    }
    List<Annotation> all = new ArrayList<>();
    for (Method accessor : accessors) {
      if ((accessor.getParameterCount() == 0) == (part == Member.Part.GETTER)) {
        all.addAll(annotationsOf(accessor));
      }
    }
    return List.copyOf(all);
  }

  @Nullable Class<?> annotatedIn(Class<? extends Annotation> annotation) {
    Class<?> found =
        field != null && new Annotations(annotationsOf(field)).has(annotation)
            ? field.getDeclaringClass()
            : null;
    for (Method accessor : accessors) {
      if (new Annotations(annotationsOf(accessor)).has(annotation)
          && (found == null || accessor.getDeclaringClass().isAssignableFrom(found))) {
        found = accessor.getDeclaringClass();
      }
    }
    return found;
  }

  /** A mix-in's annotation on one part replaces the class's own on any part. */
  private <M extends AnnotatedElement & java.lang.reflect.Member> List<Annotation> annotationsOf(
      M part) {
    List<Annotation> own =
        MixIns.without(Reflection.annotationsOf(part), MixIns.annotationsOfAll(counterparts()));
    return MixIns.overlay(
        own, MixIns.annotationsOfAll(owner.mixIns.counterparts(owner.rawClass(), part)));
  }

  private List<AnnotatedElement> counterparts() {
    List<AnnotatedElement> all = new ArrayList<>();
    if (field != null) {
      all.addAll(owner.mixIns.counterparts(owner.rawClass(), field));
    }
    for (Method accessor : accessors) {
      all.addAll(owner.mixIns.counterparts(owner.rawClass(), accessor));
    }
    return all;
  }

  /** Picks the parts that agree on a type, preferring accessors that can both get and set. */
  Member toMember() {
    DataType got = getter == null ? null : resultOf(getter);
    DataType held = field == null ? null : typeOf(field);
    Member converting = got == null || setterFor(got) != null ? null : converting(got, held);
    if (converting != null) {
      return converting;
    }
    if (got != null
        && (held == null || setterFor(got) != null || fits(got, held) || setterFor(held) == null)) {
      boolean hasField = held != null && fits(got, held);
      // An annotation such as @Unsigned may be on the field alone.
      DataType type = held != null ? got.withMarksOf(held) : got;
      return new Member(this, type, getter, setterFor(got), hasField ? field : null);
    }
    if (held != null) {
      return new Member(this, held, null, setterFor(held), field);
    }
    return Objects.requireNonNull(setterAlone(null, null));
  }

  /**
   * Returns the member for a public getter and a public setter of different types, or null if they
   * cannot be joined.
   */
  private @Nullable Member converting(DataType got, @Nullable DataType held) {
    Method ofField = held == null ? null : setterFor(held);
    boolean fieldIsExposed =
        field != null
            && (Modifier.isPublic(field.getModifiers())
                || Reflection.speaksToUs(annotationsOf(field)));
    if (!Modifier.isPublic(Objects.requireNonNull(getter).getModifiers())
        || (ofField != null && fieldIsExposed)) {
      return null;
    }
    List<Method> setters =
        ofField != null
            ? List.of(ofField)
            : accessors.stream().filter(each -> each.getParameterCount() == 1).toList();
    if (setters.stream().map(each -> each.getParameterTypes()[0]).distinct().count() != 1
        || !Modifier.isPublic(setters.get(0).getModifiers())) {
      return null;
    }
    DataType taken = ofField != null ? Objects.requireNonNull(held) : parameterOf(setters.get(0));
    GetterConversion conversion = GetterConversion.between(got, taken, ofField != null);
    return conversion == null
        ? null
        : new Member(this, conversion, getter, setters.get(0), ofField != null ? field : null);
  }

  @Nullable Member fieldAlone() {
    return field == null ? null : new Member(this, typeOf(field), null, null, field);
  }

  @Nullable Member getterAlone() {
    return getter == null ? null : new Member(this, resultOf(getter), getter, null, null);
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

  private boolean isBetter(Method setter, Method rival, @Nullable Method fitting) {
    if (isMarked(setter) != isMarked(rival)) {
      return isMarked(setter);
    } else if (setter.equals(fitting) || rival.equals(fitting)) {
      return setter.equals(fitting);
    }
    // Reflection lists methods in no fixed order.
    return setter.toString().compareTo(rival.toString()) < 0;
  }

  private boolean isMarked(Method accessor) {
    List<Annotation> marks = annotationsOf(accessor);
    return Reflection.speaksToUs(marks) && !new Annotations(marks).has(JsonIgnore.class);
  }

  private DataType typeOf(Field declared) {
    return typeOf(declared, declared.getAnnotatedType());
  }

  private DataType resultOf(Method accessor) {
    return typeOf(accessor, accessor.getAnnotatedReturnType());
  }

  java.lang.reflect.@Nullable Member declarationOf(Member.Part part) {
    return switch (part) {
      case FIELD -> field;
      case GETTER -> getter;
      case SETTER ->
          accessors.stream().filter(each -> each.getParameterCount() == 1).findFirst().orElse(null);
    };
  }

  boolean isNonNull() {
    KotlinClass kotlin = KotlinClass.of(declaringClass());
    if (kotlin != null) {
      return kotlin.isNonNull(javaName());
    }
    return Nullness.isNonNull(
        field != null
            ? field.getAnnotatedType()
            : getter != null ? getter.getAnnotatedReturnType() : null,
        declaringClass());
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
    DataType type =
        Member.typeOf(
            declared,
            TypeResolver.inside(Objects.requireNonNull(owner.supertype(part.getDeclaringClass()))));
    for (AnnotatedElement given : counterparts()) {
      AnnotatedType marked =
          given instanceof Method method
              ? method.getAnnotatedReturnType()
              : ((Field) given).getAnnotatedType();
      type = type.withMarksOf(TypeResolver.EMPTY.resolve(marked));
    }
    return type.withMixIns(owner.mixIns);
  }

  private static boolean fits(DataType value, DataType place) {
    return place.boxedClass().isAssignableFrom(value.boxedClass());
  }
}
