package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.IsoTimes;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;

/**
 * .NET's DateTime in 64 bits: two for its kind, and the rest for ticks since the year 1. Neither
 * form has an offset. Binary XML gives a local time's ticks in UTC, and BinaryFormatter gives those
 * of its clock reading.
 */
public final class DateTimes {
  private static final long UTC_KIND = 1L << 62;
  private static final long LOCAL_KIND = 1L << 63;
  private static final long TICK_BITS = UTC_KIND - 1;
  private static final long LAST_TICK = 3_155_378_975_999_999_999L;
  private static final long SECONDS_BEFORE_1970 = 62_135_596_800L;
  private static final long TICKS_PER_SECOND = 10_000_000;
  private static final long TICKS_PER_MINUTE = 60 * TICKS_PER_SECOND;
  private static final long LARGEST_OFFSET_TICKS = 14 * 60 * TICKS_PER_MINUTE;
  private static final int NANOS_PER_TICK = 100;

  private DateTimes() {}

  /** Packs an Instant, a LocalDateTime or a DateTime for binary XML, less what is below a tick. */
  static long pack(Object value) {
    DateTime time = IsoTimes.toDateTime(value);
    long bits = packClock(time);
    if (time.kind() != DateTime.Kind.LOCAL) {
      return bits;
    }
    if (time.offset().isEmpty()) {
      return bits & TICK_BITS;
    }
    // Ticks before the year 1 wrap around, as in .NET.
    return LOCAL_KIND
        | ((bits - IsoTimes.minutesOf(time.offset().get()) * TICKS_PER_MINUTE) & TICK_BITS);
  }

  /**
   * Undoes {@link #pack}. A local time gets the offset zero, or the nearest that keeps it within
   * .NET's years.
   */
  static DateTime unpack(long bits) {
    if ((bits & LOCAL_KIND) == 0) {
      return unpackClock(bits);
    }
    long stored = bits & TICK_BITS;
    long ticks = stored > TICK_BITS - LARGEST_OFFSET_TICKS ? stored - TICK_BITS - 1 : stored;
    long excess = ticks < 0 ? ticks : Math.max(ticks - LAST_TICK, 0);
    if (Math.abs(excess) > LARGEST_OFFSET_TICKS) {
      throw outOfRange(bits);
    }
    long minutes =
        -Long.signum(excess) * ((Math.abs(excess) + TICKS_PER_MINUTE - 1) / TICKS_PER_MINUTE);
    return DateTime.local(
        clockOf(ticks + minutes * TICKS_PER_MINUTE)
            .atOffset(ZoneOffset.ofTotalSeconds((int) minutes * 60)));
  }

  /**
   * Packs an Instant, a LocalDateTime or a DateTime for BinaryFormatter, less what is below a tick.
   */
  public static long packClock(Object value) {
    DateTime time = IsoTimes.toDateTime(value);
    LocalDateTime clock = time.toLocalDateTime();
    long seconds =
        IsoTimes.inRange(clock.toEpochSecond(ZoneOffset.UTC), value) + SECONDS_BEFORE_1970;
    long ticks =
        seconds * TICKS_PER_SECOND + clock.get(ChronoField.NANO_OF_SECOND) / NANOS_PER_TICK;
    return switch (time.kind()) {
      case UNSPECIFIED -> ticks;
      case UTC -> ticks | UTC_KIND;
      case LOCAL -> ticks | LOCAL_KIND;
    };
  }

  /** Undoes {@link #packClock}. */
  public static DateTime unpackClock(long bits) {
    if ((bits & TICK_BITS) > LAST_TICK) {
      throw outOfRange(bits);
    }
    LocalDateTime clock = clockOf(bits & TICK_BITS);
    if ((bits & LOCAL_KIND) != 0) {
      return DateTime.local(clock);
    }
    return (bits & UTC_KIND) != 0
        ? DateTime.utc(clock.toInstant(ZoneOffset.UTC))
        : DateTime.unspecified(clock);
  }

  private static LocalDateTime clockOf(long ticks) {
    return LocalDateTime.ofEpochSecond(
        ticks / TICKS_PER_SECOND - SECONDS_BEFORE_1970,
        (int) (ticks % TICKS_PER_SECOND) * NANOS_PER_TICK,
        ZoneOffset.UTC);
  }

  private static SerializationException outOfRange(long bits) {
    return Errors.expected("a date in the years 1 to 9999", (bits & TICK_BITS) + " ticks");
  }
}
