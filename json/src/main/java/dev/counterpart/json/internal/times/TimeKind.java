package dev.counterpart.json.internal.times;

import dev.counterpart.core.internal.text.IsoTimes;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.GregorianCalendar;
import org.jspecify.annotations.Nullable;

/** The JDK's dates, times and durations that Jackson has forms for. */
@SuppressWarnings("JavaUtilDate") // Jackson models hold them.
public enum TimeKind {
  INSTANT(Instant.class),
  OFFSET_DATE_TIME(OffsetDateTime.class),
  ZONED_DATE_TIME(ZonedDateTime.class),
  DATE(Date.class),
  CALENDAR(Calendar.class),
  LOCAL_DATE_TIME(LocalDateTime.class),
  LOCAL_DATE(LocalDate.class),
  LOCAL_TIME(LocalTime.class),
  OFFSET_TIME(OffsetTime.class),
  YEAR_MONTH(YearMonth.class),
  MONTH_DAY(MonthDay.class),
  DURATION(Duration.class);

  private final Class<?> valueClass;

  TimeKind(Class<?> valueClass) {
    this.valueClass = valueClass;
  }

  /** Returns null for any other class. */
  public static @Nullable TimeKind of(Class<?> type) {
    for (TimeKind kind : values()) {
      if (kind.valueClass == (type == GregorianCalendar.class ? Calendar.class : type)) {
        return kind;
      }
    }
    return null;
  }

  /** Returns a point in time at its own offset, or in UTC if it has none. */
  static ZonedDateTime zoned(Object point) {
    if (point instanceof OffsetDateTime || point instanceof ZonedDateTime) {
      return ZonedDateTime.from((TemporalAccessor) point);
    } else if (point instanceof Instant instant) {
      return instant.atZone(ZoneOffset.UTC);
    }
    long millis =
        point instanceof Date date ? date.getTime() : ((Calendar) point).getTimeInMillis();
    return Instant.ofEpochMilli(millis).atZone(ZoneOffset.UTC);
  }

  /** Returns whether a value is a point in time, and not a clock's or a calendar's reading. */
  public boolean isPoint() {
    return this == INSTANT || this == OFFSET_DATE_TIME || this == ZONED_DATE_TIME || isLegacy();
  }

  /** Returns whether the class is from before java.time. */
  public boolean isLegacy() {
    return this == DATE || this == CALENDAR;
  }

  /** Returns the value with the given fields. A point in time needs a {@code ZonedDateTime}. */
  public Object from(TemporalAccessor fields) {

    return switch (this) {
      case INSTANT -> Instant.from(fields);
      case OFFSET_DATE_TIME -> OffsetDateTime.from(fields);
      case ZONED_DATE_TIME -> ZonedDateTime.from(fields);
      case DATE -> new Date(Instant.from(fields).toEpochMilli());
      case CALENDAR -> GregorianCalendar.from(ZonedDateTime.from(fields));
      case LOCAL_DATE_TIME -> IsoTimes.completed(fields).toLocalDateTime();
      case LOCAL_DATE -> LocalDate.from(fields);
      case LOCAL_TIME -> LocalTime.from(fields);
      case OFFSET_TIME -> OffsetTime.from(fields);
      case YEAR_MONTH -> YearMonth.from(fields);
      case MONTH_DAY -> MonthDay.from(fields);
      case DURATION -> Duration.between(Instant.EPOCH, Instant.from(fields));
    };
  }
}
