package dev.counterpart.json.internal.tokens;

import java.io.IOException;
import java.io.Reader;

/** Turns .NET's bare {@code INF} into {@code +INF}, which Jackson reads. Strings are left alone. */
final class InfinityBridge extends Reader {
  private final Reader source;
  private final char[] buffer = new char[2048];
  private int at;
  private int end;
  private boolean inString;
  private char previous;

  InfinityBridge(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (at == end) {
      int count = source.read(buffer);
      if (count < 0) {
        return -1;
      }
      at = 0;
      end = count;
    }
    int out = offset;
    while (at < end && out < offset + length) {
      boolean needsSign = !inString && buffer[at] == 'I' && previous != '-' && previous != '+';
      char c = needsSign ? '+' : buffer[at++];
      boolean escaped = inString && previous == '\\';
      inString ^= c == '"' && !escaped;
      previous = escaped ? ' ' : c;
      target[out++] = c;
    }
    return out - offset;
  }

  /** The caller's source stays open. */
  @Override
  public void close() {}
}
