package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.text.Errors;
import org.jspecify.annotations.Nullable;

/** A value in a formatter's document, before it has a Java type. Null stands for itself. */
public abstract sealed class Node permits ScalarNode, TextNode, ObjectNode, ArrayNode, Reference {
  private @Nullable String id;
  private @Nullable Object position;

  /** Returns the id by which others may refer to this, or null. */
  public final @Nullable String id() {
    return id;
  }

  /** Returns the type that the document states, or null where it leaves that to the reader. */
  public abstract @Nullable ClrType type();

  /** Notes where this starts, as something whose text says so. */
  public final void startsAt(Object place) {
    position = place;
  }

  final void identify(String given) {
    id = given;
  }

  final @Nullable Object position() {
    return position;
  }

  /** Describes a node for an error. */
  static String describe(@Nullable Node node) {
    if (node instanceof TextNode text) {
      return "the text " + Errors.quote(text.text());
    }
    ClrType type = node == null ? null : node.type();
    return node == null
        ? "null"
        : type == null ? "an object" : "the type " + Errors.abridged(type.toString());
  }
}
