package dev.counterpart.core.internal.cache;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Holds a parser library's factory, and replaces it before its table of names grows large.
 *
 * <p>Jackson and Woodstox remember the names of earlier documents. They bound the number of names
 * but not their length, so documents with long names could otherwise fill the heap.
 *
 * @param <F> the library's factory
 */
public final class ParserFactory<F> {
  /** With the libraries' own bounds, this keeps a table within a few megabytes. */
  private static final long MAX_REMEMBERED_CHARS = 250_000;

  /** The libraries' bound on the number of names is enough for names up to this length. */
  private static final int SHORT_NAME = 32;

  private final Function<ParserFactory<F>, F> create;
  private final AtomicLong rememberedChars = new AtomicLong();
  private volatile @Nullable F current;

  /**
   * @param create makes a factory, whose parsers must report names to the holder that is passed
   */
  public ParserFactory(Function<ParserFactory<F>, F> create) {
    this.create = create;
  }

  /** Returns the factory for the next document. A race only creates one twice. */
  public F get() {
    F factory = current;
    if (factory == null) {
      factory = create.apply(this);
      current = factory;
    }
    return factory;
  }

  /** Counts a name that may have been added to the table. */
  public void countName(int length) {
    if (length > SHORT_NAME && rememberedChars.addAndGet(length) > MAX_REMEMBERED_CHARS) {
      rememberedChars.set(0);
      current = null;
    }
  }
}
