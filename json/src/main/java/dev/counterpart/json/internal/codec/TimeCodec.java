package dev.counterpart.json.internal.codec;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.times.TimeKind;
import dev.counterpart.json.internal.times.TimeNumbers;
import dev.counterpart.json.internal.times.TimeText;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * A date, time or duration under {@code @JsonFormat}, or in Java's own spelling. It writes one
 * form, and reads all: {@link TimeText}, {@link TimeNumbers} and .NET's.
 */
public final class TimeCodec extends Codec implements Codec.Keys {
  private final TimeKind kind;
  private final Codec usual;
  private final TimeText text;
  private final TimeNumbers numbers;
  private final boolean writesNumbers;

  /** Whether a string is in the pattern or in Java's spelling, and not in .NET's. */
  private final boolean ownsText;

  /**
   * @param asInJava whether a string with no pattern is spelled as java.time does, and not as .NET
   *     does
   * @param usual the codec that the type has in .NET's spelling
   */
  public TimeCodec(
      DataType type, TimeKind kind, @Nullable JsonFormat format, boolean asInJava, Codec usual) {
    super(type);
    JsonFormat.Shape shape = format == null ? JsonFormat.Shape.ANY : format.shape();
    boolean hasPattern = format != null && !format.pattern().isEmpty();
    this.writesNumbers = shape.isNumeric() || shape == JsonFormat.Shape.ARRAY;
    if ((kind == TimeKind.DURATION && hasPattern) || !(writesNumbers || Style.allowsText(shape))) {
      throw new InvalidContractException(
          "this @JsonFormat is not honoured on " + type + "; use @JsonConverter");
    }
    this.kind = kind;
    this.usual = usual;
    this.text = new TimeText(kind, format);
    this.numbers = new TimeNumbers(kind, shape);
    this.ownsText = asInJava || hasPattern;
  }

  @Override
  public void write(TokenWriter out, Object value) {
    if (writesNumbers) {
      numbers.write(out, value);
    } else if (ownsText) {
      out.string(text.write(value));
    } else {
      boolean hasOffset = value instanceof OffsetDateTime || value instanceof ZonedDateTime;
      usual.write(out, hasOffset ? kind.from(text.inZone(value)) : value);
    }
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    if (numbers.reads(in.token())) {
      return numbers.read(in, type);
    }
    return ownsText && in.token() == JsonToken.VALUE_STRING
        ? read(in.text(), in.limits())
        : usual.read(in);
  }

  public boolean isPoint() {
    return kind.isPoint();
  }

  /** Reads the current number, or a string that holds one, as a timestamp. */
  public Object readTimestamp(TokenReader in) {
    return numbers.read(in, type);
  }

  @Override
  public Keys keys() {
    return this;
  }

  @Override
  public String write(Object key, Limits limits) {
    return kind.isLegacy() || kind == TimeKind.ZONED_DATE_TIME ? text.write(key) : key.toString();
  }

  @Override
  public Object read(String spelled, Limits limits) {
    try {
      return text.read(spelled);
    } catch (DateTimeException | ArithmeticException e) {
      if (!text.pattern.isEmpty()) {
        throw Errors.misspelled("a value in the pattern " + text.pattern, spelled);
      }
      return Objects.requireNonNull(usual.keys()).read(spelled, limits);
    }
  }
}
