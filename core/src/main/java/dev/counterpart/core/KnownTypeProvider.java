package dev.counterpart.core;

import java.util.List;
import java.util.ServiceLoader;

/**
 * A {@link ServiceLoader} service that declares known types for types that cannot list them: the
 * twin of .NET's {@code declaredTypes} configuration. Providers are looked up when a serializer is
 * built, with the thread's context class loader.
 */
public interface KnownTypeProvider {
  /** Returns the types to treat as if they were in a {@code @KnownType} on the given class. */
  List<TypeToken<?>> knownTypes(Class<?> declaredType);
}
