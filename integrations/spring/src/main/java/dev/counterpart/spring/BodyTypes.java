package dev.counterpart.spring;

import dev.counterpart.core.model.DataType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.core.ResolvableType;
import org.springframework.http.codec.ServerSentEvent;

/** Turns what Spring knows of a body's type into a type for the serializers. */
final class BodyTypes {
  private BodyTypes() {}

  /**
   * Spring may pass a wildcard, a type variable, or the type of a value that advice has replaced.
   */
  static boolean describes(Type declared, Class<?> actual) {
    Class<?> boxed = DataType.of(ResolvableType.forType(declared).toClass()).boxedClass();
    return boxed != Object.class && boxed.isAssignableFrom(actual);
  }

  /** Returns the type with a generic controller's type variables filled in. */
  static Type resolve(ResolvableType type) {
    if (type.isArray() && type.getComponentType().hasGenerics()) {
      return type.getType();
    } else if (type.getType() instanceof Class<?> || !type.hasGenerics()) {
      return type.toClass();
    } else if (type.hasUnresolvableGenerics()) {
      return type.getType() instanceof ParameterizedType generic ? generic : type.toClass();
    }
    ResolvableType[] arguments =
        Stream.of(type.getGenerics())
            .map(argument -> ResolvableType.forType(resolve(argument)))
            .toArray(ResolvableType[]::new);
    return ResolvableType.forClassWithGenerics(type.toClass(), arguments).getType();
  }

  /** Returns the type of a server-sent event's data, or any other type as it is. */
  static ResolvableType dataOf(ResolvableType type) {
    return type.toClass() == ServerSentEvent.class ? type.getGeneric() : type;
  }

  static Type listOf(Type item) {
    return ResolvableType.forClassWithGenerics(List.class, ResolvableType.forType(item)).getType();
  }
}
