package dev.counterpart.json.internal.tokens;

import java.util.Arrays;
import tools.jackson.core.JsonToken;

/**
 * Tokens that were read ahead. Each bracket knows its partner, so that passing over a value costs
 * nothing however often it is done.
 */
public final class Tape {
  private static final int OPEN = -1;

  private JsonToken[] tokens = new JsonToken[8];
  private String[] texts = new String[8];
  private int[] ends = new int[8];
  private long[] places = new long[8];
  private int size;

  /** The innermost bracket that is still open. Its slot in ends leads to the next one out. */
  private int innermost = OPEN;

  void add(JsonToken token, String text, long place) {
    if (size == tokens.length) {
      tokens = Arrays.copyOf(tokens, size * 2);
      texts = Arrays.copyOf(texts, size * 2);
      ends = Arrays.copyOf(ends, size * 2);
      places = Arrays.copyOf(places, size * 2);
    }
    tokens[size] = token;
    texts[size] = text;
    places[size] = place;
    ends[size] = size;
    if (token.isStructStart()) {
      ends[size] = -2 - innermost;
      innermost = size;
    } else if (token.isStructEnd() && innermost != OPEN) {
      int opener = innermost;
      innermost = -2 - ends[opener];
      ends[opener] = size;
    }
    size++;
  }

  int size() {
    return size;
  }

  JsonToken token(int index) {
    return tokens[index];
  }

  String text(int index) {
    return texts[index];
  }

  long place(int index) {
    return places[index];
  }

  /** Returns the last token of the value that starts at an index; negative if it has not come. */
  int end(int index) {
    return index < size ? ends[index] : OPEN;
  }
}
