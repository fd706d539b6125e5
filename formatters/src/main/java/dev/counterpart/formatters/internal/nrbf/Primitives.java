package dev.counterpart.formatters.internal.nrbf;

import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.TimeSpans;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import dev.counterpart.xml.internal.binary.DateTimes;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values that NRBF holds with no record around them. */
final class Primitives {
  /** By their codes. */
  private static final List<@Nullable ScalarKind> KINDS =
      Arrays.asList(
          null,
          ScalarKind.BOOLEAN,
          ScalarKind.BYTE,
          ScalarKind.CHAR,
          null,
          ScalarKind.DECIMAL,
          ScalarKind.DOUBLE,
          ScalarKind.INT16,
          ScalarKind.INT32,
          ScalarKind.INT64,
          ScalarKind.SBYTE,
          ScalarKind.SINGLE,
          ScalarKind.TIME_SPAN,
          ScalarKind.DATE_TIME_UTC,
          ScalarKind.UINT16,
          ScalarKind.UINT32,
          ScalarKind.UINT64);

  static final int NONE = 0;

  private Primitives() {}

  static ScalarKind kindOf(int code) {
    ScalarKind kind = code < KINDS.size() ? KINDS.get(code) : null;
    if (kind == null) {
      throw Errors.expected("the code of a primitive type", Integer.toString(code));
    }
    return kind;
  }

  /** Returns a kind's code, or {@link #NONE} if it is no primitive. */
  static int codeOf(@Nullable ScalarKind kind) {
    return Math.max(
        NONE, KINDS.indexOf(kind != null && kind.isDateTime() ? ScalarKind.DATE_TIME_UTC : kind));
  }

  /** Returns how many bytes a primitive takes, or 0 if it is text. */
  static int sizeOf(ScalarKind kind) {
    return switch (kind) {
      case CHAR, DECIMAL -> 0;
      case BOOLEAN, BYTE, SBYTE -> 1;
      case INT16, UINT16 -> 2;
      case INT32, UINT32, SINGLE -> 4;
      default -> 8;
    };
  }

  /** Reads a primitive of a fixed size. */
  static ScalarNode read(ScalarKind kind, byte[] bytes, int at) {
    long bits = 0;
    for (int i = sizeOf(kind) - 1; i >= 0; i--) {
      bits = (bits << Byte.SIZE) | (bytes[at + i] & 0xFF);
    }
    return kind == ScalarKind.DATE_TIME_UTC
        ? ScalarNode.ofDateTime(bits)
        : new ScalarNode(kind, valueOf(kind, bits));
  }

  /** Returns the bits of a primitive of a fixed size. */
  static long bitsOf(ScalarKind kind, Object value) {
    return switch (kind) {
      case BOOLEAN -> (Boolean) value ? 1 : 0;
      case SINGLE -> Float.floatToRawIntBits((Float) value);
      case DOUBLE -> Double.doubleToRawLongBits((Double) value);
      case TIME_SPAN -> TimeSpans.toTicks((Duration) value);
      case DATE_TIME, DATE_TIME_UTC, DATE_TIME_ANY -> DateTimes.packClock(value);
      default -> Integers.bits(kind, value);
    };
  }

  private static Object valueOf(ScalarKind kind, long bits) {
    return switch (kind) {
      case BOOLEAN -> bits != 0;
      case BYTE, SBYTE -> (byte) bits;
      case INT16, UINT16 -> (short) bits;
      case INT32, UINT32 -> (int) bits;
      case SINGLE -> Float.intBitsToFloat((int) bits);
      case DOUBLE -> Double.longBitsToDouble(bits);
      case TIME_SPAN -> TimeSpans.ofTicks(bits);
      default -> bits;
    };
  }
}
