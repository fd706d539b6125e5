package dev.counterpart.benchmarks;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;

/**
 * Our own scalars straight from and to a parser's buffers, for the code that is written on tokens.
 */
final class Spelled {
  private final Cursor cursor = new Cursor();
  private final TextBuffer text = new TextBuffer();

  Object read(ScalarKind kind, char[] chars, int offset, int length) {
    return Spelling.XML.read(kind, cursor.over(chars, offset, length), Limits.DEFAULT);
  }

  TextBuffer gathered() {
    return text.clear();
  }

  TextBuffer write(ScalarKind kind, Object value, String quote) {
    Spelling.XML.write(kind, value, Limits.DEFAULT, text.clear().append(quote));
    return text.append(quote);
  }
}
