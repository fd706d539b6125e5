package dev.counterpart.generator.internal.model;

/** Whether a use of a type may be null. For a value type, nullable means {@code Nullable<T>}. */
public enum Nullness {
  /** A reference type in code that was compiled without nullable annotations. */
  UNKNOWN,
  NOT_NULL,
  NULLABLE
}
