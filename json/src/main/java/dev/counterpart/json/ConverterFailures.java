package dev.counterpart.json;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.json.internal.tokens.Syntax;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * The failures that one call of a converter has met. The converter sees each as a public exception,
 * and may catch it. If the document cannot go on from there, the failure is thrown again.
 */
final class ConverterFailures {
  private final Syntax syntax;
  private @Nullable RuntimeException original;
  private @Nullable RuntimeException shown;
  private boolean fatal;

  ConverterFailures(Syntax syntax) {
    this.syntax = syntax;
  }

  /**
   * Notes a failure, and returns the exception to throw at the converter.
   *
   * @param recoverable whether the document can go on, provided that the parser, the generator and
   *     the stream are sound
   */
  RuntimeException record(RuntimeException failure, boolean recoverable) {
    Throwable problem = Fault.problemOf(failure);
    fatal =
        !recoverable
            || problem instanceof JacksonException
            || problem instanceof UncheckedIOException;
    original = failure;
    shown = failure instanceof SerializationException ? failure : syntax.report(failure, null);
    return shown;
  }

  /** Throws the last failure at the converter again, if the document cannot go on after it. */
  void requireNoneFatal() {
    if (fatal) {
      throw Objects.requireNonNull(shown);
    }
  }

  /**
   * Returns what to pass on for an exception from the converter: the original, which has the path,
   * if it is one of ours.
   */
  @SuppressWarnings("ReferenceEquality") // Only that very exception stands for the original.
  RuntimeException passOn(RuntimeException thrown) {
    return thrown == shown ? Objects.requireNonNull(original) : thrown;
  }
}
