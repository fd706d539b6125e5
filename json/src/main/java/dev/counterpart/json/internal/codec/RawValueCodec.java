package dev.counterpart.json.internal.codec;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.cache.PooledBytes;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.tokens.Syntax;
import dev.counterpart.json.internal.tokens.Tape;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.nio.charset.StandardCharsets;
import tools.jackson.core.JsonToken;

/** A string that holds JSON, under {@code @JsonRawValue}. */
final class RawValueCodec extends Codec {
  private final Codecs codecs;

  RawValueCodec(DataType type, Codecs codecs) {
    super(type);
    this.codecs = codecs;
  }

  /** A string is read as its content, as in databind, and any other value as its JSON. */
  @Override
  public Object read(TokenReader in) {
    if (in.token() == JsonToken.VALUE_STRING) {
      return in.text();
    }
    Tape value = in.capture();
    var text = new PooledBytes();
    codecs.syntax().write(text, false, out -> out.replay(value));
    return new String(text.finish(), StandardCharsets.UTF_8);
  }

  @Override
  public void write(TokenWriter out, Object value) {
    String json = value.toString();
    Syntax syntax = codecs.syntax();
    try {
      syntax.read(
          () -> syntax.open(json),
          in -> {
            in.skipValue();
            return json;
          });
    } catch (SerializationException e) {
      throw new SerializationException(
          "a @JsonRawValue must hold one JSON value, but holds " + Errors.quote(json), e);
    }
    out.raw(json);
  }
}
