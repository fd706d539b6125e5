package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Holds back the work that needs whole objects until the cycle that they are in has been read, as
 * .NET does. Outside cycles nothing waits. This is Tarjan's way to find strongly connected parts.
 */
final class Cycles {
  /** The reach of a value that leads to no unfinished object. */
  static final int NONE = Integer.MAX_VALUE;

  /** How much was open, and how much was waiting, when an object was entered. */
  record Mark(int open, int fills, int callbacks) {}

  private final Limits limits;
  private final List<Node> open = new ArrayList<>();
  private final IdentityHashMap<Node, Integer> indexes = new IdentityHashMap<>();
  private final List<Runnable> fills = new ArrayList<>();
  private final List<Runnable> callbacks = new ArrayList<>();

  Cycles(Limits limits) {
    this.limits = limits;
  }

  Mark enter(Node node) {
    var mark = new Mark(open.size(), fills.size(), callbacks.size());
    if (node.id() != null) {
      indexes.put(node, open.size());
      open.add(node);
    }
    return mark;
  }

  /** Returns the reach of a reference to a node that was entered before. */
  int reachOf(Node node) {
    return indexes.getOrDefault(node, NONE);
  }

  /** Puts off the filling of a set or a map, whose hash codes may not be final yet. */
  void fillLater(Runnable fill) {
    fills.add(fill);
  }

  void callLater(Runnable callback) {
    callbacks.add(callback);
  }

  /**
   * Ends an object, does what waited for it, and returns what is left of its reach.
   *
   * @param heaviest the weight of the heaviest object in its cycle, which any waiting key may hash
   */
  int leave(Mark mark, int reach, long heaviest) {
    if (reach < mark.open) {
      return reach;
    }
    if (fills.size() > mark.fills && heaviest > limits.maxHashedValues()) {
      throw Errors.limit(
          "what a set item or map key in a cycle stands for",
          "maxHashedValues",
          limits.maxHashedValues());
    }
    while (open.size() > mark.open) {
      indexes.remove(open.remove(open.size() - 1));
    }
    run(fills.subList(mark.fills, fills.size()));
    run(callbacks.subList(mark.callbacks, callbacks.size()));
    return NONE;
  }

  private static void run(List<Runnable> waiting) {
    waiting.forEach(Runnable::run);
    waiting.clear();
  }
}
