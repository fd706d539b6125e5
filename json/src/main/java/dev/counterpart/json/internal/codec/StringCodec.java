package dev.counterpart.json.internal.codec;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import tools.jackson.core.JsonToken;

/** A String, apart from the other scalars so that the commonest value takes the shortest way. */
final class StringCodec extends Codec implements Codec.Keys {
  StringCodec(DataType type) {
    super(type);
  }

  @Override
  public Object read(TokenReader in) {
    if (in.token() != JsonToken.VALUE_STRING) {
      throw in.unexpected(Spelling.JSON.describe(ScalarKind.STRING));
    }
    return in.text();
  }

  @Override
  public void write(TokenWriter out, Object value) {
    out.string((String) value);
  }

  @Override
  public Keys keys() {
    return this;
  }

  @Override
  public Object read(String name, Limits limits) {
    return name;
  }

  @Override
  public String write(Object key, Limits limits) {
    return (String) key;
  }
}
