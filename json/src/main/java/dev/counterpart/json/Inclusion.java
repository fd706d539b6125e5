package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.counterpart.core.internal.plan.Defaults;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.Date;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Which values are left out: the options' condition, and Jackson's {@code @JsonInclude}. */
final class Inclusion {
  private Inclusion() {}

  /** Returns the test for a value to leave out, or null if none is. */
  static @Nullable Predicate<@Nullable Object> of(
      JsonOptions.IgnoreCondition condition, DataType type) {
    return switch (condition) {
      case NEVER -> null;
      case WHEN_WRITING_NULL -> Inclusion::isAbsent;
      case WHEN_WRITING_DEFAULT -> Defaults.test(type);
    };
  }

  /** Returns the test for a value to leave out, or null if none is. */
  static @Nullable Predicate<@Nullable Object> of(
      JsonInclude.Include include, Class<?> filterClass) {
    return switch (include) {
      case ALWAYS, USE_DEFAULTS -> null;
      case NON_NULL -> Objects::isNull;
      case NON_ABSENT -> Inclusion::isAbsent;
      case NON_EMPTY -> Inclusion::isEmpty;
      case NON_DEFAULT -> value -> isEmpty(value) || isZero(value);
      case CUSTOM -> CodecPlanner.instantiate(filterClass)::equals;
    };
  }

  private static boolean isAbsent(@Nullable Object value) {
    return value == null
        || (!(value instanceof String || value instanceof Number)
            && contractOf(value) instanceof OptionalContract optional
            && optional.unwrap(value) == null);
  }

  private static boolean isEmpty(@Nullable Object value) {
    if (value == null || value instanceof CharSequence) {
      return value == null || ((CharSequence) value).length() == 0;
    } else if (value instanceof Collection<?> || value instanceof Map<?, ?>) {
      return value instanceof Collection<?> items ? items.isEmpty() : ((Map<?, ?>) value).isEmpty();
    } else if (contractOf(value) instanceof OptionalContract optional) {
      return isEmpty(optional.unwrap(value));
    }
    return value.getClass().isArray() && Array.getLength(value) == 0;
  }

  @SuppressWarnings("JavaUtilDate") // Jackson counts the epoch as a Date's default.
  private static boolean isZero(@Nullable Object value) {
    if (value instanceof Date date) {
      return date.getTime() == 0;
    }
    return value != null
        && MethodType.methodType(value.getClass()).hasWrappers()
        && contractOf(value) instanceof ScalarContract scalar
        && value.equals(scalar.kind().defaultValue());
  }

  private static Contract contractOf(Object value) {
    return Contract.of(DataType.ofValue(value));
  }
}
