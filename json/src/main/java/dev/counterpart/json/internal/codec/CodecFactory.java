package dev.counterpart.json.internal.codec;

import dev.counterpart.core.model.DataType;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A user's converter, or factory of them, as planning asks it. */
@FunctionalInterface
public interface CodecFactory {
  /**
   * Returns a codec for a type, or null to decline.
   *
   * @param next plans the codec that the type would otherwise have
   */
  @Nullable Codec create(DataType type, CodecPlanner planner, Supplier<Codec> next);
}
