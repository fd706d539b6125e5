package dev.counterpart.json.internal.codec;

import dev.counterpart.json.internal.tokens.TokenReader;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/** Reads an empty string as null, where it cannot be a value of the type. */
public final class EmptyAsNullCodec extends ForwardingCodec {
  public EmptyAsNullCodec(Codec delegate) {
    super(delegate);
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    return in.token() == JsonToken.VALUE_STRING && in.text().isEmpty()
        ? readNull()
        : delegate.read(in);
  }
}
