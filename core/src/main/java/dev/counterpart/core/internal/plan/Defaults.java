package dev.counterpart.core.internal.plan;

import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import java.math.BigDecimal;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a member holds when a document does not give it. */
public final class Defaults {
  private Defaults() {}

  /**
   * Returns the value of a constructor's argument that is absent: zero, an empty Optional or null.
   */
  public static @Nullable Object ofAbsent(DataType type) {
    return type.rawClass().isPrimitive() || Contract.of(type) instanceof OptionalContract
        ? ofTwin(type)
        : null;
  }

  /** Returns the twin's {@code default}, which for a type variable's value type is not null. */
  public static @Nullable Object ofTwin(DataType type) {
    Contract contract = Contract.of(type);
    if (contract instanceof OptionalContract optional) {
      return optional.wrap(null);
    } else if (type.isNullable()) {
      return null;
    } else if (contract instanceof ScalarContract scalar) {
      return scalar.kind().defaultValue();
    }
    return contract instanceof EnumContract enumeration ? enumeration.valueOf(0) : null;
  }

  /** Returns the test for a value that {@code emitDefaultValue = false} leaves out. */
  public static Predicate<@Nullable Object> test(DataType type) {
    if (Contract.of(type) instanceof OptionalContract optional) {
      return value -> optional.unwrap(value) == null;
    }
    Object zero = ofTwin(type);
    if (zero instanceof Double || zero instanceof Float || zero instanceof BigDecimal) {
      // As in C#, -0.0 and 0.00m equal zero.
      return value ->
          value == null
              || (value instanceof BigDecimal decimal
                  ? decimal.signum() == 0
                  : ((Number) value).doubleValue() == 0);
    }
    return value -> value == null || value.equals(zero);
  }
}
