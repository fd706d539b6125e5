package dev.counterpart.generator.internal.model;

import java.util.List;
import java.util.stream.Stream;

/**
 * A method of an interface.
 *
 * @param result the declared result, which may be {@code System.Void} or a {@code Task}
 */
public record Operation(
    String name, List<Parameter> parameters, Parameter result, List<Attribute> attributes, Doc doc)
    implements Attributed {

  /** A parameter, or with an empty name, the result. */
  public record Parameter(
      String name, TypeRef type, Direction direction, List<Attribute> attributes, Doc doc)
      implements Attributed {}

  /** The way in which a parameter's value travels. */
  public enum Direction {
    IN,
    OUT,
    REF
  }

  /** Returns the types of the parameters and the result. */
  public Stream<TypeRef> types() {
    return Stream.concat(parameters.stream(), Stream.of(result)).map(Parameter::type);
  }
}
