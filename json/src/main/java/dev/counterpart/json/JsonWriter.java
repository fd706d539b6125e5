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
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Takes the tokens of one value from a {@link JsonValueConverter}. Text is escaped, and numbers are
 * spelled, as the serializer's own are. Each method returns this writer.
 *
 * <p>A value that cannot be written is a {@link SerializationException}. A converter may catch it
 * and write something else, provided that no part of that value was written. Otherwise writing
 * fails whatever the converter does.
 */
public final class JsonWriter {
  final ConverterFailures failures;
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
    this.failures = new ConverterFailures(codecs.syntax());
  }

  /** Writes an opening brace. */
  public JsonWriter beginObject() {
    startValue(() -> out.beginObject(null));
    depth++;
    return this;
  }

  /** Writes a closing brace. */
  public JsonWriter endObject() {
    inside(() -> out.endObject());
    depth--;
    return this;
  }

  /** Writes an opening bracket. */
  public JsonWriter beginArray() {
    startValue(() -> out.beginArray(null));
    depth++;
    return this;
  }

  /** Writes a closing bracket. */
  public JsonWriter endArray() {
    inside(() -> out.endArray());
    depth--;
    return this;
  }

  /** Writes a property's name, as typed. */
  public JsonWriter name(String name) {
    Objects.requireNonNull(name, "name");
    inside(() -> out.name(name));
    awaitsValue = true;
    return this;
  }

  /** Writes a string, or null. */
  public JsonWriter value(@Nullable String value) {
    if (value == null) {
      return nullValue();
    }
    startValue(() -> out.string(value));
    return this;
  }

  /** Writes true or false. */
  public JsonWriter value(boolean value) {
    startValue(() -> out.bool(value));
    return this;
  }

  /** Writes a whole number. */
  public JsonWriter value(long value) {
    startValue(() -> out.number(value));
    return this;
  }

  /** Writes a finite number. */
  public JsonWriter value(double value) {
    ScalarCodec.requireFinite(value);
    startValue(() -> out.spell(Spelling.JSON, ScalarKind.DOUBLE, value, false));
    return this;
  }

  /** Writes a finite number, with no more digits than a float needs. */
  public JsonWriter value(float value) {
    ScalarCodec.requireFinite(value);
    startValue(() -> out.spell(Spelling.JSON, ScalarKind.SINGLE, value, false));
    return this;
  }

  /** Writes a number with all its digits, or null. */
  public JsonWriter value(@Nullable BigDecimal value) {
    if (value == null) {
      return nullValue();
    }
    startValue(() -> out.spell(Spelling.JSON, ScalarKind.DECIMAL, value, false));
    return this;
  }

  /** Writes null. */
  public JsonWriter nullValue() {
    startValue(() -> out.nul());
    return this;
  }

  /** Writes a whole value as the serializer would. */
  public <T> JsonWriter value(@Nullable T value, Class<T> type) {
    return value(value, TypeToken.of(type));
  }

  /** Writes a whole value of a generic type as the serializer would. */
  public <T> JsonWriter value(@Nullable T value, TypeToken<T> type) {
    Objects.requireNonNull(type, "type");
    write(value, codecs.forPart(DataType.of(type), false));
    return this;
  }

  void write(@Nullable Object value, Codec codec) {
    // A base type's converter that passes its own value on as Object means the value's class.
    boolean passedOn =
        value == converted && codec instanceof UntypedCodec && value.getClass() != Object.class;
    Codec chosen = passedOn ? codecs.forRoot(DataType.ofValue(converted), false) : codec;
    startValue(() -> chosen.writeOrNull(out, value));
  }

  boolean isDone() {
    return started && depth == 0;
  }

  private void startValue(Runnable writing) {
    failures.requireNoneFatal();
    if (isDone()) {
      throw new SerializationException("a converter wrote more than one value");
    }
    BooleanSupplier untouched = out.untouchedTest();
    try {
      writing.run();
    } catch (RuntimeException e) {
      out.standFor(null);
      throw failures.record(e, untouched.getAsBoolean());
    }
    started = true;
    awaitsValue = false;
  }

  private void inside(Runnable writing) {
    failures.requireNoneFatal();
    if (depth == 0 || awaitsValue) {
      throw new SerializationException(
          "a converter wrote a name or a closing bracket where a value belongs");
    }
    try {
      writing.run();
    } catch (RuntimeException e) {
      throw failures.record(e, false);
    }
  }
}
