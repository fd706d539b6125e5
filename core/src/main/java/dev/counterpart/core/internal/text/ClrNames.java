package dev.counterpart.core.internal.text;

import dev.counterpart.annotations.ClrName;
import org.jspecify.annotations.Nullable;

/** Applies {@link ClrName}. */
public final class ClrNames {
  private ClrNames() {}

  /** Returns the simple name of a class's C# twin. */
  public static String of(Class<?> type) {
    return orElse(type.getAnnotation(ClrName.class), type.getSimpleName());
  }

  /** Returns the name that an annotation gives, or else the default. */
  public static String orElse(@Nullable ClrName given, String byDefault) {
    return given == null || given.value().isEmpty() ? byDefault : given.value();
  }
}
