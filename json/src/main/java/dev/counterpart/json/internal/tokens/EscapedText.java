package dev.counterpart.json.internal.tokens;

import java.nio.charset.StandardCharsets;

/** A name or string that we have escaped ourselves, for Jackson to put in quotes. */
final class EscapedText extends OwnEncoding {
  private final String text;
  private final byte[] escaped;

  EscapedText(String text, Escaping escaping) {
    this.text = text;
    this.escaped = escaping.escape(text).getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public String getValue() {
    return text;
  }

  @Override
  public int appendQuotedUTF8(byte[] target, int offset) {
    if (escaped.length > target.length - offset) {
      return -1;
    }
    System.arraycopy(escaped, 0, target, offset, escaped.length);
    return escaped.length;
  }

  @Override
  public byte[] asQuotedUTF8() {
    return escaped;
  }
}
