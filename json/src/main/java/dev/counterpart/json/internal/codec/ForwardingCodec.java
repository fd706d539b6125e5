package dev.counterpart.json.internal.codec;

import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import org.jspecify.annotations.Nullable;

/** A codec that leaves all to another, for a subclass to change one thing. */
public abstract class ForwardingCodec extends Codec {
  protected final Codec delegate;

  protected ForwardingCodec(Codec delegate) {
    super(delegate.type);
    this.delegate = delegate;
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    return delegate.read(in);
  }

  @Override
  public void write(TokenWriter out, Object value) {
    delegate.write(out, value);
  }

  @Override
  public @Nullable Object readNull() {
    return delegate.readNull();
  }

  @Override
  public @Nullable Keys keys() {
    return delegate.keys();
  }

  @Override
  public @Nullable Codec describedBy() {
    return delegate;
  }
}
