package dev.counterpart.wcf.internal.message;

import dev.counterpart.core.SerializationException;
import dev.counterpart.wcf.internal.contract.Part;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Adds the name of a part to an error, whose path starts inside that part. */
final class PartErrors {
  private PartErrors() {}

  static <T extends @Nullable Object> T naming(Part part, Supplier<T> work) {
    try {
      return work.get();
    } catch (SerializationException e) {
      throw new SerializationException(
          "In the element \"" + part.name().getLocalPart() + "\": " + e.getMessage(),
          e.path(),
          e.getCause());
    }
  }
}
