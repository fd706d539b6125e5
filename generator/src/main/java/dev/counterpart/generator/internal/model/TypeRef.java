package dev.counterpart.generator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A use of a type, as that of a member or a type argument. */
public sealed interface TypeRef {
  Nullness nullness();

  TypeRef with(Nullness nullness);

  /** A class, struct, enum or interface. The framework's types are named too. */
  record Named(ClrTypeName name, List<TypeRef> arguments, Nullness nullness) implements TypeRef {
    @Override
    public Named with(Nullness nullness) {
      return new Named(name, arguments, nullness);
    }
  }

  /** An array with one or more dimensions. */
  record Array(TypeRef item, int rank, Nullness nullness) implements TypeRef {
    @Override
    public Array with(Nullness nullness) {
      return new Array(item, rank, nullness);
    }
  }

  /** A type parameter. */
  record Variable(String name, Nullness nullness) implements TypeRef {
    @Override
    public Variable with(Nullness nullness) {
      return new Variable(name, nullness);
    }
  }

  /** Returns a type that is not null, from a name such as {@code System.Int32}. */
  static Named of(String fullName, TypeRef... arguments) {
    return new Named(ClrTypeName.parse(fullName), List.of(arguments), Nullness.NOT_NULL);
  }

  static Named of(ClrTypeName name) {
    return new Named(name, List.of(), Nullness.NOT_NULL);
  }

  default boolean is(String fullName) {
    return this instanceof Named named && named.name.fullName().equals(fullName);
  }

  /** Returns the named types in this one: itself, its items and its arguments. */
  default Stream<Named> namedTypes() {
    List<Named> found = new ArrayList<>();
    collect(this, found);
    return found.stream();
  }

  private static void collect(TypeRef type, List<Named> found) {
    if (type instanceof Named named) {
      found.add(named);
      named.arguments.forEach(argument -> collect(argument, found));
    } else if (type instanceof Array array) {
      collect(array.item, found);
    }
  }
}
