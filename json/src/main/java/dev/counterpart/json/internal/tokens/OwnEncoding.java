package dev.counterpart.json.internal.tokens;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import tools.jackson.core.SerializableString;
import tools.jackson.core.io.SerializedString;

/**
 * Text that copies itself into Jackson's buffer. A subclass makes quick the one way that is used.
 */
abstract class OwnEncoding implements SerializableString {
  @Override
  public int appendUnquotedUTF8(byte[] target, int offset) {
    return copy().appendUnquotedUTF8(target, offset);
  }

  @Override
  public int charLength() {
    return getValue().length();
  }

  @Override
  public char[] asQuotedChars() {
    return copy().asQuotedChars();
  }

  @Override
  public byte[] asUnquotedUTF8() {
    return copy().asUnquotedUTF8();
  }

  @Override
  public byte[] asQuotedUTF8() {
    return copy().asQuotedUTF8();
  }

  @Override
  public int appendQuotedUTF8(byte[] target, int offset) {
    return copy().appendQuotedUTF8(target, offset);
  }

  @Override
  public int appendQuoted(char[] target, int offset) {
    return copy().appendQuoted(target, offset);
  }

  @Override
  public int appendUnquoted(char[] target, int offset) {
    return copy().appendUnquoted(target, offset);
  }

  @Override
  public int writeQuotedUTF8(OutputStream target) throws IOException {
    return copy().writeQuotedUTF8(target);
  }

  @Override
  public int writeUnquotedUTF8(OutputStream target) throws IOException {
    return copy().writeUnquotedUTF8(target);
  }

  @Override
  public int putQuotedUTF8(ByteBuffer target) {
    return copy().putQuotedUTF8(target);
  }

  @Override
  public int putUnquotedUTF8(ByteBuffer target) {
    return copy().putUnquotedUTF8(target);
  }

  private SerializedString copy() {
    return new SerializedString(getValue());
  }
}
