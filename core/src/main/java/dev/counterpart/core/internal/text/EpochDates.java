package dev.counterpart.core.internal.text;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.model.ScalarKind;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;

/**
 * WCF's {@code /Date(1709168523000+0100)/}: milliseconds from 1970 in UTC, and perhaps an offset.
 */
public final class EpochDates {
  public static final String DESCRIPTION = "a date such as /Date(1709168523000)/";

  private EpochDates() {}

  /** Writes an Instant, a LocalDateTime or a DateTime in JSON's form, with escaped slashes. */
  public static void write(Object value, TextBuffer out) {
    DateTime time = IsoTimes.toDateTime(value);
    IsoTimes.inRange(time.toLocalDateTime().toEpochSecond(ZoneOffset.UTC), value);
    OffsetDateTime point = time.toOffsetDateTime();
    long millis = point.toEpochSecond() * 1000 + point.getNano() / 1_000_000;
    // .NET divides ticks, which rounds toward zero.
    boolean roundsUp = millis < 0 && point.getNano() % 1_000_000 >= 100;
    out.append("\\/Date(").append(roundsUp ? millis + 1 : millis);
    if (time.kind() != DateTime.Kind.UTC) {
      IsoTimes.writeOffset(IsoTimes.minutesOf(point.getOffset()), "", out);
    }
    out.append(")\\/");
  }

  public static Object read(ScalarKind kind, Cursor text) {
    boolean opened = text.accept("/Date(");
    boolean negative = text.minus();
    long millis = text.digits(1, 16);
    boolean isUtc = text.is(")/");
    ZoneOffset offset = isUtc ? ZoneOffset.UTC : IsoTimes.scanOffsetBefore(")/", text);
    if (!opened || millis < 0 || offset == null) {
      throw text.misspelled(DESCRIPTION);
    }
    Instant point = Instant.ofEpochMilli(negative ? -millis : millis);
    return isUtc
        ? IsoTimes.as(kind, IsoTimes.toDateTime(point))
        : IsoTimes.as(kind, point.atOffset(offset));
  }
}
