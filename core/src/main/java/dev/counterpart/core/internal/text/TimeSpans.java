package dev.counterpart.core.internal.text;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Durations, as .NET's {@code 1.02:03:04.5000000} and as XML Schema's {@code P1DT2H3M4.5S}. */
public final class TimeSpans {
  static final String CLOCK_FORM = "a duration such as 1.02:03:04.5 or P1DT2H3M4.5S";
  static final String ISO_FORM = "a duration such as P1DT2H3M4.5S";

  private static final int DAY = 86_400;
  private static final long TICKS_PER_SECOND = 10_000_000;
  private static final Duration SHORTEST = ofTicks(Long.MIN_VALUE);
  private static final Duration LONGEST = ofTicks(Long.MAX_VALUE).plusNanos(99);

  private TimeSpans() {}

  /** Returns the duration of a number of .NET's ticks, which are 100 ns each. */
  public static Duration ofTicks(long ticks) {
    return Duration.ofSeconds(ticks / TICKS_PER_SECOND, ticks % TICKS_PER_SECOND * 100);
  }

  /** Returns a duration's whole ticks, or throws if .NET cannot hold it. */
  public static long toTicks(Duration value) {
    return inRange(value).dividedBy(ofTicks(1));
  }

  /** Cuts off what is below a tick, toward zero, as .NET does. */
  static void writeClockForm(Duration value, TextBuffer out) {
    Duration size = inRange(value).abs();
    if (value.isNegative() && (size.toSeconds() > 0 || size.toNanosPart() >= 100)) {
      out.append('-');
    }
    if (size.toSeconds() >= DAY) {
      out.append(size.toSeconds() / DAY).append('.');
    }
    IsoTimes.writeClock((int) (size.toSeconds() % DAY), out);
    if (size.toNanosPart() >= 100) {
      out.append('.').digits(size.toNanosPart() / 100, 7);
    }
  }

  static void writeIsoForm(Duration value, TextBuffer out) {
    Duration size = inRange(value).abs();
    int clock = (int) (size.toSeconds() % DAY);
    out.append(value.isNegative() ? "-P" : "P");
    writePart(size.toSeconds() / DAY, 'D', out);
    if (clock != 0 || size.toNanosPart() != 0 || size.isZero()) {
      out.append('T');
      writePart(clock / 3600, 'H', out);
      writePart(clock / 60 % 60, 'M', out);
      if (clock % 60 != 0 || size.toNanosPart() != 0 || size.isZero()) {
        out.append(clock % 60).fraction(size.toNanosPart()).append('S');
      }
    }
  }

  private static void writePart(long amount, char unit, TextBuffer out) {
    if (amount != 0) {
      out.append(amount).append(unit);
    }
  }

  static Duration read(Cursor text, boolean alsoClockForm) {
    boolean negative = text.accept('-');
    Duration size =
        text.accept('P') ? scanIsoForm(text) : alsoClockForm ? scanClockForm(text) : null;
    if (size == null || !text.atEnd()) {
      throw text.misspelled(alsoClockForm ? CLOCK_FORM : ISO_FORM);
    }
    return inRange(negative ? size.negated() : size);
  }

  private static @Nullable Duration scanClockForm(Cursor text) {
    long first = text.digits(1, 8);
    if (first < 0 || text.atEnd()) {
      return first < 0 ? null : Duration.ofDays(first);
    }
    boolean hasDays = text.accept('.');
    long nanos = hasDays ? IsoTimes.scanClock(text, 1) : IsoTimes.scanClock(first, text, 1);
    return nanos < 0 ? null : Duration.ofDays(hasDays ? first : 0).plusNanos(nanos);
  }

  /** A part may have its own sign, as in Java's {@code PT-1H-30M}. */
  private static @Nullable Duration scanIsoForm(Cursor text) {
    String units = "YMD";
    int nextUnit = 0;
    long months = 0;
    Duration total = Duration.ZERO;
    do {
      if (units.equals("YMD") && text.accept('T')) {
        units = "HMS";
        nextUnit = 0;
      }
      int sign = text.accept('-') ? -1 : 1;
      long amount = text.digits(1, 12);
      boolean hasFraction = text.accept('.');
      int nanos = hasFraction ? text.nanos() : 0;
      char unit = text.next();
      nextUnit = units.indexOf(unit, nextUnit) + 1;
      if (amount < 0 || nanos < 0 || nextUnit == 0 || (hasFraction && unit != 'S')) {
        return null;
      }
      if (unit == 'Y' || (unit == 'M' && units.equals("YMD"))) {
        months += sign * amount * (unit == 'Y' ? 12 : 1);
      } else {
        long seconds = amount * (unit == 'D' ? DAY : unit == 'H' ? 3600 : unit == 'M' ? 60 : 1);
        total = total.plusSeconds(sign * seconds).plusNanos((long) sign * nanos);
      }
    } while (!text.atEnd());
    // .NET counts 365 days to a year and 30 to each month that is left.
    return Math.abs(months) > Integer.MAX_VALUE
        ? null
        : total.plusDays(months / 12 * 365 + months % 12 * 30);
  }

  private static Duration inRange(Duration value) {
    if (value.compareTo(SHORTEST) < 0 || value.compareTo(LONGEST) > 0) {
      throw Errors.expected(
          "a duration of up to 10675199 days, which is all that .NET holds", value.toString());
    }
    return value;
  }
}
