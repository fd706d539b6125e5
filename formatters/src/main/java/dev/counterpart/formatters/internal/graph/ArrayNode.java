package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.clr.ClrType;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array of any shape. Its items are in one run, the last index changing fastest. */
public final class ArrayNode extends Node {
  private final ClrType itemType;
  private final ClrType type;
  private final List<Integer> lengths;
  private final List<Integer> lowerBounds;
  private final List<@Nullable Node> items;

  /** Makes an array of one dimension. The list may still be filled afterwards. */
  public ArrayNode(ClrType itemType, List<@Nullable Node> items) {
    this(itemType, itemType.array(1), List.of(), List.of(), items);
  }

  /**
   * Makes an array of any shape.
   *
   * @param lowerBounds empty if every index starts at zero
   */
  public ArrayNode(
      ClrType itemType,
      List<Integer> lengths,
      List<Integer> lowerBounds,
      List<@Nullable Node> items) {
    this(itemType, itemType.array(lengths.size()), lengths, lowerBounds, items);
  }

  private ArrayNode(
      ClrType itemType,
      ClrType type,
      List<Integer> lengths,
      List<Integer> lowerBounds,
      List<@Nullable Node> items) {
    this.itemType = itemType;
    this.type = type;
    this.lengths = lengths;
    this.lowerBounds = lowerBounds;
    this.items = items;
  }

  public ClrType itemType() {
    return itemType;
  }

  @Override
  public ClrType type() {
    return type;
  }

  public List<Integer> lengths() {
    return lengths.isEmpty() ? List.of(items.size()) : lengths;
  }

  public List<Integer> lowerBounds() {
    return lowerBounds.isEmpty() ? Collections.nCopies(lengths().size(), 0) : lowerBounds;
  }

  public List<@Nullable Node> items() {
    return items;
  }

  /** Returns what the first index selects: items, or with more dimensions, arrays of one less. */
  List<@Nullable Node> rows() {
    if (lengths.size() < 2) {
      return items;
    }
    List<Integer> rest = lengths.subList(1, lengths.size());
    ClrType rowType = itemType.array(rest.size());
    int width = lengths.get(0) == 0 ? 0 : items.size() / lengths.get(0);
    return new LazyNodes(
        lengths.get(0),
        row ->
            new ArrayNode(
                itemType, rowType, rest, List.of(), items.subList(row * width, (row + 1) * width)));
  }
}
