package dev.counterpart.core.internal.text;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.Limits;
import dev.counterpart.core.model.ScalarKind;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Base64;
import java.util.UUID;
import javax.xml.namespace.QName;

/** The text of each scalar, in the two traditions that .NET has. */
public enum Spelling {
  /** As System.Text.Json has it, inside a string or as a key. */
  JSON,
  /** As XML Schema has it. White space around a value is dropped. */
  XML;

  /** Appends a value's text. A QName is spelled with its namespace, not with a prefix. */
  public void write(ScalarKind kind, Object value, Limits limits, TextBuffer out) {
    switch (kind) {
      case BOOLEAN -> out.append((Boolean) value ? "true" : "false");
      case CHAR -> writeChar((Character) value, out);
      case SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64, UINT64 ->
          Integers.write(kind, value, out);
      case SINGLE -> Reals.write((float) value, infinity(), out);
      case DOUBLE -> Reals.write((double) value, infinity(), out);
      case DECIMAL -> Reals.write((BigDecimal) value, limits, out);
      case STRING -> out.append((String) value);
      case BYTES -> out.append(Base64.getEncoder().encodeToString((byte[]) value));
      case GUID -> Guids.write((UUID) value, out);
      case URI, QNAME -> out.append(kind.valueClass().cast(value).toString());
      case DATE_TIME_UTC -> IsoTimes.write((Instant) value, out);
      case DATE_TIME -> IsoTimes.write((LocalDateTime) value, out);
      case DATE_TIME_ANY -> IsoTimes.write((DateTime) value, out);
      case DATE_TIME_OFFSET -> IsoTimes.write((OffsetDateTime) value, out);
      case DATE_ONLY -> IsoTimes.write((LocalDate) value, out);
      case TIME_ONLY -> writeTime((LocalTime) value, out);
      case TIME_SPAN -> writeDuration((Duration) value, out);
    }
  }

  /** Appends the text of one of {@link Bits}' primitives. */
  public void writeBits(ScalarKind kind, long bits, TextBuffer out) {
    if (kind == ScalarKind.DOUBLE) {
      Reals.write(Double.longBitsToDouble(bits), infinity(), out);
    } else if (kind == ScalarKind.BOOLEAN) {
      out.append(bits != 0 ? "true" : "false");
    } else {
      out.append(bits);
    }
  }

  /** Reads one of {@link Bits}' primitives that fills the text. */
  public long readBits(ScalarKind kind, Cursor text, Limits limits) {
    if (this == XML) {
      text.trim();
    }
    return kind == ScalarKind.DOUBLE
        ? Double.doubleToRawLongBits(Reals.readDouble(text, limits))
        : kind == ScalarKind.BOOLEAN ? (readBoolean(text) ? 1 : 0) : Integers.readBits(kind, text);
  }

  /** Returns a value's text. */
  public String format(ScalarKind kind, Object value, Limits limits) {
    var out = new TextBuffer();
    write(kind, value, limits, out);
    return out.toString();
  }

  /** Reads a value that fills the text. */
  public Object read(ScalarKind kind, Cursor text, Limits limits) {
    if (this == XML && kind != ScalarKind.STRING) {
      text.trim();
    }
    return switch (kind) {
      case BOOLEAN -> readBoolean(text);
      case CHAR -> this == XML ? Integers.read(kind, text) : readLetter(text);
      case SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64, UINT64 -> Integers.read(kind, text);
      case SINGLE -> Reals.readFloat(text, limits);
      case DOUBLE -> Reals.readDouble(text, limits);
      case DECIMAL -> Reals.readDecimal(text, limits);
      case STRING -> text.toString();
      case BYTES -> Base64Text.read(text, limits);
      case GUID -> Guids.read(text, this == XML);
      case URI -> Uris.read(text.toString());
      case QNAME -> readQName(text);
      case DATE_TIME_UTC, DATE_TIME, DATE_TIME_OFFSET, DATE_TIME_ANY ->
          IsoTimes.readDateTime(kind, text);
      case DATE_ONLY -> IsoTimes.readDate(text);
      case TIME_ONLY -> IsoTimes.readTime(text);
      case TIME_SPAN -> TimeSpans.read(text, this == JSON);
    };
  }

  /** Says what a kind's text looks like, to follow the word "expected". */
  public String describe(ScalarKind kind) {
    return switch (kind) {
      case BOOLEAN -> "true or false";
      case CHAR -> this == XML ? "a character's code" : "a string of one UTF-16 character";
      case SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64, UINT64 -> Integers.describe(kind);
      case SINGLE, DOUBLE, DECIMAL -> Reals.DESCRIPTION;
      case STRING -> "a string";
      case BYTES -> Base64Text.DESCRIPTION;
      case GUID -> Guids.DESCRIPTION;
      case URI -> Uris.DESCRIPTION;
      case QNAME -> "a qualified name";
      case DATE_TIME_UTC, DATE_TIME, DATE_TIME_OFFSET, DATE_TIME_ANY -> IsoTimes.DATE_TIME;
      case DATE_ONLY -> IsoTimes.DATE;
      case TIME_ONLY -> IsoTimes.TIME;
      case TIME_SPAN -> this == JSON ? TimeSpans.CLOCK_FORM : TimeSpans.ISO_FORM;
    };
  }

  private String infinity() {
    return this == JSON ? "Infinity" : "INF";
  }

  private void writeChar(char value, TextBuffer out) {
    if (this == XML) {
      out.append((long) value);
    } else {
      out.append(value);
    }
  }

  private void writeTime(LocalTime value, TextBuffer out) {
    if (this == XML) {
      IsoTimes.write(value, out);
    } else {
      TimeSpans.writeClockForm(Duration.ofNanos(value.toNanoOfDay()), out);
    }
  }

  private void writeDuration(Duration value, TextBuffer out) {
    if (this == XML) {
      TimeSpans.writeIsoForm(value, out);
    } else {
      TimeSpans.writeClockForm(value, out);
    }
  }

  private Boolean readBoolean(Cursor text) {
    if (text.is("true") || text.is(this == XML ? "1" : "True")) {
      return true;
    }
    if (text.is("false") || text.is(this == XML ? "0" : "False")) {
      return false;
    }
    throw text.misspelled(describe(ScalarKind.BOOLEAN));
  }

  private Character readLetter(Cursor text) {
    if (text.length() != 1) {
      throw text.misspelled(describe(ScalarKind.CHAR));
    }
    return text.next();
  }

  private static QName readQName(Cursor text) {
    try {
      return QName.valueOf(text.toString());
    } catch (IllegalArgumentException e) {
      throw text.misspelled("a qualified name such as {urn:shop}order");
    }
  }
}
