package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.internal.text.Errors;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.HexFormat;

/**
 * .NET's decimal: 32 bits for sign and scale, then the high 32 and the low 64 bits of its digits.
 */
public final class Decimals {
  static final int SIZE = 16;

  private static final int LARGEST_SCALE = 28;
  private static final int MOST_DIGITS = 29;
  private static final int DIGIT_BITS = 96;
  private static final int SCALE_SHIFT = 16;
  private static final int SIGN = Integer.MIN_VALUE;

  private Decimals() {}

  /** Returns whether the record holds a value exactly, with its trailing zeros. */
  public static boolean fits(BigDecimal value) {
    long digits = (long) value.precision() - Math.min(value.scale(), 0);
    return value.scale() <= LARGEST_SCALE
        && (digits < MOST_DIGITS
            || (digits == MOST_DIGITS && magnitude(value).bitLength() <= DIGIT_BITS));
  }

  /** Puts a value that fits in room that has been reserved. */
  static void put(BigDecimal value, ByteOutput out) {
    BigInteger magnitude = magnitude(value);
    out.putInt((value.signum() < 0 ? SIGN : 0) | (Math.max(value.scale(), 0) << SCALE_SHIFT));
    out.putInt(magnitude.shiftRight(Long.SIZE).intValue());
    out.putLong(magnitude.longValue());
  }

  public static BigDecimal read(ByteInput in) {
    int flags = in.readInt();
    int high = in.readInt();
    long low = in.readLong();
    int scale = (flags & ~SIGN) >> SCALE_SHIFT;
    if (scale > LARGEST_SCALE || (short) flags != 0) {
      throw Errors.expected(
          "a decimal's sign and a scale of up to " + LARGEST_SCALE,
          "the bits 0x" + HexFormat.of().withUpperCase().toHexDigits(flags));
    }
    if (high == 0 && low >= 0) {
      return BigDecimal.valueOf(flags < 0 ? -low : low, scale);
    }
    byte[] magnitude =
        ByteBuffer.allocate(DIGIT_BITS / Byte.SIZE).putInt(high).putLong(low).array();
    return new BigDecimal(new BigInteger(flags < 0 ? -1 : 1, magnitude), scale);
  }

  private static BigInteger magnitude(BigDecimal value) {
    return (value.scale() < 0 ? value.setScale(0) : value).unscaledValue().abs();
  }
}
