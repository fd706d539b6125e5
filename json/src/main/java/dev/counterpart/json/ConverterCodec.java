package dev.counterpart.json;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.Codecs;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import org.jspecify.annotations.Nullable;

/** A user's converter, held to exactly one value. */
final class ConverterCodec extends Codec {
  private final JsonValueConverter<Object> converter;
  private final Codecs codecs;
  private final Class<?> valueClass;
  private final boolean ignoresCycles;

  @SuppressWarnings("unchecked") // The converter was chosen for the type.
  ConverterCodec(DataType type, JsonValueConverter<?> converter, Codecs codecs) {
    super(type);
    this.converter = (JsonValueConverter<Object>) converter;
    this.codecs = codecs;
    this.valueClass = type.boxedClass();
    this.ignoresCycles = codecs.settings.has(Settings.Flag.IGNORE_CYCLES);
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    var reader = new JsonReader(in, codecs);
    Object value;
    boolean done;
    try {
      value = converter.read(reader);
      done = reader.finish();
    } catch (RuntimeException e) {
      throw reader.failures.passOn(e);
    }
    if (!done) {
      throw new SerializationException(
          converter.getClass().getName() + " did not read its whole value");
    }
    return value == null ? readNull() : checked(value);
  }

  @Override
  public void write(TokenWriter out, Object value) {
    var writer = new JsonWriter(out, codecs, value);
    if (!ignoresCycles) {
      // The converter's own brackets then count as this value, which shows a cycle.
      out.standFor(value);
    }
    try {
      converter.write(writer, value);
      writer.failures.requireNoneFatal();
    } catch (RuntimeException e) {
      throw writer.failures.passOn(e);
    } finally {
      out.standFor(null);
    }
    if (!writer.isDone()) {
      throw new SerializationException(
          converter.getClass().getName() + " did not write a whole value");
    }
  }

  @Override
  public @Nullable Keys keys() {
    if (!(converter instanceof JsonValueConverter.WithKeys<Object> keyed)) {
      return null;
    }
    return new Keys() {
      @Override
      public Object read(String name, Limits limits) {
        return checked(MapShape.requireKey(keyed.fromKey(name)));
      }

      @Override
      public String write(Object key, Limits limits) {
        return (String) MapShape.requireKey(keyed.toKey(key));
      }
    };
  }

  @Override
  public boolean isConverter() {
    return true;
  }

  /** Erasure would let a stranger into a collection, to fail far from here. */
  private Object checked(Object value) {
    if (!valueClass.isInstance(value)) {
      throw Errors.expected(
          type + " from " + converter.getClass().getName(), value.getClass().getName());
    }
    return value;
  }
}
