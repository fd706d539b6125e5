package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Guids;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.Reals;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.ForwardingCodec;
import dev.counterpart.json.internal.rules.Style;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** A scalar that Json.NET writes its own way, or reads from other kinds of JSON value. */
final class LenientScalarCodec extends ForwardingCodec {
  /** A GUID in .NET's format X. */
  private static final Pattern GUID_AS_FIELDS =
      Pattern.compile(
          "\\{0x\\p{XDigit}{8}(,0x\\p{XDigit}{4}){2},\\{0x\\p{XDigit}{2}(,0x\\p{XDigit}{2}){7}}}");

  private static final int DECIMAL_BITS = 96;

  private final ScalarKind kind;
  private final boolean quotesNumbers;

  private LenientScalarCodec(ScalarKind kind, Codec usual, Style style) {
    super(usual);
    this.kind = kind;
    this.quotesNumbers = quotesNumbers(style);
  }

  static Codec of(ScalarKind kind, Codec usual, Style style) {
    boolean differs =
        switch (kind) {
          case STRING, BOOLEAN, GUID, TIME_ONLY -> true;
          default -> kind.isNumber() && kind != ScalarKind.INT32;
        };
    return differs ? new LenientScalarCodec(kind, usual, style) : usual;
  }

  /** The shared codec writes one as a decimal, which here would have a point. */
  static Codec ofBigInteger(Codec usual, Style style) {
    boolean quoted = quotesNumbers(style);
    return new ForwardingCodec(usual) {
      @Override
      public void write(TokenWriter out, Object value) {
        out.spell(Spelling.JSON, ScalarKind.DECIMAL, new BigDecimal((BigInteger) value), quoted);
      }
    };
  }

  private static boolean quotesNumbers(Style style) {
    return style.numbers().contains(JsonNumberHandling.Mode.WRITE_AS_STRING);
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    JsonToken token = in.token();
    if (kind == ScalarKind.STRING && token.isScalarValue()) {
      return in.text();
    }
    if (kind == ScalarKind.BOOLEAN
        && (token == JsonToken.VALUE_STRING || token == JsonToken.VALUE_NUMBER_INT)) {
      return readBoolean(in);
    }
    if (kind == ScalarKind.GUID && token == JsonToken.VALUE_STRING) {
      return readGuid(in.text());
    }
    if (kind.isInteger() && token == JsonToken.VALUE_NUMBER_FLOAT) {
      return Integers.checked(kind, Reals.readDecimal(in.cursor(), in.limits()));
    }
    Object value = delegate.read(in);
    return value instanceof BigDecimal decimal ? withoutExcessZero(decimal) : value;
  }

  /**
   * Json.NET adds ".0" even to a whole decimal that has no room for it, and drops it again in
   * reading.
   */
  private static BigDecimal withoutExcessZero(BigDecimal read) {
    boolean isExcess =
        read.scale() == 1
            && read.unscaledValue().abs().bitLength() > DECIMAL_BITS
            && read.unscaledValue().mod(BigInteger.TEN).signum() == 0;
    return isExcess ? read.setScale(0, RoundingMode.UNNECESSARY) : read;
  }

  private static Boolean readBoolean(TokenReader in) {
    String text = in.text().strip();
    if (in.token() == JsonToken.VALUE_NUMBER_INT) {
      return !text.equals("0") && !text.equals("-0");
    }
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw in.unexpected(Spelling.JSON.describe(ScalarKind.BOOLEAN));
    }
    return text.equalsIgnoreCase("true");
  }

  private static UUID readGuid(String given) {
    String text = given.strip();
    boolean asFields = text.startsWith("{0x") && GUID_AS_FIELDS.matcher(text).matches();
    return Guids.read(Cursor.of(asFields ? text.replaceAll("0x|[{},]", "") : text), true);
  }

  @Override
  public void write(TokenWriter out, Object value) {
    switch (kind) {
      case SINGLE, DOUBLE, DECIMAL -> writeWithPoint(out, (Number) value);
      case TIME_ONLY -> {
        String text = Spelling.JSON.format(kind, value, out.limits());
        out.string(text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text);
      }
      default -> delegate.write(out, value);
    }
  }

  private void writeWithPoint(TokenWriter out, Number value) {
    if (quotesNumbers || (kind != ScalarKind.DECIMAL && !Double.isFinite(value.doubleValue()))) {
      delegate.write(out, value);
      return;
    }
    TextBuffer text = out.startRaw(false);
    Spelling.JSON.write(kind, value, out.limits(), text);
    boolean isWhole = true;
    for (int i = 0; i < text.length(); i++) {
      isWhole &= text.chars()[i] != '.' && text.chars()[i] != 'E';
    }
    if (isWhole) {
      text.append(".0");
    }
    out.endRaw(false);
  }
}
