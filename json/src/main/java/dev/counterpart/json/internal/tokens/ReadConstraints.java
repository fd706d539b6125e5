package dev.counterpart.json.internal.tokens;

import dev.counterpart.core.Limits;
import java.util.function.IntConsumer;
import tools.jackson.core.StreamReadConstraints;

/**
 * Our limits in Jackson's form. Jackson checks a name's length only when the name is new to its
 * table, so this is also where new names are counted, at no cost to the others.
 */
final class ReadConstraints extends StreamReadConstraints {
  private static final long serialVersionUID = 1;
  private static final long UNLIMITED = -1;

  private final transient IntConsumer onNewName;

  ReadConstraints(Limits limits, IntConsumer onNewName) {
    super(
        limits.maxDepth(),
        UNLIMITED,
        UNLIMITED,
        limits.maxNumberLength(),
        limits.maxTextLength(),
        limits.maxNameLength());
    this.onNewName = onNewName;
  }

  @Override
  public void validateNameLength(int length) {
    super.validateNameLength(length);
    onNewName.accept(length);
  }
}
