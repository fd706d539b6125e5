package dev.counterpart.core.internal.text;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The shortest decimal that reads back as a given double or float, {@code digits * 10^exponent},
 * which Java 17's {@code Double.toString} does not always give. The method is Giulietti's
 * Schubfach.
 */
record ShortestDecimal(long digits, int exponent) {
  private static final int LOWEST_POWER = -324;
  private static final int HIGHEST_POWER = 292;
  private static final long LOW_63_BITS = Long.MAX_VALUE;

  /** The 126 leading bits of a power of ten, rounded up. */
  private record Power(long high, long low) {}

  /** Filled on demand. A race only computes an entry twice. */
  private static final @Nullable Power[] POWERS = new Power[HIGHEST_POWER - LOWEST_POWER + 1];

  /** The value must be finite and above zero. */
  static ShortestDecimal of(double value) {
    return of(Double.doubleToRawLongBits(value), 52, 1075);
  }

  /** The value must be finite and above zero. */
  static ShortestDecimal of(float value) {
    return of(Float.floatToRawIntBits(value), 23, 150);
  }

  private static ShortestDecimal of(long bits, int fractionBits, int bias) {
    long fraction = bits & ((1L << fractionBits) - 1);
    int biased = (int) (bits >>> fractionBits);
    long significand = biased == 0 ? fraction : fraction | 1L << fractionBits;
    int binaryExponent = Math.max(biased, 1) - bias;

    // Below a power of two the neighbour is half as far away.
    boolean lopsided = fraction == 0 && biased > 1;
    int exponent =
        (int) ((binaryExponent * 661_971_961_083L - (lopsided ? 274_743_187_321L : 0)) >> 41);
    int shift = binaryExponent + floorLog2OfPowerOfTen(-exponent) + 2;
    Power power = powerOfTen(exponent);

    // The value and the ends of the interval that rounds to it, in quarters of 10^exponent.
    long middle = scale(power, (significand << 2) << shift);
    long lower =
        scale(power, ((significand << 2) - (lopsided ? 1 : 2)) << shift) + (significand & 1);
    long upper = scale(power, ((significand << 2) + 2) << shift) - (significand & 1);

    long floor = middle >> 2;
    long tens = floor / 10 * 10;
    boolean tensFit = lower <= tens << 2;
    long digits;
    if (tensFit != ((tens + 10) << 2 <= upper)) {
      digits = tensFit ? tens : tens + 10;
    } else if ((lower <= floor << 2) != ((floor + 1) << 2 <= upper)) {
      digits = lower <= floor << 2 ? floor : floor + 1;
    } else {
      long pastHalfway = middle - ((floor << 2) + 2);
      digits = pastHalfway < 0 || (pastHalfway == 0 && (floor & 1) == 0) ? floor : floor + 1;
    }
    for (; digits % 100_000_000 == 0; digits /= 100_000_000) {
      exponent += 8;
    }
    if (digits % 10_000 == 0) {
      digits /= 10_000;
      exponent += 4;
    }
    for (; digits % 10 == 0; digits /= 10) {
      exponent++;
    }
    return new ShortestDecimal(digits, exponent);
  }

  /** Multiplies, and keeps in the lowest bit whether anything was cut off. */
  private static long scale(Power power, long factor) {
    long carry = ((power.high * factor) >>> 1) + Math.multiplyHigh(power.low, factor);
    long whole = Math.multiplyHigh(power.high, factor) + (carry >>> 63);
    return (carry & LOW_63_BITS) == 0 ? whole : whole | 1;
  }

  private static int floorLog2OfPowerOfTen(int exponent) {
    return (int) ((exponent * 913_124_641_741L) >> 38);
  }

  /** Returns the leading bits of {@code 10^-exponent}. */
  private static Power powerOfTen(int exponent) {
    Power power = POWERS[exponent - LOWEST_POWER];
    if (power == null) {
      BigInteger magnitude = BigInteger.TEN.pow(Math.abs(exponent));
      int shift = 125 - floorLog2OfPowerOfTen(-exponent);
      BigInteger bits =
          (exponent <= 0
                  ? magnitude.shiftLeft(shift)
                  : BigInteger.ONE.shiftLeft(shift).divide(magnitude))
              .add(BigInteger.ONE);
      power = new Power(bits.shiftRight(63).longValue(), bits.longValue() & LOW_63_BITS);
      POWERS[exponent - LOWEST_POWER] = power;
    }
    return power;
  }
}
