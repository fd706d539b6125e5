package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/**
 * A double or a float is written with the fewest digits that give it back, and of those the
 * nearest.
 */
class ShortestNumberTest {
  private static final JsonSerializer<Double> DOUBLES = new JsonSerializer<>(Double.class);
  private static final JsonSerializer<Float> FLOATS = new JsonSerializer<>(Float.class);

  @Test
  void anyBits() {
    var random = new SplittableRandom(1);
    for (int i = 0; i < 5000; i++) {
      check(Double.longBitsToDouble(random.nextLong(1, Double.doubleToLongBits(Double.MAX_VALUE))));
      check(Float.intBitsToFloat(random.nextInt(1, Float.floatToIntBits(Float.MAX_VALUE))));
    }
  }

  @Test
  void subnormalsAndTheLargest() {
    for (int bits = 1; bits <= 300; bits++) {
      check(Double.longBitsToDouble(bits));
      check(Float.intBitsToFloat(bits));
    }
    check(Double.MAX_VALUE);
    check(Float.MAX_VALUE);
  }

  @Test
  void powersOfTwoAndTheirNeighbours() {
    for (double power = 2 * Double.MIN_VALUE; Double.isFinite(power); power *= 2) {
      checkAround(power);
    }
    for (float power = 2 * Float.MIN_VALUE; Float.isFinite(power); power *= 2) {
      check(Math.nextDown(power));
      check(power);
      check(Math.nextUp(power));
    }
  }

  @Test
  void powersOfTenAndTheirNeighbours() {
    for (int exponent = -323; exponent <= 308; exponent++) {
      checkAround(Double.parseDouble("1e" + exponent));
    }
  }

  private static void checkAround(double value) {
    check(Math.nextDown(value));
    check(value);
    check(Math.nextUp(value));
  }

  private static void check(double value) {
    String text = DOUBLES.toJson(value);
    assertThat(new BigDecimal(text))
        .isEqualByComparingTo(shortest(value, digits -> Double.parseDouble(digits) == value));
    assertThat(DOUBLES.fromJson(text)).isEqualTo(value);
  }

  private static void check(float value) {
    String text = FLOATS.toJson(value);
    assertThat(new BigDecimal(text))
        .isEqualByComparingTo(shortest(value, digits -> Float.parseFloat(digits) == value));
    assertThat(FLOATS.fromJson(text)).isEqualTo(value);
  }

  private static BigDecimal shortest(double value, Predicate<String> givesItBack) {
    var exact = new BigDecimal(value);
    for (int digits = 1; ; digits++) {
      for (RoundingMode mode :
          List.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)) {
        BigDecimal candidate = exact.round(new MathContext(digits, mode));
        if (givesItBack.test(candidate.toString())) {
          return candidate;
        }
      }
    }
  }
}
