package dev.counterpart.core;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Names a generic type, which a {@code Class} cannot: {@code new TypeToken<List<Doodad>>() {}}.
 * Type annotations such as {@code @Unsigned} are kept.
 *
 * @param <T> the type
 */
public class TypeToken<T> {
  private final Type type;
  private final @Nullable AnnotatedType annotatedType;

  /**
   * Captures the type argument of an anonymous subclass.
   *
   * @throws InvalidContractException if the argument is missing or holds a type variable
   */
  protected TypeToken() {
    if (getClass().getSuperclass() != TypeToken.class
        || !(getClass().getAnnotatedSuperclass() instanceof AnnotatedParameterizedType token)) {
      throw new InvalidContractException(
          "A TypeToken needs its type argument, as in new TypeToken<List<String>>() {}");
    }
    annotatedType = token.getAnnotatedActualTypeArguments()[0];
    type = annotatedType.getType();
    refuseVariables(type);
  }

  private TypeToken(Type type) {
    this.type = Objects.requireNonNull(type, "type");
    this.annotatedType = null;
  }

  /** Returns the token of a class. */
  public static <T> TypeToken<T> of(Class<T> type) {
    return new TypeToken<>(type);
  }

  /** Returns the token of a type that is only known at run time, such as a method's parameter. */
  public static TypeToken<?> of(Type type) {
    return new TypeToken<>(type);
  }

  /** Returns the type. */
  public final Type type() {
    return type;
  }

  /** Returns the type with its annotations, or null if this token was made by {@code of}. */
  public final @Nullable AnnotatedType annotatedType() {
    return annotatedType;
  }

  @Override
  public final String toString() {
    return type.getTypeName();
  }

  private static void refuseVariables(Type part) {
    if (part instanceof TypeVariable<?>) {
      throw new InvalidContractException(
          "A TypeToken cannot capture the type variable "
              + part
              + ", which is erased at run time; make the token where the type is known, and pass it in");
    } else if (part instanceof ParameterizedType generic) {
      Arrays.stream(generic.getActualTypeArguments()).forEach(TypeToken::refuseVariables);
    } else if (part instanceof GenericArrayType array) {
      refuseVariables(array.getGenericComponentType());
    } else if (part instanceof WildcardType wildcard) {
      refuseVariables(wildcard.getUpperBounds()[0]);
    }
  }
}
