package dev.counterpart.json;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.json.internal.codec.Codec;
import dev.counterpart.json.internal.codec.Codecs;
import dev.counterpart.json.internal.tokens.TokenReader;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * The tokens of one value, for a {@link JsonValueConverter}. A token of another kind than the one
 * asked for is a {@link SerializationException}, and so is any other error in the document.
 *
 * <p>A converter may catch that exception and go on. A token of the wrong kind is then still next,
 * and a value that failed to convert has been skipped. After malformed JSON or an I/O failure,
 * reading fails whatever the converter does.
 */
public final class JsonReader {
  /** The kinds of token. */
  public enum Token {
    /** An opening brace. */
    BEGIN_OBJECT,
    /** A closing brace. */
    END_OBJECT,
    /** An opening bracket. */
    BEGIN_ARRAY,
    /** A closing bracket. */
    END_ARRAY,
    /** A property's name. */
    NAME,
    /** A string. */
    STRING,
    /** A number. */
    NUMBER,
    /** True or false. */
    BOOLEAN,
    /** Null. */
    NULL
  }

  final ConverterFailures failures;
  private final TokenReader in;
  private final Codecs codecs;
  private boolean taken;
  private int depth;

  /** Skips the rest of a value that failed. It waits, so that an error still has its position. */
  private @Nullable Runnable pendingSkip;

  JsonReader(TokenReader in, Codecs codecs) {
    this.in = in;
    this.codecs = codecs;
    this.failures = new ConverterFailures(codecs.syntax());
  }

  /** Returns the kind of the next token, without taking it. */
  public Token peek() {
    recover();
    if (isDone()) {
      throw new SerializationException("a converter read past the end of its value");
    } else if (taken) {
      guarded(in::next);
      taken = false;
    }
    return switch (in.token()) {
      case START_OBJECT -> Token.BEGIN_OBJECT;
      case END_OBJECT -> Token.END_OBJECT;
      case START_ARRAY -> Token.BEGIN_ARRAY;
      case END_ARRAY -> Token.END_ARRAY;
      case PROPERTY_NAME -> Token.NAME;
      case VALUE_STRING -> Token.STRING;
      case VALUE_TRUE, VALUE_FALSE -> Token.BOOLEAN;
      case VALUE_NULL -> Token.NULL;
      default -> Token.NUMBER;
    };
  }

  /** Returns whether the current object or array has more in it. */
  public boolean hasNext() {
    return peek() != Token.END_OBJECT && peek() != Token.END_ARRAY;
  }

  /** Takes an opening brace. */
  public void beginObject() {
    take(Token.BEGIN_OBJECT, "an object");
    depth++;
  }

  /** Takes a closing brace. */
  public void endObject() {
    take(Token.END_OBJECT, "the end of the object");
    depth--;
  }

  /** Takes an opening bracket. */
  public void beginArray() {
    take(Token.BEGIN_ARRAY, "an array");
    depth++;
  }

  /** Takes a closing bracket. */
  public void endArray() {
    take(Token.END_ARRAY, "the end of the array");
    depth--;
  }

  /** Takes a property's name. */
  public String nextName() {
    take(Token.NAME, "a name");
    return in.text();
  }

  /** Takes a string. */
  public String nextString() {
    take(Token.STRING, "a string");
    return guarded(in::text);
  }

  /** Takes true or false. */
  public boolean nextBoolean() {
    take(Token.BOOLEAN, "true or false");
    return in.token() == JsonToken.VALUE_TRUE;
  }

  /** Takes a whole number that fits an int. */
  public int nextInt() {
    return (Integer) nextNumber(ScalarKind.INT32);
  }

  /** Takes a whole number that fits a long. */
  public long nextLong() {
    return (Long) nextNumber(ScalarKind.INT64);
  }

  /** Takes a number, as the nearest double. */
  public double nextDouble() {
    return (Double) nextNumber(ScalarKind.DOUBLE);
  }

  /** Takes a number, with all its digits. */
  public BigDecimal nextDecimal() {
    return (BigDecimal) nextNumber(ScalarKind.DECIMAL);
  }

  /** Takes null. */
  public void nextNull() {
    take(Token.NULL, "null");
  }

  /** Takes a whole value as the serializer would read it. */
  public <T> @Nullable T nextValue(Class<T> type) {
    return nextValue(TypeToken.of(type));
  }

  /** Takes a whole value of a generic type as the serializer would read it. */
  @SuppressWarnings("unchecked") // The codec was planned for T.
  public <T> @Nullable T nextValue(TypeToken<T> type) {
    Objects.requireNonNull(type, "type");
    return (T) nextValue(codecs.forPart(DataType.of(type), true));
  }

  /** Passes over a whole value. */
  public void skipValue() {
    takeValue();
    pendingSkip = in.skipperOfValue();
    recover();
  }

  @Nullable Object nextValue(Codec codec) {
    takeValue();
    Runnable skipper = in.skipperOfValue();
    try {
      return codec.readOrNull(in);
    } catch (RuntimeException e) {
      pendingSkip = skipper;
      throw failures.record(e, in.isBetweenTokens());
    }
  }

  /** Ends the converter's call, and returns whether it took its whole value. */
  boolean finish() {
    recover();
    return isDone();
  }

  private void recover() {
    failures.requireNoneFatal();
    Runnable skip = pendingSkip;
    pendingSkip = null;
    try {
      if (skip != null) {
        skip.run();
      }
    } catch (RuntimeException e) {
      throw failures.record(e, false);
    }
  }

  private <R> R guarded(Supplier<R> step) {
    try {
      return step.get();
    } catch (RuntimeException e) {
      throw failures.record(e, false);
    }
  }

  private boolean isDone() {
    return taken && depth == 0;
  }

  private Object nextNumber(ScalarKind kind) {
    take(Token.NUMBER, "a number");
    return Spelling.JSON.read(kind, guarded(in::cursor), in.limits());
  }

  private void takeValue() {
    if (!hasNext() || peek() == Token.NAME) {
      throw in.unexpected("a value");
    }
    taken = true;
  }

  private void take(Token wanted, String description) {
    if (peek() != wanted) {
      throw guarded(() -> in.unexpected(description));
    }
    taken = true;
  }
}
