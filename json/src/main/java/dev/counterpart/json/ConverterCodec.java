package dev.counterpart.json;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import org.jspecify.annotations.Nullable;

/** A user's converter, held to exactly one value. */
final class ConverterCodec extends Codec {
  private final JsonValueConverter<Object> converter;
  private final JsonOptions options;

  @SuppressWarnings("unchecked") // The converter was chosen for the type.
  ConverterCodec(DataType type, JsonValueConverter<?> converter, JsonOptions options) {
    super(type);
    this.converter = (JsonValueConverter<Object>) converter;
    this.options = options;
  }

  @Override
  Object read(TokenReader in) {
    var reader = new JsonReader(in, options);
    Object value = converter.read(reader);
    if (!reader.isDone()) {
      throw new SerializationException(
          converter.getClass().getName() + " did not read its whole value");
    }
    return value;
  }

  @Override
  void write(TokenWriter out, Object value) {
    var writer = new JsonWriter(out, options);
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
        return keyed.fromKey(name);
      }

      @Override
      public String write(Object key, Limits limits) {
        return keyed.toKey(key);
      }
    };
  }
}
