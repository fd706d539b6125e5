package dev.counterpart.core.model;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A holder of one value or none, such as {@code Optional}: the twin of the value's nullable type.
 */
public final class OptionalContract extends Contract {
  private final DataType valueType;
  private final Function<Object, @Nullable Object> unwrap;
  private final Function<@Nullable Object, Object> wrap;

  OptionalContract(
      DataType type,
      DataType valueType,
      Function<Object, @Nullable Object> unwrap,
      Function<@Nullable Object, Object> wrap) {
    super(type);
    this.valueType = valueType.withNullable(true);
    this.unwrap = unwrap;
    this.wrap = wrap;
  }

  /** Returns the type of the value, marked nullable. */
  public DataType valueType() {
    return valueType;
  }

  /** Returns the value in a holder, or null if the holder is empty or null. */
  public @Nullable Object unwrap(@Nullable Object holder) {
    return holder == null ? null : unwrap.apply(holder);
  }

  /** Returns a holder of a value, which is empty for null. */
  public Object wrap(@Nullable Object value) {
    return wrap.apply(value);
  }
}
