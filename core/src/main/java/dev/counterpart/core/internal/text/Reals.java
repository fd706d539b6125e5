package dev.counterpart.core.internal.text;

import dev.counterpart.core.Limits;
import java.math.BigDecimal;

/** Floats, doubles and decimals. */
public final class Reals {
  static final String DESCRIPTION = "a number such as -1.5";

  /** .NET turns to an exponent past this many digits before the point. */
  private static final int DOUBLE_DIGITS = 17;

  private static final int FLOAT_DIGITS = 9;
  private static final int LONG_DIGITS = 18;

  /** The powers of ten that a double holds exactly. */
  private static final double[] POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** A number as it was spelled. Its digits are only known if there are few. */
  private record Spelled(boolean negative, long digits, int digitCount, long exponent) {}

  private Reals() {}

  public static void write(double value, String infinity, TextBuffer out) {
    if (writeSignOrAll(value, infinity, out)) {
      write(ShortestDecimal.of(Math.abs(value)), DOUBLE_DIGITS, out);
    }
  }

  static void write(float value, String infinity, TextBuffer out) {
    if (writeSignOrAll(value, infinity, out)) {
      write(ShortestDecimal.of(Math.abs(value)), FLOAT_DIGITS, out);
    }
  }

  static void write(BigDecimal value, Limits limits, TextBuffer out) {
    int scale = value.scale();
    int precision = value.precision();
    checkPlainLength(precision, scale, limits);
    if (scale < 0 || precision > LONG_DIGITS) {
      out.append(value.toPlainString());
      return;
    }
    long unscaled = value.scaleByPowerOfTen(scale).longValue();
    if (unscaled < 0) {
      out.append('-');
    }
    out.digits(Math.abs(unscaled), Math.max(precision, scale + 1));
    if (scale > 0) {
      out.insertPoint(scale);
    }
  }

  /** A decimal is bounded by its digits when written with no exponent. */
  private static void checkPlainLength(int precision, long scale, Limits limits) {
    if (Math.max(precision - Math.min(scale, 0), scale + 1) > limits.maxNumberLength()) {
      throw Errors.numberTooLong(limits);
    }
  }

  /** Returns whether digits must follow. */
  private static boolean writeSignOrAll(double value, String infinity, TextBuffer out) {
    if (Double.isNaN(value)) {
      out.append("NaN");
      return false;
    }
    if (Double.doubleToRawLongBits(value) < 0) {
      out.append('-');
    }
    if (value == 0 || Double.isInfinite(value)) {
      out.append(value == 0 ? "0" : infinity);
      return false;
    }
    return true;
  }

  private static void write(ShortestDecimal number, int plainDigits, TextBuffer out) {
    int count = TextBuffer.digitCount(number.digits());
    int point = count + number.exponent();
    if (point > plainDigits || point < -3) {
      out.digits(number.digits(), count);
      if (count > 1) {
        out.insertPoint(count - 1);
      }
      int power = Math.abs(point - 1);
      out.append(point > 0 ? "E+" : "E-").digits(power, power < 100 ? 2 : 3);
    } else if (number.exponent() >= 0) {
      out.digits(number.digits(), count).digits(0, number.exponent());
    } else {
      out.digits(number.digits(), Math.max(count, 1 - number.exponent()))
          .insertPoint(-number.exponent());
    }
  }

  public static double readDouble(Cursor text, Limits limits) {
    double named = text.endsWithDigit() ? 0 : readNamed(text);
    if (named != 0) {
      return named;
    }
    Spelled number = scan(text, limits);
    // With exact operands, one operation rounds correctly.
    if (number.digitCount <= 15 && Math.abs(number.exponent) < POWERS.length) {
      double power = POWERS[(int) Math.abs(number.exponent)];
      double magnitude = number.exponent < 0 ? number.digits / power : number.digits * power;
      return number.negative ? -magnitude : magnitude;
    }
    return finite(Double.parseDouble(text.toString()), "double", text);
  }

  static float readFloat(Cursor text, Limits limits) {
    double named = readNamed(text);
    if (named != 0) {
      return (float) named;
    }
    scan(text, limits);
    return (float) finite(Float.parseFloat(text.toString()), "float", text);
  }

  /** As in .NET, an exponent never makes the scale negative: 1e2 is 100. */
  public static BigDecimal readDecimal(Cursor text, Limits limits) {
    Spelled number = scan(text, limits);
    checkPlainLength(number.digitCount, -number.exponent, limits);
    BigDecimal value =
        number.digitCount > LONG_DIGITS
            ? new BigDecimal(text.toString())
            : BigDecimal.valueOf(
                number.negative ? -number.digits : number.digits, (int) -number.exponent);
    return value.scale() < 0 ? value.setScale(0) : value;
  }

  /** Returns NaN or an infinity if the text names one, and else zero. */
  private static double readNamed(Cursor text) {
    if (text.is("NaN")) {
      return Double.NaN;
    } else if (text.is("INF") || text.is("+INF") || text.is("Infinity")) {
      return Double.POSITIVE_INFINITY;
    }
    return text.is("-INF") || text.is("-Infinity") ? Double.NEGATIVE_INFINITY : 0;
  }

  private static double finite(double value, String type, Cursor text) {
    if (Double.isInfinite(value)) {
      throw text.misspelled("a number within the range of a " + type);
    }
    return value;
  }

  /** Checks the grammar, of which Java's own parsers accept too much. */
  private static Spelled scan(Cursor text, Limits limits) {
    boolean negative = text.minus();
    long digits = 0;
    int count = 0;
    long exponent = 0;
    for (int digit; (digit = text.digit()) >= 0; count++) {
      digits = digits * 10 + digit;
    }
    if (text.accept('.')) {
      for (int digit; (digit = text.digit()) >= 0; count++, exponent--) {
        digits = digits * 10 + digit;
      }
    }
    boolean valid = count > 0;
    if (text.accept('e') || text.accept('E')) {
      boolean below = text.minus();
      long power = text.digits(1, 1);
      valid &= power >= 0;
      for (int digit; (digit = text.digit()) >= 0; ) {
        power = Math.min(power * 10 + digit, 1L << 40);
      }
      exponent += below ? -power : power;
    }
    if (!valid || !text.atEnd()) {
      throw text.misspelled(DESCRIPTION);
    }
    if (count > limits.maxNumberLength()) {
      throw Errors.numberTooLong(limits);
    }
    return new Spelled(negative, digits, count, exponent);
  }
}
