package dev.counterpart.core.internal.text;

import dev.counterpart.core.model.ScalarKind;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/**
 * WCF's {@code /Date(1709168523000+0100)/}: milliseconds from 1970 in UTC, and perhaps an offset.
 */
public final class EpochDates {
  public static final String DESCRIPTION = "a date such as /Date(1709168523000)/";

  private EpochDates() {}

  /** Writes an Instant or a LocalDateTime in JSON's form, with escaped slashes. */
  public static void write(Object time, TextBuffer out) {
    Instant instant =
        time instanceof LocalDateTime clock ? clock.toInstant(ZoneOffset.UTC) : (Instant) time;
    long millis =
        IsoTimes.inRange(instant.getEpochSecond(), time) * 1000 + instant.getNano() / 1_000_000;
    // .NET divides ticks, which rounds toward zero.
    boolean roundsUp = millis < 0 && instant.getNano() % 1_000_000 >= 100;
    out.append("\\/Date(")
        .append(roundsUp ? millis + 1 : millis)
        .append(time instanceof LocalDateTime ? "+0000)\\/" : ")\\/");
  }

  public static Object read(ScalarKind kind, Cursor text) {
    boolean opened = text.accept("/Date(");
    boolean negative = text.minus();
    long millis = text.digits(1, 16);
    ZoneOffset offset = text.is(")/") ? ZoneOffset.UTC : IsoTimes.scanOffsetBefore(")/", text);
    if (!opened || millis < 0 || offset == null) {
      throw text.misspelled(DESCRIPTION);
    }
    return IsoTimes.as(kind, Instant.ofEpochMilli(negative ? -millis : millis).atOffset(offset));
  }
}
