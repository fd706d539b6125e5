package dev.counterpart.json.internal.dialects.newtonsoft;

import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.tokens.TokenWriter;

/** A codec that writes a type name when its values stand where another type is declared. */
interface SubtypeWriter {
  void writeAsSubtype(TokenWriter out, Object value);

  /** Writes a value of a subtype with any codec. Scalars and converted values have no type name. */
  static void write(Codec codec, TokenWriter out, Object value) {
    if (codec instanceof SubtypeWriter named) {
      named.writeAsSubtype(out, value);
    } else {
      codec.write(out, value);
    }
  }
}
