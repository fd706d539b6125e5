package dev.counterpart.core.model;

import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.Unsigned;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns reflection's types into {@link DataType}s, given what some type variables stand for. */
final class TypeResolver {
  static final TypeResolver EMPTY = new TypeResolver(Map.of());

  private final Map<TypeVariable<?>, DataType> bindings;

  /** Bounds may mention each other without end, so those inside a bound lose their arguments. */
  private final boolean insideBound;

  private TypeResolver(Map<TypeVariable<?>, DataType> bindings) {
    this(bindings, false);
  }

  private TypeResolver(Map<TypeVariable<?>, DataType> bindings, boolean insideBound) {
    this.bindings = bindings;
    this.insideBound = insideBound;
  }

  /** For the types that appear in the declaration of the given one. */
  static TypeResolver inside(DataType type) {
    TypeVariable<?>[] variables = type.rawClass().getTypeParameters();
    Map<TypeVariable<?>, DataType> bindings = new HashMap<>();
    for (int i = 0; i < variables.length; i++) {
      bindings.put(variables[i], type.arguments().get(i));
    }
    return new TypeResolver(bindings);
  }

  /** For the variables in a pattern, such as a factory's return type, that fits an actual type. */
  static TypeResolver matching(Type pattern, DataType actual) {
    Map<TypeVariable<?>, DataType> bindings = new HashMap<>();
    match(pattern, actual, bindings);
    return new TypeResolver(bindings);
  }

  DataType resolve(AnnotatedType type) {
    return resolve(type.getType(), type);
  }

  DataType resolve(Type type, @Nullable AnnotatedType annotated) {
    DataType plain = resolveUnmarked(type, annotated);
    if (annotated == null || annotated.getAnnotations().length == 0) {
      return plain;
    }
    boolean nullable =
        annotated.isAnnotationPresent(Nullable.class) && !plain.rawClass().isPrimitive();
    FrameworkType stated = annotated.getAnnotation(FrameworkType.class);
    return new DataType(
            plain.rawClass(),
            plain.arguments(),
            plain.isUnsigned() || annotated.isAnnotationPresent(Unsigned.class),
            plain.isNullable() || nullable)
        .withFrameworkType(stated != null ? stated.value() : plain.frameworkType());
  }

  private DataType resolveUnmarked(Type type, @Nullable AnnotatedType annotated) {
    if (type instanceof ParameterizedType generic) {
      return parameterized(generic, annotated);
    }
    if (type instanceof WildcardType wildcard) {
      return resolve(
          wildcard.getUpperBounds()[0],
          annotated instanceof AnnotatedWildcardType a ? a.getAnnotatedUpperBounds()[0] : null);
    }
    if (type instanceof TypeVariable<?> variable) {
      DataType bound = bindings.get(variable);
      return bound != null ? bound : boundOf(variable);
    }
    Type component =
        type instanceof GenericArrayType array
            ? array.getGenericComponentType()
            : ((Class<?>) type).getComponentType();
    if (component != null) {
      DataType item =
          resolve(
              component,
              annotated instanceof AnnotatedArrayType a
                  ? a.getAnnotatedGenericComponentType()
                  : null);
      // In "@FrameworkType(...) int[][]", Java gives the annotation to int.
      boolean isRectangular = item.frameworkType() == FrameworkType.Kind.RECTANGULAR_ARRAY;
      return new DataType(
              item.rawClass().arrayType(),
              List.of(isRectangular ? item.withFrameworkType(null) : item),
              false,
              false)
          .withFrameworkType(isRectangular ? FrameworkType.Kind.RECTANGULAR_ARRAY : null);
    }
    return applyTo((Class<?>) type);
  }

  private DataType parameterized(ParameterizedType type, @Nullable AnnotatedType annotated) {
    Class<?> raw = (Class<?>) type.getRawType();
    Type[] given = type.getActualTypeArguments();
    AnnotatedType[] marks =
        annotated instanceof AnnotatedParameterizedType a
            ? a.getAnnotatedActualTypeArguments()
            : null;
    TypeVariable<?>[] variables = raw.getTypeParameters();
    Map<TypeVariable<?>, DataType> known = new HashMap<>();
    List<DataType> arguments = new ArrayList<>();
    for (int i = 0; i < given.length; i++) {
      arguments.add(resolve(given[i], marks == null ? null : marks[i]));
      if (arguments.get(i).rawClass() != Object.class) {
        known.put(variables[i], arguments.get(i));
      }
    }
    for (int i = 0; i < given.length; i++) {
      // A bare wildcard is still held to the variable's own bound.
      if (!known.containsKey(variables[i])) {
        arguments.set(
            i, insideBound ? erasure(variables[i]) : new TypeResolver(known).boundOf(variables[i]));
      }
    }
    return new DataType(raw, List.copyOf(arguments), false, false);
  }

  /**
   * Returns a variable's bound with its type arguments, in which that variable itself is Object.
   */
  private DataType boundOf(TypeVariable<?> variable) {
    Type bound = variable.getBounds()[0];
    if (bound instanceof Class<?> || insideBound) {
      return erasure(variable);
    }
    Map<TypeVariable<?>, DataType> known = new HashMap<>(bindings);
    known.put(variable, erasure(Object.class));
    return new TypeResolver(known, true).resolve(bound, null);
  }

  private DataType applyTo(Class<?> raw) {
    TypeVariable<?>[] variables = raw.getTypeParameters();
    DataType[] arguments = new DataType[variables.length];
    for (int i = 0; i < variables.length; i++) {
      arguments[i] = (insideBound ? this : EMPTY).boundOf(variables[i]);
    }
    return new DataType(raw, List.of(arguments), false, false);
  }

  /** Returns a type, or a variable's bound, with Object for each argument. */
  private static DataType erasure(Type type) {
    if (type instanceof TypeVariable<?> variable) {
      return erasure(variable.getBounds()[0]);
    }
    Class<?> raw =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    int count = raw.getTypeParameters().length;
    return new DataType(
        raw,
        count == 0 ? List.of() : Collections.nCopies(count, erasure(Object.class)),
        false,
        false);
  }

  static @Nullable DataType supertype(DataType type, Class<?> target) {
    Class<?> raw = type.rawClass();
    if (raw == target) {
      return type;
    }
    if (!target.isAssignableFrom(raw)) {
      return null;
    }
    if (target.getTypeParameters().length == 0) {
      return DataType.of(target);
    }
    List<AnnotatedType> parents = new ArrayList<>(List.of(raw.getAnnotatedInterfaces()));
    if (raw.getSuperclass() != null) {
      parents.add(raw.getAnnotatedSuperclass());
    }
    TypeResolver inside = inside(type);
    for (AnnotatedType parent : parents) {
      DataType found = supertype(inside.resolve(parent), target);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  static DataType subtype(DataType base, Class<?> subclass) {
    if (subclass == base.rawClass()) {
      return base.withNullable(false);
    }
    TypeVariable<?>[] variables = subclass.getTypeParameters();
    if (variables.length == 0 || base.arguments().isEmpty()) {
      return DataType.of(subclass);
    }
    List<Type> parents = new ArrayList<>(List.of(subclass.getGenericInterfaces()));
    if (subclass.getSuperclass() != null) {
      parents.add(subclass.getGenericSuperclass());
    }
    for (Type parent : parents) {
      Class<?> parentClass = erasure(parent).rawClass();
      if (base.rawClass().isAssignableFrom(parentClass)) {
        TypeResolver inferred = matching(parent, subtype(base, parentClass));
        List<DataType> arguments = new ArrayList<>();
        for (TypeVariable<?> variable : variables) {
          arguments.add(inferred.resolve(variable, null));
        }
        return DataType.of(subclass, arguments);
      }
    }
    return DataType.of(subclass);
  }

  private static void match(Type pattern, DataType actual, Map<TypeVariable<?>, DataType> found) {
    if (pattern instanceof TypeVariable<?> variable && actual.rawClass() != Object.class) {
      found.putIfAbsent(variable, actual);
    } else if (pattern instanceof ParameterizedType generic
        && generic.getRawType() == actual.rawClass()) {
      Type[] arguments = generic.getActualTypeArguments();
      for (int i = 0; i < arguments.length; i++) {
        match(arguments[i], actual.arguments().get(i), found);
      }
    } else if (pattern instanceof GenericArrayType array && actual.rawClass().isArray()) {
      match(array.getGenericComponentType(), actual.arguments().get(0), found);
    }
  }
}
