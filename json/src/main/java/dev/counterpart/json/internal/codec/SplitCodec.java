package dev.counterpart.json.internal.codec;

import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import org.jspecify.annotations.Nullable;

/** A type that one codec writes and another reads. */
final class SplitCodec extends Codec {
  final Codec writer;
  final Codec reader;

  SplitCodec(DataType type, Codec writer, Codec reader) {
    super(type);
    this.writer = writer;
    this.reader = reader;
  }

  @Override
  public @Nullable Object read(TokenReader in) {
    return reader.read(in);
  }

  @Override
  public void write(TokenWriter out, Object value) {
    writer.write(out, value);
  }

  @Override
  public @Nullable Keys keys() {
    return writer instanceof UnwritableCodec ? reader.keys() : writer.keys();
  }

  @Override
  public Codec describedBy() {
    return reader;
  }
}
