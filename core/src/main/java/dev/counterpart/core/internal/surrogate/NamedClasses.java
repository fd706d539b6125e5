package dev.counterpart.core.internal.surrogate;

/** A surrogate that was made for two classes, which its erased type arguments do not show. */
public interface NamedClasses {
  Class<?> type();

  Class<?> surrogateType();
}
