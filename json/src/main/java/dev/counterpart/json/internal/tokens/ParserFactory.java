package dev.counterpart.json.internal.tokens;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonFactory;

/**
 * Holds Jackson's factory, and replaces it before its table of names grows large.
 *
 * <p>Jackson remembers the names of earlier documents. It bounds the number of names but not their
 * length, so documents with long names could otherwise fill the heap.
 */
final class ParserFactory {
  /** With Jackson's own bound, this keeps a table within a few megabytes. */
  private static final long MAX_REMEMBERED_CHARS = 250_000;

  /** Jackson's bound on the number of names is enough for names up to this length. */
  private static final int SHORT_NAME = 32;

  private final Function<ParserFactory, JsonFactory> create;
  private final AtomicLong rememberedChars = new AtomicLong();
  private volatile @Nullable JsonFactory current;

  /**
   * @param create makes a factory, whose parsers must report names to the holder that is passed
   */
  ParserFactory(Function<ParserFactory, JsonFactory> create) {
    this.create = create;
  }

  /** Returns the factory for the next document. A race only creates one twice. */
  JsonFactory get() {
    JsonFactory factory = current;
    if (factory == null) {
      factory = create.apply(this);
      current = factory;
    }
    return factory;
  }

  /** Counts a name that may have been added to the table. */
  void countName(int length) {
    if (length > SHORT_NAME && rememberedChars.addAndGet(length) > MAX_REMEMBERED_CHARS) {
      rememberedChars.set(0);
      current = null;
    }
  }
}
