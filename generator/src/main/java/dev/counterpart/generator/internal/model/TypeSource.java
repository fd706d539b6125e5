package dev.counterpart.generator.internal.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some inputs of one kind, whose types are read when they are asked for. */
public interface TypeSource {
  /** Returns the types that the inputs themselves declare, less static and compiler-made ones. */
  List<ClrTypeName> declared();

  /** Returns a type of the inputs or of what they refer to, or null. */
  @Nullable TypeDef find(ClrTypeName name);

  /** Returns the name of the file that should have a type which was not found, if it is known. */
  default @Nullable String homeOf(ClrTypeName name) {
    return null;
  }
}
