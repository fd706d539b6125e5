package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The nodes of a document that is being read, by their ids and within limits. */
public final class Graph {
  private static final int MOST_DIMENSIONS = 32;

  private final Limits limits;
  private final Map<String, Node> nodes = new LinkedHashMap<>();

  /** The ids that have been referred to ahead of their objects. */
  private final Set<String> awaited = new HashSet<>();

  private @Nullable Node root;
  private long implied;

  public Graph(Limits limits) {
    this.limits = limits;
  }

  public void define(String id, Node node) {
    if (nodes.putIfAbsent(id, node) != null) {
      throw Errors.twice("id", id);
    }
    awaited.remove(id);
    checkCount();
    node.identify(id);
  }

  public Reference referTo(String id) {
    if (!nodes.containsKey(id)) {
      awaited.add(id);
      checkCount();
    }
    return new Reference(id);
  }

  /** Appends nulls that the document only counts. A few bytes could otherwise fill the heap. */
  public void addNulls(List<@Nullable Node> values, int count) {
    imply(count);
    values.addAll(Collections.nCopies(count, null));
  }

  /** Returns the number of items in an array with the given lengths. */
  public int sizeOf(List<Integer> lengths) {
    requireRank(lengths.size());
    long size = 1;
    for (int length : lengths) {
      if (length == 0 && size > 1) {
        // These rows are empty, so no bytes stand for them.
        imply(size * lengths.size());
      }
      size *= length;
      if (length < 0 || size > Integer.MAX_VALUE) {
        throw Errors.expected(
            "an array of 0 to " + Integer.MAX_VALUE + " items", "the lengths " + lengths);
      }
    }
    return (int) size;
  }

  public static void requireRank(int rank) {
    if (rank < 1 || rank > MOST_DIMENSIONS) {
      throw Errors.expected(
          "an array of 1 to " + MOST_DIMENSIONS + " dimensions", Integer.toString(rank));
    }
  }

  /** Ends the document, in which every reference must now have its object. */
  public void complete(Node first) {
    awaited.forEach(id -> resolve(new Reference(id)));
    root = resolve(first);
  }

  public Node root() {
    return Objects.requireNonNull(root);
  }

  /** Returns the nodes that have ids, in the document's order. */
  public Collection<Node> nodes() {
    return nodes.values();
  }

  /** Returns what a reference stands for, and anything else as it is. */
  public @Nullable Node resolve(@Nullable Node node) {
    if (!(node instanceof Reference reference)) {
      return node;
    }
    Node target = nodes.get(reference.target());
    if (target == null) {
      throw new SerializationException(
          "the reference "
              + Errors.quote(reference.target())
              + " is dangling: no object has that id");
    }
    return target;
  }

  private void checkCount() {
    if (nodes.size() + awaited.size() > limits.maxReferences()) {
      throw Errors.limit(
          "the number of objects with an id", "maxReferences", limits.maxReferences());
    }
  }

  private void imply(long count) {
    implied += count;
    if (implied > limits.maxReferences()) {
      throw Errors.limit(
          "the number of nulls and empty rows that are only counted",
          "maxReferences",
          limits.maxReferences());
    }
  }
}
