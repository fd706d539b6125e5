package dev.counterpart.generator;

/** The Java type that a .NET {@code DateTime} becomes. */
public enum DateTimeType {
  /** Counterpart's {@code DateTime}, which writes back whichever kind of time it read. */
  LOSSLESS,
  /** {@code Instant}, which is always written in UTC. */
  INSTANT,
  /** {@code LocalDateTime}, which is always written with no offset. */
  LOCAL
}
