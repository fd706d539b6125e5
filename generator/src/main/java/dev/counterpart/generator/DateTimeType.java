package dev.counterpart.generator;

/** The Java type that a .NET {@code DateTime} becomes. */
public enum DateTimeType {
  /** Counterpart's {@code DateTime}, which writes back whichever kind of time it read. */
  LOSSLESS,
  /** {@code Instant}, which is always written in UTC. */
  INSTANT,
  /** {@code LocalDateTime}, which is always written with no offset. */
  LOCAL;

  /**
   * Returns the constant with a name as the command line has it, such as {@code instant}.
   *
   * @throws GeneratorException if there is none
   */
  public static DateTimeType named(String name) {
    return Choices.named(name, DateTimeType.class);
  }
}
