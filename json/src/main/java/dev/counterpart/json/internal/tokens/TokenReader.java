package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.internal.text.Base64Text;
import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.versions.JacksonBridge;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.InputCoercionException;

/**
 * Reads one document's tokens, and can look ahead in an object. Whoever reads a value starts at its
 * first token and stops at its last.
 */
public final class TokenReader implements HashGuard.Document {
  /** A scalar that was found ahead. */
  public record Scalar(JsonToken token, String text) {}

  private final JsonParser parser;
  private final Limits limits;

  /** While there is a tape, the current token is on it. */
  private @Nullable Tape tape;

  private int tapeIndex;

  /** How deeply the current token on the tape is nested. The parser itself is further on. */
  private int tapeDepth;

  /** Whether a failure left the parser in the middle of a token. */
  private boolean insideToken;

  /** Whether the current token is to be given again. */
  private boolean repeats;

  private boolean gaveUpLooking;
  private long count;
  private long kept;
  private long keepingFrom = -1;
  private @Nullable ReadObjects references;

  TokenReader(JsonParser parser, Limits limits) {
    this.parser = parser;
    this.limits = limits;
  }

  @Override
  public Limits limits() {
    return limits;
  }

  public JsonToken token() {
    JsonToken token = tape != null ? tape.token(tapeIndex) : parser.currentToken();
    return token == null ? JsonToken.NOT_AVAILABLE : token;
  }

  /** Moves to the next token, which must exist. */
  public JsonToken next() {
    JsonToken token = nextOrNull();
    if (token == null) {
      throw Errors.expected("a JSON value", "the end of the document");
    }
    return token;
  }

  /** Moves to the next token, and returns false at the end of the document. */
  public boolean advance() {
    return nextOrNull() != null;
  }

  private @Nullable JsonToken nextOrNull() {
    count++;
    return (repeats || tape != null) && replay() ? token() : parser.nextToken();
  }

  /** Moves to a name or to the object's end, and says whether it is the name that was expected. */
  public boolean nextIs(@Nullable Name expected) {
    if (repeats || tape != null || expected == null || !expected.plain) {
      return next() == JsonToken.PROPERTY_NAME
          && expected != null
          && text().equals(expected.text());
    }
    count++;
    return parser.nextName(expected.encoded);
  }

  /** Moves to the value of a name if that name is next, and otherwise stays where it is. */
  public boolean nextIsValueOf(NameMatcher name) {
    if (repeats || tape != null) {
      return replayValueOf(name.text());
    }
    repeats = !name.pass(parser);
    count += repeats ? 1 : 2;
    return !repeats;
  }

  private boolean replayValueOf(String name) {
    if (next() == JsonToken.PROPERTY_NAME && text().equals(name)) {
      next();
      return true;
    }
    unread();
    return false;
  }

  /** Moves to the object's end if that is next, and otherwise stays where it is. */
  public boolean takesEnd() {
    repeats = next() != JsonToken.END_OBJECT;
    return !repeats;
  }

  /** Moves to a name and returns it, or to the object's end and returns null. */
  public @Nullable String nextName() {
    return next() == JsonToken.PROPERTY_NAME ? text() : null;
  }

  /** Makes the next move stay at the current token. */
  public void unread() {
    repeats = true;
  }

  private boolean replay() {
    if (repeats) {
      repeats = false;
      return true;
    }
    Tape ahead = Objects.requireNonNull(tape);
    if (++tapeIndex == ahead.size()) {
      tape = null;
      return false;
    }
    JsonToken token = ahead.token(tapeIndex);
    tapeDepth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
    return true;
  }

  /** Returns the current name, string or number as it is spelled. */
  public String text() {
    return tape != null ? tape.text(tapeIndex) : parser.getString();
  }

  /** Returns the same text without making a String. It holds until the next move. */
  public Cursor cursor() {
    if (tape != null) {
      return Cursor.of(text());
    }
    char[] chars = parser.getStringCharacters();
    int length = parser.getStringLength();
    if (length > limits.maxTextLength() && token() == JsonToken.VALUE_STRING) {
      throw Errors.textTooLong(limits);
    }
    // A new one is cheaper than a store into an old one.
    return new Cursor().over(chars, parser.getStringOffset(), length);
  }

  /** Decodes the current string as it is parsed. Its text cannot be had afterwards. */
  public byte[] base64() {
    var decoder = new Base64Text(limits);
    if (tape != null) {
      decoder.write(text().toCharArray(), 0, text().length());
    } else {
      insideToken = true;
      JacksonBridge.copyString(parser, decoder);
      insideToken = false;
    }
    return decoder.finish();
  }

  /** Returns the current number as an int, a long or a double, in {@link Bits}' form. */
  public long numberBits(ScalarKind kind) {
    if (kind != ScalarKind.DOUBLE && tape == null && parser.hasToken(JsonToken.VALUE_NUMBER_INT)) {
      try {
        return kind == ScalarKind.INT32 ? parser.getIntValue() : parser.getLongValue();
      } catch (InputCoercionException outOfRange) {
        return spelledBits(kind);
      }
    }
    return spelledBits(kind);
  }

  private long spelledBits(ScalarKind kind) {
    return Spelling.JSON.readBits(kind, cursor(), limits);
  }

  /** Returns how many objects and arrays are open, including one that the current token starts. */
  public int depth() {
    return tape == null ? parser.streamReadContext().getNestingDepth() : tapeDepth;
  }

  /**
   * Returns an action that skips whatever is left of the value that starts here, after reading it
   * has failed.
   */
  public Runnable skipperOfValue() {
    int outside = depth() - (token().isStructStart() ? 1 : 0);
    long wasKeepingFrom = keepingFrom;
    return () -> {
      repeats = false;
      keepingFrom = wasKeepingFrom;
      while (depth() > outside) {
        next();
      }
    };
  }

  /** Returns whether the reader stands between two tokens, so that it can go on after a failure. */
  public boolean isBetweenTokens() {
    return !insideToken;
  }

  public void skipValue() {
    for (int open = token().isStructStart() ? 1 : 0; open > 0; ) {
      open += next().isStructStart() ? 1 : token().isStructEnd() ? -1 : 0;
    }
  }

  /**
   * Finds the scalar under a name in the rest of the current object, from the name or end that the
   * reader stands at, and stays there.
   *
   * @param needed whether a full buffer is an error; if not, the name is taken to be absent
   */
  public @Nullable Scalar lookAhead(String name, boolean needed) {
    if (tape == null) {
      JsonToken current = token();
      tapeDepth = depth();
      tape = new Tape();
      tapeIndex = 0;
      record(tape, current);
    }
    Tape ahead = tape;
    for (int at = tapeIndex;
        ahead.token(at) == JsonToken.PROPERTY_NAME;
        at = ahead.end(at + 1) + 1) {
      boolean isWanted = ahead.text(at).equals(name);
      while (ahead.end(at + 1) < 0 || (!isWanted && ahead.end(at + 1) + 1 == ahead.size())) {
        if (ahead.size() >= limits.maxBufferedTokens()) {
          gaveUpLooking = true;
          if (needed) {
            throw tooLate(name);
          }
          return null;
        }
        record(ahead, parser.nextToken());
      }
      if (isWanted) {
        return new Scalar(ahead.token(at + 1), ahead.text(at + 1));
      }
    }
    return null;
  }

  /** Returns whether a look ahead may have missed a name because the buffer was full. */
  public boolean gaveUpLooking() {
    return gaveUpLooking;
  }

  public SerializationException tooLate(String name) {
    return Errors.bufferFull("what comes before " + Errors.quote(name), limits);
  }

  /** Reads a value as extension data, to be written back as it is. */
  public Tape capture() {
    var copy = new Tape();
    startKeeping();
    for (int open = 0; ; next()) {
      copy.add(token(), text(), 0);
      checkKept();
      open += token().isStructStart() ? 1 : token().isStructEnd() ? -1 : 0;
      if (open == 0) {
        stopKeeping();
        return copy;
      }
    }
  }

  /**
   * Returns a reader at the first token of a value that was captured. It shares this one's
   * references.
   */
  public TokenReader replaying(Tape value) {
    var replay = new TokenReader(parser, limits);
    replay.tape = value;
    replay.tapeDepth = depth() + (value.token(0).isStructStart() ? 1 : 0);
    replay.references = references();
    return replay;
  }

  /**
   * Counts the current value, and its name, as extension data; returns false if it is inside some.
   */
  public boolean startKeeping() {
    boolean outermost = keepingFrom < 0;
    keepingFrom = outermost ? count - 2 : keepingFrom;
    return outermost;
  }

  public void checkKept() {
    if (keepingFrom >= 0 && kept + count - keepingFrom > limits.maxBufferedTokens()) {
      throw Errors.bufferFull("the extension data", limits);
    }
  }

  public void stopKeeping() {
    checkKept();
    kept += count - keepingFrom;
    keepingFrom = -1;
  }

  @Override
  public ReadObjects references() {
    if (references == null) {
      references = new ReadObjects(limits, () -> count);
    }
    return references;
  }

  /** Starts the counts afresh, for the next of a long run of values. */
  public void startItem(boolean forgetReferences) {
    kept = 0;
    references = forgetReferences ? null : references;
  }

  public void expect(JsonToken wanted, Object type) {
    if (token() != wanted) {
      throw unexpected(
          (wanted == JsonToken.START_ARRAY ? "an array for " : "an object for ") + type);
    }
  }

  public SerializationException unexpected(String expected) {
    return Errors.expected(expected, describeToken());
  }

  public String describeToken() {
    return switch (token()) {
      case START_OBJECT -> "an object";
      case START_ARRAY -> "an array";
      case END_OBJECT -> "the end of the object";
      case END_ARRAY -> "the end of the array";
      case PROPERTY_NAME -> "the name " + Errors.quote(text());
      case VALUE_STRING -> "the string " + Errors.quote(text());
      case NOT_AVAILABLE -> "the end of the document";
      default -> Errors.excerpt(text());
    };
  }

  /** Checks that nothing follows the root value, and hands the parser's buffers back. */
  public void finish() {
    if (advance()) {
      throw unexpected("the end of the document");
    }
    parser.close();
  }

  String position() {
    long place = tape != null ? tape.place(tapeIndex) : place();
    return JsonErrors.describe((int) (place >> 32), (int) place);
  }

  private void record(Tape target, JsonToken recorded) {
    target.add(recorded, parser.getString(), place());
  }

  private long place() {
    TokenStreamLocation at =
        parser.hasCurrentToken() ? parser.currentTokenLocation() : parser.currentLocation();
    return (long) at.getLineNr() << 32 | Math.max(at.getColumnNr(), 1);
  }
}
