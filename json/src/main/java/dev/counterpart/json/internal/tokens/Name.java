package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.internal.io.Utf16;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;

/** A property's name, encoded once. */
public final class Name {
  private final String text;
  final SerializableString encoded;

  /** Whether Jackson's own encoding of it is every dialect's too. */
  final boolean plain;

  public Name(String text) {
    this.text = text;
    this.encoded = new SerializedString(Utf16.wellFormed(text));
    this.plain = Escaping.isPlain(text);
  }

  public String text() {
    return text;
  }

  @Override
  public String toString() {
    return text;
  }
}
