package dev.counterpart.core.internal.text;

import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import org.jspecify.annotations.Nullable;

/** The commonest primitives, each carried in a long, so that a member's value needs no box. */
public final class Bits {
  private Bits() {}

  /** Returns the kind of an int, long, double or boolean, or null for any other type. */
  public static @Nullable ScalarKind kindOf(DataType type) {
    Class<?> raw = type.rawClass();
    return (raw == int.class || raw == long.class || raw == double.class || raw == boolean.class)
            && !type.isUnsigned()
        ? ScalarKind.of(type)
        : null;
  }

  public static long of(ScalarKind kind, Object value) {
    return kind == ScalarKind.DOUBLE
        ? Double.doubleToRawLongBits((Double) value)
        : kind == ScalarKind.BOOLEAN ? ((Boolean) value ? 1 : 0) : ((Number) value).longValue();
  }

  public static Object box(ScalarKind kind, long bits) {
    return switch (kind) {
      case INT32 -> Integer.valueOf((int) bits);
      case DOUBLE -> Double.valueOf(Double.longBitsToDouble(bits));
      case BOOLEAN -> Boolean.valueOf(bits != 0);
      default -> Long.valueOf(bits);
    };
  }
}
