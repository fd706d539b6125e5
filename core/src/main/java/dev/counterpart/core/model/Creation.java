package dev.counterpart.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A way to make a value from arguments that takes more than one plain call, since some of them may
 * be {@linkplain Operation#ABSENT absent}.
 */
interface Creation {
  List<Operation.Parameter> parameters();

  /** Returns why this cannot be used, with the remedy, or null. */
  @Nullable String accessFault();

  @Nullable Object create(@Nullable Object[] arguments) throws ReflectiveOperationException;
}
