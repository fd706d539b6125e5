package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Decides which nodes are written in place, and queues the others to follow at the top level. */
public final class Placement {
  /** A struct cannot hold itself, so an object that is deeper than this is of a class. */
  private static final int DEEPEST_STRUCT = 32;

  /** An object in place may still have a Guid or an enum in it. */
  private static final int LEVELS_RESERVED = 2;

  private final Limits limits;
  private final Queue<Node> queue = new ArrayDeque<>();
  private int depth;

  public Placement(Node root, Limits limits) {
    this.limits = limits;
    queue.add(root);
  }

  /** Returns the next node for the top level, or null. */
  public @Nullable Node next() {
    return queue.poll();
  }

  /** Returns the id to refer to in place of a member or an item, or null to write it here. */
  public @Nullable String referenceTo(Node node) {
    if (node instanceof Reference reference) {
      return reference.target();
    }
    boolean isText = node instanceof ScalarNode scalar && scalar.kind() == ScalarKind.STRING;
    boolean embeds =
        node instanceof ObjectNode object
            && object.mayBeStruct()
            && depth < Math.min(DEEPEST_STRUCT, limits.maxDepth() - LEVELS_RESERVED);
    if (node.id() == null || isText || embeds) {
      return null;
    }
    queue.add(node);
    return node.id();
  }

  public void enter() {
    if (++depth > limits.maxDepth()) {
      throw Errors.tooDeep(limits);
    }
  }

  public void leave() {
    depth--;
  }
}
