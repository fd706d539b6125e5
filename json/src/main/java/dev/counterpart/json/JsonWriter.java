package dev.counterpart.json;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.Codecs;
import dev.counterpart.json.internal.codec.ScalarCodec;
import dev.counterpart.json.internal.codec.UntypedCodec;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * Takes the tokens of one value from a {@link JsonValueConverter}. Text is escaped, and numbers are
 * spelled, as the serializer's own are. Each method returns this writer.
 */
public final class JsonWriter {
  private final TokenWriter out;
  private final Codecs codecs;
  private final Object converted;
  private int depth;
  private boolean started;
  private boolean awaitsValue;

  JsonWriter(TokenWriter out, Codecs codecs, Object converted) {
    this.converted = converted;
    this.out = out;
    this.codecs = codecs;
  }

  /** Writes an opening brace. */
  public JsonWriter beginObject() {
    startValue().beginObject(null);
    depth++;
    return this;
  }

  /** Writes a closing brace. */
  public JsonWriter endObject() {
    inside().endObject();
    depth--;
    return this;
  }

  /** Writes an opening bracket. */
  public JsonWriter beginArray() {
    startValue().beginArray(null);
    depth++;
    return this;
  }

  /** Writes a closing bracket. */
  public JsonWriter endArray() {
    inside().endArray();
    depth--;
    return this;
  }

  /** Writes a property's name, as typed. */
  public JsonWriter name(String name) {
    inside().name(name);
    awaitsValue = true;
    return this;
  }

  /** Writes a string, or null. */
  public JsonWriter value(@Nullable String value) {
    if (value == null) {
      return nullValue();
    }
    startValue().string(value);
    return this;
  }

  /** Writes true or false. */
  public JsonWriter value(boolean value) {
    startValue().bool(value);
    return this;
  }

  /** Writes a whole number. */
  public JsonWriter value(long value) {
    startValue().number(value);
    return this;
  }

  /** Writes a finite number. */
  public JsonWriter value(double value) {
    ScalarCodec.requireFinite(value);
    startValue().spell(Spelling.JSON, ScalarKind.DOUBLE, value, false);
    return this;
  }

  /** Writes a finite number, with no more digits than a float needs. */
  public JsonWriter value(float value) {
    ScalarCodec.requireFinite(value);
    startValue().spell(Spelling.JSON, ScalarKind.SINGLE, value, false);
    return this;
  }

  /** Writes a number with all its digits, or null. */
  public JsonWriter value(@Nullable BigDecimal value) {
    if (value == null) {
      return nullValue();
    }
    startValue().spell(Spelling.JSON, ScalarKind.DECIMAL, value, false);
    return this;
  }

  /** Writes null. */
  public JsonWriter nullValue() {
    startValue().nul();
    return this;
  }

  /** Writes a whole value as the serializer would. */
  public <T> JsonWriter value(@Nullable T value, Class<T> type) {
    return value(value, TypeToken.of(type));
  }

  /** Writes a whole value of a generic type as the serializer would. */
  public <T> JsonWriter value(@Nullable T value, TypeToken<T> type) {
    write(value, codecs.forPart(DataType.of(type), false));
    return this;
  }

  void write(@Nullable Object value, Codec codec) {
    // A base type's converter that passes its own value on as Object means the value's class.
    boolean passedOn =
        value == converted && codec instanceof UntypedCodec && value.getClass() != Object.class;
    (passedOn ? codecs.forRoot(DataType.ofValue(converted), false) : codec)
        .writeOrNull(startValue(), value);
  }

  boolean isDone() {
    return started && depth == 0;
  }

  private TokenWriter startValue() {
    if (isDone()) {
      throw new SerializationException("a converter wrote more than one value");
    }
    started = true;
    awaitsValue = false;
    return out;
  }

  private TokenWriter inside() {
    if (depth == 0 || awaitsValue) {
      throw new SerializationException(
          "a converter wrote a name or a closing bracket where a value belongs");
    }
    return out;
  }
}
