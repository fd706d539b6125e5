package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Base64Text;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.List;

/**
 * An element's content once it is too long to keep in one array that grows, at two bytes a
 * character.
 */
final class LongText {
  private static final int PIECE_LENGTH = 1 << 16;

  private final ScalarKind kind;
  private final Limits limits;
  private final List<String> pieces = new ArrayList<>();
  private final Base64Text bytes;
  private long length;

  LongText(ScalarKind kind, Limits limits) {
    this.kind = kind;
    this.limits = limits;
    this.bytes = new Base64Text(limits);
  }

  static boolean takes(ScalarKind kind, int length) {
    return length >= PIECE_LENGTH && kind != ScalarKind.QNAME;
  }

  /** Takes what a buffer holds, and clears it. */
  void drain(TextBuffer text) {
    length += text.length();
    if (length > limits.maxTextLength()) {
      throw Errors.textTooLong(limits);
    }
    if (kind.isNumber() && length - PIECE_LENGTH > limits.maxNumberLength()) {
      throw Errors.numberTooLong(limits);
    }
    if (kind == ScalarKind.BYTES) {
      bytes.write(text.chars(), 0, text.length());
    } else {
      pieces.add(text.toString());
    }
    text.clear();
  }

  Object finish() {
    if (kind == ScalarKind.BYTES) {
      return bytes.finish();
    }
    String text = String.join("", pieces);
    return kind == ScalarKind.STRING ? text : Spelling.XML.read(kind, Cursor.of(text), limits);
  }
}
