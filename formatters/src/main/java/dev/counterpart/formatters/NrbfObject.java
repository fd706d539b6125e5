package dev.counterpart.formatters;

import dev.counterpart.core.DateTime;
import dev.counterpart.formatters.internal.graph.ArrayNode;
import dev.counterpart.formatters.internal.graph.Graph;
import dev.counterpart.formatters.internal.graph.Node;
import dev.counterpart.formatters.internal.graph.ObjectNode;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An object, a struct, an enum or an array in an {@link NrbfDocument}. Two are equal if they are
 * the same one in the same document. They may form cycles.
 */
public final class NrbfObject {
  private final Node node;
  private final Graph graph;

  NrbfObject(Node node, Graph graph) {
    this.node = node;
    this.graph = graph;
  }

  /**
   * Returns the .NET name of the type with no assemblies, such as {@code
   * System.Collections.Generic.List`1[Shop.Order]}.
   */
  public String typeName() {
    return String.valueOf(node.type());
  }

  /** Returns the full name of the type's assembly. */
  public String assembly() {
    return Objects.requireNonNull(node.type()).assembly();
  }

  /** Returns the members by their names in the file, in its order. An array has none. */
  public Map<String, @Nullable Object> members() {
    Map<String, @Nullable Object> members = new LinkedHashMap<>();
    if (node instanceof ObjectNode object) {
      for (int i = 0; i < object.names().size(); i++) {
        String name = object.names().get(i);
        // A subclass may hide a field with another of its name.
        members.put(
            members.containsKey(name) ? name + "#" + i : name,
            valueOf(object.values().get(i), graph));
      }
    }
    return Collections.unmodifiableMap(members);
  }

  /** Returns an array's length in each dimension, and for anything else an empty list. */
  public List<Integer> lengths() {
    return node instanceof ArrayNode array ? List.copyOf(array.lengths()) : List.of();
  }

  /** Returns an array's first index in each dimension, and for anything else an empty list. */
  public List<Integer> lowerBounds() {
    return node instanceof ArrayNode array ? List.copyOf(array.lowerBounds()) : List.of();
  }

  /**
   * Returns an array's items with the last index changing fastest, and for anything else an empty
   * list.
   */
  public List<@Nullable Object> items() {
    List<@Nullable Object> items = new ArrayList<>();
    if (node instanceof ArrayNode array) {
      for (Node item : array.items()) {
        items.add(valueOf(item, graph));
      }
    }
    return Collections.unmodifiableList(items);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NrbfObject that && node.equals(that.node);
  }

  @Override
  public int hashCode() {
    return node.hashCode();
  }

  /** Returns the type's name. */
  @Override
  public String toString() {
    return typeName();
  }

  static @Nullable Object valueOf(@Nullable Node given, Graph graph) {
    Node node = graph.resolve(given);
    if (!(node instanceof ScalarNode scalar)) {
      return node == null ? null : new NrbfObject(node, graph);
    }
    Object value = scalar.value();
    return switch (scalar.kind()) {
      case BYTE -> (short) Byte.toUnsignedInt((Byte) value);
      case UINT16 -> Short.toUnsignedInt((Short) value);
      case UINT32 -> Integer.toUnsignedLong((Integer) value);
      case UINT64 -> new BigInteger(Long.toUnsignedString((Long) value));
      case DATE_TIME_ANY -> ((DateTime) value).toLocalDateTime();
      default -> value;
    };
  }
}
