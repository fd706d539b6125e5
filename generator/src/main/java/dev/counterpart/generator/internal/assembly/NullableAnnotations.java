package dev.counterpart.generator.internal.assembly;

import dev.counterpart.generator.internal.metadata.Row;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies C#'s nullable annotations. The compiler stores a number for each reference type in a
 * signature, from the outside in; where all are the same, it may store one for a whole scope.
 *
 * @param context the number of the innermost scope that has one
 */
record NullableAnnotations(long context) {
  static NullableAnnotations of(Assembly assembly, Row type) {
    Row outer = assembly.signatures.enclosing(type);
    return (outer == null ? new NullableAnnotations(0) : of(assembly, outer))
        .within(assembly.attributes.of(type));
  }

  /** Returns the annotations inside a type or a method that has these attributes. */
  NullableAnnotations within(List<Attribute> attributes) {
    return argumentOf("NullableContext", attributes) instanceof Long number
        ? new NullableAnnotations(number)
        : this;
  }

  TypeRef apply(TypeRef type, List<Attribute> attributes) {
    Object given = argumentOf("Nullable", attributes);
    Iterator<?> numbers =
        given instanceof List<?> list
            ? list.iterator()
            : Stream.generate(() -> given instanceof Long ? given : context).iterator();
    return walk(type, numbers);
  }

  TypeRef.Named applyToSupertype(TypeRef.Named type, List<Attribute> attributes) {
    return (TypeRef.Named) apply(type, attributes).with(Nullness.NOT_NULL);
  }

  private static TypeRef walk(TypeRef type, Iterator<?> numbers) {
    boolean isValueType = type.nullness() != Nullness.UNKNOWN;
    if (isValueType && type instanceof TypeRef.Named named && named.arguments().isEmpty()) {
      return type;
    }
    // A generic value type has a number too, which means nothing.
    Nullness stated = nullnessOf(numbers.hasNext() ? numbers.next() : 0L);
    Nullness nullness = isValueType ? type.nullness() : stated;
    if (type instanceof TypeRef.Named named) {
      List<TypeRef> arguments = new ArrayList<>();
      named.arguments().forEach(argument -> arguments.add(walk(argument, numbers)));
      return new TypeRef.Named(named.name(), arguments, nullness);
    }
    return type instanceof TypeRef.Array array
        ? new TypeRef.Array(walk(array.item(), numbers), array.rank(), nullness)
        : type.with(nullness);
  }

  private static Nullness nullnessOf(Object number) {
    if (number.equals(1L)) {
      return Nullness.NOT_NULL;
    }
    return number.equals(2L) ? Nullness.NULLABLE : Nullness.UNKNOWN;
  }

  private static @Nullable Object argumentOf(String simpleName, List<Attribute> attributes) {
    for (Attribute attribute : attributes) {
      if (attribute.type().equals(AttributeNames.COMPILER + simpleName)) {
        return attribute.argument(Object.class);
      }
    }
    return null;
  }
}
