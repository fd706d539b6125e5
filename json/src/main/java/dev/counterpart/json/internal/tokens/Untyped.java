package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.internal.text.Reals;
import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** JSON numbers as Java objects, where no type is declared. No digit is lost. */
public final class Untyped {
  private Untyped() {}

  /** Returns the current number as an Integer, Long or BigInteger, or else as a BigDecimal. */
  public static Number number(TokenReader in) {
    String text = in.text();
    if (Character.isLetter(text.charAt(text.length() - 1))) {
      // NaN or an infinity, where the dialect allows those without quotes.
      return Reals.readDouble(in.cursor(), in.limits());
    }
    BigDecimal value = Reals.readDecimal(in.cursor(), in.limits());
    if (text.indexOf('e') >= 0
        || text.indexOf('E') >= 0
        || (value.signum() == 0 && text.startsWith("-"))) {
      return new SpelledDecimal(text);
    } else if (in.token() == JsonToken.VALUE_NUMBER_FLOAT) {
      return value;
    }
    BigInteger whole = value.toBigInteger();
    if (whole.bitLength() < Integer.SIZE) {
      return whole.intValue();
    }
    return whole.bitLength() < Long.SIZE ? (Number) whole.longValue() : whole;
  }

  /** Returns a fraction as a Double, unless that would lose a digit. */
  public static Number asDoubleIfExact(Number number) {
    if (!(number instanceof BigDecimal exact)) {
      return number;
    }
    // Only the text has the sign of a zero.
    String spelling = spellingOf(exact);
    double nearest = spelling != null ? Double.parseDouble(spelling) : exact.doubleValue();
    return Double.isFinite(nearest) && BigDecimal.valueOf(nearest).compareTo(exact) == 0
        ? (Number) nearest
        : exact;
  }

  /** Returns how a number that was read was spelled, if its value alone would not tell, or null. */
  public static @Nullable String spellingOf(Object value) {
    return value instanceof SpelledDecimal decimal ? decimal.spelling : null;
  }

  /** Remembers an exponent or the sign of a zero, so as to be written back as it was read. */
  private static final class SpelledDecimal extends BigDecimal {
    private static final long serialVersionUID = 1;

    final String spelling;

    SpelledDecimal(String spelling) {
      super(spelling);
      this.spelling = spelling;
    }
  }
}
