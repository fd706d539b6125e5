package dev.counterpart.core;

/**
 * A type that lists its own values: the twin of .NET's {@code ISerializable}. It also needs a
 * constructor, of any visibility, that takes a {@link SerializationInfo}.
 */
public interface CustomSerializable {
  /** Adds the values to write. Their classes must be scalars or known types. */
  void getObjectData(SerializationInfo info);
}
