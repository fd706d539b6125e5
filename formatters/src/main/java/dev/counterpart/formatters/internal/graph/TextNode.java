package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.clr.ClrType;
import org.jspecify.annotations.Nullable;

/** An element with no elements in it, whose meaning depends on its type. */
public final class TextNode extends Node {
  private final @Nullable ClrType type;
  private final String text;

  public TextNode(@Nullable ClrType type, String text) {
    this.type = type;
    this.text = text;
  }

  public String text() {
    return text;
  }

  @Override
  public @Nullable ClrType type() {
    return type;
  }
}
