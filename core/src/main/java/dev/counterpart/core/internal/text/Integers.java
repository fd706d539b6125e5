package dev.counterpart.core.internal.text;

import dev.counterpart.core.model.ScalarKind;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Whole numbers of every size, each carried in a long: unsigned ones zero-extended. */
public final class Integers {
  private static final long LARGEST_TENTH = Long.divideUnsigned(-1, 10);

  private Integers() {}

  public static long bits(ScalarKind kind, Object value) {
    return switch (kind) {
      case SBYTE -> (Byte) value;
      case BYTE -> Byte.toUnsignedLong((Byte) value);
      case INT16 -> (Short) value;
      case UINT16 -> Short.toUnsignedLong((Short) value);
      case INT32 -> (Integer) value;
      case UINT32 -> Integer.toUnsignedLong((Integer) value);
      case CHAR -> (Character) value;
      default -> (Long) value;
    };
  }

  /** Returns a signed number as a kind's wrapper, or throws if it is out of that kind's range. */
  public static Object checked(ScalarKind kind, long value) {
    if (value < min(kind) || value > max(kind)) {
      throw Errors.expected(describe(kind), Long.toString(value));
    }
    return box(kind, value);
  }

  /** Returns a decimal as a kind's wrapper, or throws if it is not a whole number in range. */
  public static Object checked(ScalarKind kind, BigDecimal value) {
    BigDecimal whole = value.setScale(0, RoundingMode.DOWN);
    return read(kind, Cursor.of((whole.compareTo(value) == 0 ? whole : value).toPlainString()));
  }

  static void write(ScalarKind kind, Object value, TextBuffer out) {
    long bits = bits(kind, value);
    if (kind == ScalarKind.UINT64 && bits < 0) {
      out.append(Long.toUnsignedString(bits));
    } else {
      out.append(bits);
    }
  }

  public static Object read(ScalarKind kind, Cursor text) {
    return box(kind, readBits(kind, text));
  }

  public static long readBits(ScalarKind kind, Cursor text) {
    boolean negative = text.minus();
    long magnitude = text.digits(1, 18);
    boolean valid = magnitude >= 0;
    for (int digit; valid && (digit = text.digit()) >= 0; ) {
      valid =
          magnitude >= 0
              && (magnitude < LARGEST_TENTH || (magnitude == LARGEST_TENTH && digit <= 5));
      magnitude = magnitude * 10 + digit;
    }
    long largest = negative ? -min(kind) : kind == ScalarKind.UINT64 ? -1 : max(kind);
    if (!valid || !text.atEnd() || Long.compareUnsigned(magnitude, largest) > 0) {
      throw text.misspelled(describe(kind));
    }
    return negative ? -magnitude : magnitude;
  }

  static String describe(ScalarKind kind) {
    return "a whole number from "
        + min(kind)
        + " to "
        + (kind == ScalarKind.UINT64 ? Long.toUnsignedString(-1) : Long.toString(max(kind)));
  }

  private static Object box(ScalarKind kind, long bits) {
    return switch (kind) {
      case SBYTE, BYTE -> Byte.valueOf((byte) bits);
      case INT16, UINT16 -> Short.valueOf((short) bits);
      case INT32, UINT32 -> Integer.valueOf((int) bits);
      case CHAR -> Character.valueOf((char) bits);
      default -> Long.valueOf(bits);
    };
  }

  private static long min(ScalarKind kind) {
    return kind.isUnsigned() || kind == ScalarKind.CHAR ? 0 : -max(kind) - 1;
  }

  private static long max(ScalarKind kind) {
    return switch (kind) {
      case SBYTE -> Byte.MAX_VALUE;
      case BYTE -> 0xFF;
      case INT16 -> Short.MAX_VALUE;
      case UINT16, CHAR -> 0xFFFF;
      case INT32 -> Integer.MAX_VALUE;
      case UINT32 -> 0xFFFF_FFFFL;
      default -> Long.MAX_VALUE;
    };
  }
}
