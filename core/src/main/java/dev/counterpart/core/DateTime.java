package dev.counterpart.core;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A .NET {@code DateTime} of any kind: a clock reading that is in UTC, in its writer's local time,
 * or in no stated zone. Declare it for a member whose kind varies or is local. It is written back
 * as it was read, which {@link Instant} and {@link LocalDateTime} only are for one kind each.
 *
 * <pre>{@code
 * DateTime placed = Serializer.fromJson("\"2017-09-26T00:04:08-07:00\"", DateTime.class);
 * Instant when = placed.toInstant();
 * }</pre>
 *
 * <p>It is immutable, and never consults the machine's time zone. Two values are equal if they have
 * the same clock reading, kind and offset.
 */
public final class DateTime {
  /** What a clock reading is relative to: .NET's {@code DateTimeKind}. */
  public enum Kind {
    /** No stated zone. */
    UNSPECIFIED,
    /** UTC. */
    UTC,
    /** The time zone of the machine that made the value. */
    LOCAL
  }

  private final LocalDateTime clock;
  private final Kind kind;
  private final @Nullable ZoneOffset offset;

  private DateTime(LocalDateTime clock, Kind kind, @Nullable ZoneOffset offset) {
    this.clock = clock;
    this.kind = kind;
    this.offset = offset;
  }

  /** Returns a clock reading in no stated zone. */
  public static DateTime unspecified(LocalDateTime clock) {
    return new DateTime(Objects.requireNonNull(clock, "clock"), Kind.UNSPECIFIED, null);
  }

  /** Returns an instant as a time in UTC. */
  public static DateTime utc(Instant instant) {
    return new DateTime(LocalDateTime.ofInstant(instant, ZoneOffset.UTC), Kind.UTC, ZoneOffset.UTC);
  }

  /** Returns a local time at a known offset from UTC. */
  public static DateTime local(OffsetDateTime time) {
    Objects.requireNonNull(time, "time");
    return new DateTime(time.toLocalDateTime(), Kind.LOCAL, time.getOffset());
  }

  /**
   * Returns a local time whose offset is unknown, which is all that {@code BinaryFormatter} stores.
   * Formats that need the offset write it as an unspecified time with the same clock reading.
   */
  public static DateTime local(LocalDateTime clock) {
    return new DateTime(Objects.requireNonNull(clock, "clock"), Kind.LOCAL, null);
  }

  /** Returns what the clock reading is relative to. */
  public Kind kind() {
    return kind;
  }

  /** Returns the offset from UTC, which is zero for a time in UTC, and absent if it is unknown. */
  public Optional<ZoneOffset> offset() {
    return Optional.ofNullable(offset);
  }

  /** Returns the clock reading. */
  public LocalDateTime toLocalDateTime() {
    return clock;
  }

  /** Returns the clock reading at its offset, or in UTC if the offset is unknown. */
  public OffsetDateTime toOffsetDateTime() {
    return clock.atOffset(offset == null ? ZoneOffset.UTC : offset);
  }

  /** Returns the point in time, taking the clock reading as UTC if the offset is unknown. */
  public Instant toInstant() {
    return toOffsetDateTime().toInstant();
  }

  /**
   * Returns the same point in time in a zone, or the same clock reading if the offset is unknown.
   */
  public ZonedDateTime atZone(ZoneId zone) {
    return offset == null ? clock.atZone(zone) : toInstant().atZone(zone);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DateTime that
        && clock.equals(that.clock)
        && kind == that.kind
        && Objects.equals(offset, that.offset);
  }

  @Override
  public int hashCode() {
    return Objects.hash(clock, kind.name(), offset);
  }

  /** Returns the time in ISO 8601, ending in {@code Z}, in an offset, or in neither. */
  @Override
  public String toString() {
    String zone =
        kind == Kind.LOCAL && ZoneOffset.UTC.equals(offset)
            ? "+00:00"
            : Objects.toString(offset, "");
    return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(clock) + zone;
  }
}
