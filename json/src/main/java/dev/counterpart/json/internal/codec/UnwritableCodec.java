package dev.counterpart.json.internal.codec;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;

/**
 * Stands for a custom serializer of databind's. It fails when a value is written, so that the type
 * can still be read.
 */
final class UnwritableCodec extends Codec {
  final String reason;

  UnwritableCodec(DataType type, String reason) {
    super(type);
    this.reason = reason;
  }

  static InvalidContractException refusal(Object subject, String reason) {
    return new InvalidContractException(subject + " cannot be written: " + reason);
  }

  @Override
  public Object read(TokenReader in) {
    throw new IllegalStateException("this codec is only planned for writing");
  }

  @Override
  public void write(TokenWriter out, Object value) {
    throw refusal(type, reason);
  }
}
