package dev.counterpart.formatters.internal.graph;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Nodes that are made when asked for, so that a large array of numbers stays compact. */
public final class LazyNodes extends AbstractList<@Nullable Node> implements RandomAccess {
  private final int size;
  private final IntFunction<Node> source;

  public LazyNodes(int size, IntFunction<Node> source) {
    this.size = size;
    this.source = source;
  }

  @Override
  public Node get(int index) {
    return source.apply(Objects.checkIndex(index, size));
  }

  @Override
  public int size() {
    return size;
  }
}
