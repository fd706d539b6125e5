package dev.counterpart.core.internal.plan;

import dev.counterpart.core.internal.text.Bits;
import org.jspecify.annotations.Nullable;

/**
 * A format's way to read one member where it is expected. Implement it with a record, whose fields
 * the JIT takes for constants.
 *
 * @param <I> the state of one document
 */
public interface MemberReader<I> {
  /** Takes the member's name if it comes next, and otherwise nothing. */
  boolean isNext(I in);

  @Nullable Object read(I in);

  /**
   * Returns whether the member is one of {@link Bits}' primitives and {@link #readBits} may be
   * used.
   */
  boolean givesBits();

  /** Returns the bits of what {@link #read} would. */
  long readBits(I in);
}
