package dev.counterpart.json;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import org.jspecify.annotations.Nullable;

/** A user's converter, held to exactly one value. */
final class ConverterCodec extends Codec {
  private final JsonValueConverter<Object> converter;
  private final JsonOptions options;
  private final Class<?> valueClass;

  @SuppressWarnings("unchecked") // The converter was chosen for the type.
  ConverterCodec(DataType type, JsonValueConverter<?> converter, JsonOptions options) {
    super(type);
    this.converter = (JsonValueConverter<Object>) converter;
    this.options = options;
    this.valueClass = type.boxedClass();
  }

  @Override
  @Nullable Object read(TokenReader in) {
    var reader = new JsonReader(in, options);
    Object value = converter.read(reader);
    if (!reader.isDone()) {
      throw new SerializationException(
          converter.getClass().getName() + " did not read its whole value");
    }
    return value == null ? readNull() : checked(value);
  }

  @Override
  void write(TokenWriter out, Object value) {
    var writer = new JsonWriter(out, options, value);
    converter.write(writer, value);
    if (!writer.isDone()) {
      throw new SerializationException(
          converter.getClass().getName() + " did not write a whole value");
    }
  }

  @Override
  @Nullable Keys keys() {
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

  /** Erasure would let a stranger into a collection, to fail far from here. */
  private Object checked(Object value) {
    if (!valueClass.isInstance(value)) {
      throw Errors.expected(
          type + " from " + converter.getClass().getName(), value.getClass().getName());
    }
    return value;
  }
}
