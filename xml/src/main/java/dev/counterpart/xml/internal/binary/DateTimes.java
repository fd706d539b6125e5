package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.IsoTimes;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** .NET's DateTime in 64 bits: two for its kind, and the rest for ticks since the year 1. */
public final class DateTimes {
  private static final long UTC_KIND = 1L << 62;
  private static final long TICK_BITS = UTC_KIND - 1;
  private static final long LAST_TICK = 3_155_378_975_999_999_999L;
  private static final long SECONDS_BEFORE_1970 = 62_135_596_800L;
  private static final long TICKS_PER_SECOND = 10_000_000;
  private static final int NANOS_PER_TICK = 100;

  private DateTimes() {}

  /** Packs an Instant or a LocalDateTime, less what is below a tick. */
  public static long pack(Object time) {
    if (time instanceof Instant instant) {
      return UTC_KIND | ticks(instant, time);
    }
    return ticks(((LocalDateTime) time).toInstant(ZoneOffset.UTC), time);
  }

  /** .NET stores a local time as UTC ticks, with no offset, so that kind is an instant too. */
  static boolean isInstant(long bits) {
    return (bits & ~TICK_BITS) != 0;
  }

  public static Instant toInstant(long bits) {
    return Instant.ofEpochSecond(epochSecond(bits), nano(bits));
  }

  public static LocalDateTime toClock(long bits) {
    return LocalDateTime.ofEpochSecond(epochSecond(bits), nano(bits), ZoneOffset.UTC);
  }

  public static long checked(long bits) {
    if ((bits & TICK_BITS) > LAST_TICK) {
      throw Errors.expected("a date in the years 1 to 9999", (bits & TICK_BITS) + " ticks");
    }
    return bits;
  }

  private static long ticks(Instant time, Object asGiven) {
    long seconds = IsoTimes.inRange(time.getEpochSecond(), asGiven) + SECONDS_BEFORE_1970;
    return seconds * TICKS_PER_SECOND + time.getNano() / NANOS_PER_TICK;
  }

  private static long epochSecond(long bits) {
    return (bits & TICK_BITS) / TICKS_PER_SECOND - SECONDS_BEFORE_1970;
  }

  private static int nano(long bits) {
    return (int) ((bits & TICK_BITS) % TICKS_PER_SECOND) * NANOS_PER_TICK;
  }
}
