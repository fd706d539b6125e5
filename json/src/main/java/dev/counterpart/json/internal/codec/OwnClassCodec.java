package dev.counterpart.json.internal.codec;

import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Proxies;
import dev.counterpart.json.internal.tokens.TokenReader;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.List;

/** A declared type whose values are written by their own classes, and read as declared. */
final class OwnClassCodec extends Codec {
  final ObjectCodec declared;
  private final Codecs codecs;

  OwnClassCodec(ObjectCodec declared, Codecs codecs) {
    super(declared.type);
    this.declared = declared;
    this.codecs = codecs;
  }

  @Override
  public Object read(TokenReader in) {
    return declared.read(in);
  }

  @Override
  public void write(TokenWriter out, Object given) {
    Object value = given.getClass() == type.rawClass() ? given : Proxies.entityOf(given);
    Class<?> actual = DataType.classOf(value);
    (actual == type.rawClass() ? declared : codecs.forRoot(type.subtype(actual), false))
        .write(out, value);
  }

  @Override
  public CompositeCodec composite() {
    return declared;
  }

  @Override
  public List<Codec> parts() {
    return List.of(declared);
  }
}
