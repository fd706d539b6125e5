package dev.counterpart.core.internal.plan;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.messages.Excerpts;
import dev.counterpart.core.internal.text.Errors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A failure on its way out of a plan, gathering its path as it goes: success pays for no path. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;
  private static final int STEPS_SHOWN = 12;

  /** From the value at fault outward. */
  private final transient List<String> steps = new ArrayList<>();

  /** How many steps from the root the path may have. */
  private final int reach;

  private boolean unknownType;

  Fault(Throwable problem, int reach) {
    super(null, problem, false, false);
    this.reach = reach;
  }

  /** Marks the error for a type that the program has not declared, which a reader may pass over. */
  public static Fault ofUnknownType(SerializationException problem) {
    var fault = new Fault(problem, Integer.MAX_VALUE);
    fault.unknownType = true;
    return fault;
  }

  /** Returns the error that {@link #ofUnknownType} marked, or null for any other failure. */
  public static @Nullable SerializationException unknownTypeIn(RuntimeException e) {
    return e instanceof Fault fault && fault.unknownType
        ? (SerializationException) e.getCause()
        : null;
  }

  public static Fault inMember(RuntimeException e, String name) {
    boolean plain =
        !name.isEmpty()
            && name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_' || c == '$');
    return in(e, plain ? "." + Errors.excerpt(name) : "['" + Errors.excerpt(name) + "']");
  }

  public static Fault inItem(RuntimeException e, long index) {
    return in(e, "[" + index + "]");
  }

  /** For a map that is written as a list of pairs. */
  public static Fault inEntry(RuntimeException e, long index, @Nullable String part) {
    return in(e, "[" + index + "]" + (part == null ? "" : "." + part));
  }

  private static Fault in(RuntimeException e, String step) {
    Fault fault = e instanceof Fault known ? known : new Fault(e, Integer.MAX_VALUE);
    fault.steps.add(step);
    return fault;
  }

  /** Returns what first went wrong. */
  public static Throwable problemOf(Throwable thrown) {
    return thrown instanceof Fault && thrown.getCause() != null ? thrown.getCause() : thrown;
  }

  /**
   * Returns the exception for a serializer to throw.
   *
   * @param problem what went wrong, in our own terms if it came from a parser
   * @param position where the reader stands, or null when writing
   */
  public static RuntimeException report(
      Throwable thrown, Throwable problem, @Nullable String position) {
    if (problem instanceof IOException failure) {
      return new UncheckedIOException(failure);
    }
    if (problem instanceof UncheckedIOException || problem instanceof InvalidContractException) {
      return (RuntimeException) problem;
    }
    List<String> steps = new ArrayList<>(thrown instanceof Fault fault ? fault.steps : List.of());
    Collections.reverse(steps);
    if (thrown instanceof Fault fault && fault.reach < steps.size()) {
      steps = steps.subList(0, fault.reach);
    }
    String path = "$" + String.join("", steps);
    String shown =
        steps.size() <= 2 * STEPS_SHOWN
            ? path
            : "$"
                + String.join("", steps.subList(0, STEPS_SHOWN))
                + " ... "
                + String.join("", steps.subList(steps.size() - STEPS_SHOWN, steps.size()));
    String message =
        "At " + shown + (position == null ? "" : " (" + position + ")") + ": " + describe(problem);
    return new SerializationException(
        message,
        path,
        problem instanceof SerializationException
            ? problem.getCause()
            : problem instanceof StackOverflowError ? null : problem);
  }

  private static String describe(Throwable problem) {
    if (problem instanceof StackOverflowError) {
      return "the nesting is too deep for this thread's stack, or a hash code or callback recurses without end; lower Limits.maxDepth, or use a larger stack";
    }
    if (!(problem instanceof SerializationException)) {
      return Errors.abridged(problem.toString());
    }
    String message = Excerpts.ofWholeMessage(problem.getMessage());
    boolean advisesOnlyAnAnnotation =
        message.matches(".*;.* @[A-Z].*") && !message.matches(".*;.*(option|[Ss]etting|mix-in).*");
    return advisesOnlyAnAnnotation
        ? message + " (or use a mix-in, if you cannot edit the type)"
        : message;
  }
}
