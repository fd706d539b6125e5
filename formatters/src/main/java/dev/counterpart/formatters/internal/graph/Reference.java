package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.clr.ClrType;
import org.jspecify.annotations.Nullable;

/** Stands for a node that is elsewhere in the document, before or after. */
public final class Reference extends Node {
  private final String target;

  public Reference(String target) {
    this.target = target;
  }

  public String target() {
    return target;
  }

  @Override
  public @Nullable ClrType type() {
    return null;
  }
}
