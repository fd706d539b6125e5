package dev.counterpart.core.internal.plan;

import dev.counterpart.core.internal.text.Bits;
import dev.counterpart.core.model.Member;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A format's way to write one member. Implement it with a record, whose fields the JIT takes for
 * constants.
 *
 * @param <O> the state of one document
 */
public interface MemberWriter<O> {
  Member member();

  /** Returns the member's step in a path. */
  String name();

  void write(O out, @Nullable Object value);

  /**
   * Returns whether the member is one of {@link Bits}' primitives and {@link #writeBits} may be
   * used.
   */
  default boolean takesBits() {
    return false;
  }

  /** Writes what {@link #write} would for the boxed value. */
  default void writeBits(O out, long bits) {
    write(out, Bits.box(Objects.requireNonNull(Bits.kindOf(member().type())), bits));
  }
}
