package dev.counterpart.xml.internal.text;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the names, tags, comments and processing instructions on their way to Woodstox, which
 * holds each whole, however long. Text and CDATA come from it in pieces, and are counted later.
 */
final class MarkupGuard extends Reader {
  private enum State {
    TEXT,
    ENTITY,
    /** After {@code <}. */
    OPENED,
    /** After {@code <!}. */
    BANG,
    TAG,
    QUOTED,
    TARGET,
    INSTRUCTION,
    COMMENT,
    CDATA
  }

  /** The length of {@code <!---->}. */
  private static final int SHORTEST_COMMENT = 7;

  private final Reader source;
  private final Limits limits;
  private State state = State.TEXT;
  private char quote;
  private int nameLength;
  private long markupLength;

  /** How many of the characters that come before a closing bracket have just been seen. */
  private int closers;

  private @Nullable SerializationException fault;

  MarkupGuard(Reader source, Limits limits) {
    this.source = source;
    this.limits = limits;
  }

  static SerializationException foundDtd() {
    return new SerializationException(
        "found a DTD or an entity, which are never read; remove the DOCTYPE");
  }

  /** What comes before a fault is delivered first, so that the parser reaches its place. */
  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    int count = fault == null ? source.read(target, offset, length) : 0;
    int sound = count <= 0 ? count : scan(target, offset, offset + count) - offset;
    if (fault != null && sound == 0) {
      throw fault;
    }
    return sound;
  }

  /** Returns the index of the first character past a limit, or the end. */
  private int scan(char[] chars, int from, int end) {
    int longestName = limits.maxNameLength();
    int longestMarkup = limits.maxMarkupLength();
    for (int i = skipOrdinary(chars, from, end); i < end; i++) {
      char c = chars[i];
      if (state == State.TEXT) {
        if (c == '<' || c == '&') {
          state = c == '<' ? State.OPENED : State.ENTITY;
          markupLength = 1;
          nameLength = 0;
          closers = 0;
        }
        continue;
      }
      markupLength = state == State.CDATA ? 0 : markupLength + 1;
      if (state == State.TAG && c > '>') {
        nameLength++;
      } else {
        state = after(c);
      }
      if (nameLength > longestName) {
        fault = Errors.nameTooLong(limits);
      } else if (markupLength > longestMarkup) {
        fault =
            Errors.limit(
                "the length of a tag, comment or processing instruction",
                "maxMarkupLength",
                longestMarkup);
      }
      if (fault != null) {
        return i;
      }
    }
    return end;
  }

  /**
   * Passes plain tags and text that are too short to reach a limit, and returns where the last tag
   * starts. There each {@code <} opens markup, or else Woodstox refuses it.
   */
  private int skipOrdinary(char[] chars, int from, int end) {
    boolean inTextOrTag =
        state == State.TEXT || state == State.TAG || state == State.QUOTED || state == State.ENTITY;
    long count = (long) end - from;
    if (!inTextOrTag
        || nameLength + count > limits.maxNameLength()
        || markupLength + count > limits.maxMarkupLength()) {
      return from;
    }
    int stop = from + 1;
    for (; stop < end; stop++) {
      char c = chars[stop];
      if ((c == '!' || c == '?') && chars[stop - 1] == '<') {
        break;
      }
    }
    for (int last = stop - 1; last >= from; last--) {
      if (chars[last] == '<') {
        state = State.TEXT;
        return last;
      }
    }
    return from;
  }

  private State after(char c) {
    return switch (state) {
      case TEXT -> State.TEXT;
      case ENTITY -> {
        nameLength += c == ';' ? 0 : 1;
        yield c == ';' ? State.TEXT : State.ENTITY;
      }
      case OPENED -> c == '!' ? State.BANG : c == '?' ? State.TARGET : inTag(c);
      case BANG -> {
        fault = c == 'D' ? foundDtd() : null;
        yield c == '[' ? State.CDATA : State.COMMENT;
      }
      case TAG -> inTag(c);
      case QUOTED -> c == quote ? State.TAG : State.QUOTED;
      case TARGET -> {
        nameLength = c > ' ' && c != '?' ? nameLength + 1 : 0;
        closers = c == '?' ? 1 : 0;
        yield nameLength > 0 ? State.TARGET : State.INSTRUCTION;
      }
      case INSTRUCTION -> closes(c, '?', 1) ? State.TEXT : State.INSTRUCTION;
      case COMMENT ->
          closes(c, '-', 2) && markupLength >= SHORTEST_COMMENT ? State.TEXT : State.COMMENT;
      case CDATA -> closes(c, ']', 2) ? State.TEXT : State.CDATA;
    };
  }

  private State inTag(char c) {
    boolean quotes = c == '"' || c == '\'';
    boolean endsName = quotes || c <= ' ' || c == ':' || c == '=' || c == '/' || c == '>';
    nameLength = endsName ? 0 : nameLength + 1;
    quote = c;
    return quotes ? State.QUOTED : c == '>' ? State.TEXT : State.TAG;
  }

  private boolean closes(char c, char closer, int needed) {
    boolean closes = c == '>' && closers == needed;
    closers = c == closer ? Math.min(closers + 1, needed) : 0;
    return closes;
  }

  /** The caller's source stays open. */
  @Override
  public void close() {}
}
