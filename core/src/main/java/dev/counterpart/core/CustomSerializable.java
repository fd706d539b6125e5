package dev.counterpart.core;

/**
 * A type that lists its own values: the twin of .NET's {@code ISerializable}. It also needs a
 * constructor, of any visibility, that takes a {@link SerializationInfo}.
 *
 * <p>A class, but not a record, may be part of a cycle. The other objects in the cycle then refer
 * to an instance that takes over the fields of the constructed one, so the constructor must not
 * hand {@code this} to another object. Do that in an {@code @OnDeserialized} method.
 */
public interface CustomSerializable {
  /** Adds the values to write. Their classes must be scalars or known types. */
  void getObjectData(SerializationInfo info);
}
