package dev.counterpart.json.internal.codec;

import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.List;

/** An Optional, as its value or null. */
final class OptionalCodec extends Codec {
  private final OptionalContract contract;
  final Codec value;

  OptionalCodec(OptionalContract contract, Codec value) {
    super(contract.type());
    this.contract = contract;
    this.value = value;
  }

  @Override
  public Object read(TokenReader in) {
    return contract.wrap(value.read(in));
  }

  @Override
  public Object readNull() {
    return contract.wrap(null);
  }

  @Override
  public void write(TokenWriter out, Object holder) {
    value.writeOrNull(out, contract.unwrap(holder));
  }

  @Override
  public List<Codec> parts() {
    return List.of(value);
  }
}
