package dev.counterpart.json;

import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;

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
  Object read(TokenReader in) {
    return contract.wrap(value.read(in));
  }

  @Override
  Object readNull() {
    return contract.wrap(null);
  }

  @Override
  void write(TokenWriter out, Object holder) {
    value.writeOrNull(out, contract.unwrap(holder));
  }
}
