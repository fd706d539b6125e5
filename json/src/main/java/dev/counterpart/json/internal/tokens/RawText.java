package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.internal.text.TextBuffer;

/**
 * A buffer of ASCII that copies itself into Jackson's, which is quicker than Jackson's own loop.
 */
final class RawText extends OwnEncoding {
  final TextBuffer buffer = new TextBuffer();

  @Override
  public int appendUnquotedUTF8(byte[] target, int offset) {
    char[] chars = buffer.chars();
    int length = buffer.length();
    if (length > target.length - offset) {
      return -1;
    }
    for (int i = 0; i < length; i++) {
      target[offset + i] = (byte) chars[i];
    }
    return length;
  }

  @Override
  public String getValue() {
    return buffer.toString();
  }
}
