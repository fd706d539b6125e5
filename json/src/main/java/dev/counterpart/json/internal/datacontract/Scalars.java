package dev.counterpart.json.internal.datacontract;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.DateTime;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.EpochDates;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.internal.text.Reals;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * Scalars as DataContractJsonSerializer spells them: mostly as XML does, since it is built on that.
 */
final class Scalars {
  private final @Nullable DateTimeFormatter dateFormat;
  private final Limits limits;
  private final boolean strict;

  Scalars(DataContractSettings settings) {
    this.dateFormat = settings.dateTimeFormat();
    this.limits = settings.limits();
    this.strict = settings.strict();
  }

  void write(ScalarKind kind, Object value, TokenWriter out) {
    switch (kind) {
      case STRING, CHAR, URI, QNAME -> out.string(textOf(kind, value));
      case BYTES -> writeBytes((byte[]) value, out);
      case DATE_TIME, DATE_TIME_UTC, DATE_TIME_ANY -> {
        if (dateFormat != null) {
          out.string(textOf(kind, value));
        } else {
          EpochDates.write(value, out.startRaw(true));
          out.endRaw(true);
        }
      }
      default ->
          out.spell(Spelling.XML, kind, value, !kind.isNumber() && kind != ScalarKind.BOOLEAN);
    }
  }

  /** Returns a value's text, as a string or as a key. */
  String textOf(ScalarKind kind, Object value) {
    if (value instanceof QName name) {
      return name.getLocalPart().isEmpty()
          ? ""
          : name.getLocalPart() + ":" + name.getNamespaceURI();
    } else if (dateFormat != null && kind.isDateTime()) {
      try {
        DateTime time = IsoTimes.toDateTime(value);
        return dateFormat.format(
            time.offset().isPresent()
                ? time.toOffsetDateTime().toZonedDateTime()
                : time.toLocalDateTime());
      } catch (DateTimeException e) {
        throw new SerializationException(
            "the settings' dateTimeFormat cannot format this "
                + value.getClass().getSimpleName()
                + "; put what it lacks in an optional section, such as [XXX] for the offset",
            e);
      }
    }
    return kind == ScalarKind.STRING
        ? (String) value
        : (kind == ScalarKind.CHAR ? Spelling.JSON : Spelling.XML).format(kind, value, limits);
  }

  Object read(ScalarKind kind, TokenReader in) {
    JsonToken token = in.token();
    if (kind == ScalarKind.BYTES && token == JsonToken.START_ARRAY) {
      return readBytes(in);
    } else if (token.isStructStart()
        || (token != JsonToken.VALUE_STRING
            && !kind.isNumber()
            && kind != ScalarKind.BOOLEAN
            && kind != ScalarKind.STRING)) {
      throw in.unexpected(kind == ScalarKind.BYTES ? "an array of bytes" : describe(kind));
    } else if (kind.isInteger() && token == JsonToken.VALUE_NUMBER_FLOAT) {
      return Integers.checked(kind, Reals.readDecimal(in.cursor(), limits));
    }
    return kind == ScalarKind.STRING ? in.text() : parse(kind, in.cursor());
  }

  Object parse(ScalarKind kind, Cursor text) {
    return switch (kind) {
      case CHAR -> Spelling.JSON.read(kind, text, limits);
      case QNAME -> TypeHints.split(text.toString());
      case DATE_TIME, DATE_TIME_UTC, DATE_TIME_ANY -> parseDate(kind, text);
      default -> Spelling.XML.read(kind, text, limits);
    };
  }

  private Object parseDate(ScalarKind kind, Cursor text) {
    if (text.startsWith('/')) {
      return EpochDates.read(kind, text);
    } else if (dateFormat == null) {
      if (strict) {
        throw ModelErrors.notStrict(
            EpochDates.DESCRIPTION,
            Errors.quote(text.toString()),
            "set dateTimeFormat, or declare a String");
      }
      return Spelling.XML.read(kind, text, limits);
    }
    try {
      TemporalAccessor parsed = dateFormat.parse(text.toString());
      OffsetDateTime time = IsoTimes.completed(parsed).toOffsetDateTime();
      if (parsed.query(TemporalQueries.zone()) == null) {
        return IsoTimes.as(kind, DateTime.unspecified(time.toLocalDateTime()));
      }
      return time.getOffset().equals(ZoneOffset.UTC)
          ? IsoTimes.as(kind, DateTime.utc(time.toInstant()))
          : IsoTimes.as(kind, time);
    } catch (DateTimeException e) {
      throw Errors.misspelled("a date in the settings' dateTimeFormat", text.toString());
    }
  }

  private static String describe(ScalarKind kind) {
    return kind.isDateTime()
        ? EpochDates.DESCRIPTION
        : (kind == ScalarKind.CHAR ? Spelling.JSON : Spelling.XML).describe(kind);
  }

  private static void writeBytes(byte[] bytes, TokenWriter out) {
    out.beginArray(null);
    for (byte b : bytes) {
      out.number(b & 0xFF);
    }
    out.endArray();
  }

  private byte[] readBytes(TokenReader in) {
    var bytes = new ByteArrayOutputStream();
    while (in.next() != JsonToken.END_ARRAY) {
      if (bytes.size() == limits.maxTextLength() / 4 * 3) {
        throw Errors.textTooLong(limits);
      }
      bytes.write((Byte) read(ScalarKind.BYTE, in));
    }
    return bytes.toByteArray();
  }
}
