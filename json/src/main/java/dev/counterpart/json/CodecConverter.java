package dev.counterpart.json;

import dev.counterpart.json.internal.codec.Codec;
import org.jspecify.annotations.Nullable;

/** One of our codecs in the form that factories give and take. */
final class CodecConverter<T> implements JsonValueConverter<T> {
  /** Null until planning reaches it. */
  @Nullable Codec codec;

  CodecConverter(@Nullable Codec codec) {
    this.codec = codec;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // The factory asked for T, null included.
  public T read(JsonReader in) {
    return (T) in.nextValue(linked());
  }

  @Override
  public void write(JsonWriter out, T value) {
    out.write(value, linked());
  }

  private Codec linked() {
    if (codec == null) {
      throw new IllegalStateException(
          "A converter from a factory's context cannot be used before the serializer is built");
    }
    return codec;
  }
}
