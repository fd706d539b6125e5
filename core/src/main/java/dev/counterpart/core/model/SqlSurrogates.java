package dev.counterpart.core.model;

import dev.counterpart.core.Surrogate;
import java.sql.Time;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoField;

/**
 * The stand-ins of JDBC's dates and times. This class is loaded only for them, since the module
 * java.sql may be absent.
 */
final class SqlSurrogates {
  private SqlSurrogates() {}

  /**
   * JDBC defines its Date and Time as readings in the JVM's own zone, so those are what is written.
   */
  static Surrogate<?, ?> of(String className) {
    return switch (className) {
      case "java.sql.Date" ->
          Surrogate.of(
              java.sql.Date.class,
              LocalDate.class,
              java.sql.Date::toLocalDate,
              java.sql.Date::valueOf);
      case "java.sql.Time" ->
          Surrogate.of(Time.class, LocalTime.class, SqlSurrogates::clockOf, SqlSurrogates::timeOf);
      default ->
          Surrogate.of(Timestamp.class, Instant.class, Timestamp::toInstant, Timestamp::from);
    };
  }

  /** Time's own conversions drop its milliseconds. */
  @SuppressWarnings("JavaUtilDate")
  private static LocalTime clockOf(Time time) {
    return time.toLocalTime().plus(Duration.ofMillis(Math.floorMod(time.getTime(), 1000)));
  }

  @SuppressWarnings("JavaUtilDate")
  private static Time timeOf(LocalTime clock) {
    return new Time(Time.valueOf(clock).getTime() + clock.get(ChronoField.MILLI_OF_SECOND));
  }
}
