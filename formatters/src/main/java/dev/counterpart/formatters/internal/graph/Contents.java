package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.clr.Framework;
import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.clr.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the items of a collection behind its layout. */
final class Contents {
  /** A map's keys and values, in step. */
  record Entries(List<@Nullable Node> keys, List<@Nullable Node> values) {}

  private final Graph graph;
  private final ScalarBinder scalars;
  private final Set<Node> claimed = Collections.newSetFromMap(new IdentityHashMap<>());

  Contents(Graph graph, ScalarBinder scalars) {
    this.graph = graph;
    this.scalars = scalars;
  }

  List<@Nullable Node> itemsOf(Node node, ListShape shape) {
    if (!(node instanceof ObjectNode object)) {
      return rowsOf(node, shape.toString());
    }
    Node size = memberOf(object, Layout.Role.SIZE);
    List<@Nullable Node> items = arrayOf(object, Layout.Role.ITEMS);
    if (items.isEmpty() && size == null && !object.names().contains(Layout.CAPACITY)) {
      throw Errors.expected(
          "the members of a List, an ArrayList or a HashSet", "others in " + Node.describe(node));
    }
    return Layout.inUse(
        items, size == null ? null : (Integer) scalars.read(size, ScalarKind.INT32));
  }

  Entries entriesOf(ObjectNode map) {
    if (!map.names().contains(Layout.HASH_SIZE)) {
      throw Errors.expected(
          "the members of a Dictionary or a Hashtable", "others in " + Node.describe(map));
    }
    List<@Nullable Node> keys = new ArrayList<>(arrayOf(map, Layout.Role.KEYS));
    List<@Nullable Node> values = new ArrayList<>(arrayOf(map, Layout.Role.VALUES));
    Layout.requirePaired(keys, values);
    for (Node item : arrayOf(map, Layout.Role.PAIRS)) {
      // A struct in an array is never a reference.
      if (!(item instanceof ObjectNode pair) || !isPair(pair.type())) {
        throw Errors.expected("a KeyValuePair", Node.describe(item));
      }
      keys.add(pair.member(Layout.KEY));
      values.add(pair.member(Layout.VALUE));
    }
    return new Entries(keys, values);
  }

  private static boolean isPair(@Nullable ClrType type) {
    return type == null || type.name().equals(Framework.PAIR);
  }

  private @Nullable Node memberOf(ObjectNode collection, Layout.Role role) {
    for (int i = 0; i < collection.names().size(); i++) {
      if (Layout.Role.of(collection.names().get(i)) == role) {
        return graph.resolve(collection.values().get(i));
      }
    }
    return null;
  }

  /** .NET shares only empty ones. A large one shared by many would be copied for each. */
  private List<@Nullable Node> arrayOf(ObjectNode collection, Layout.Role role) {
    Node array = memberOf(collection, role);
    List<@Nullable Node> items = array == null ? List.of() : rowsOf(array, "a collection's array");
    if (array != null && !items.isEmpty() && !claimed.add(array)) {
      throw new SerializationException(
          "two collections share the array that holds their items, which .NET's never do");
    }
    return items;
  }

  private static List<@Nullable Node> rowsOf(Node node, String expected) {
    if (node instanceof ArrayNode array) {
      return array.rows();
    } else if (node instanceof ScalarNode scalar && scalar.value() instanceof byte[] bytes) {
      return new LazyNodes(bytes.length, i -> new ScalarNode(ScalarKind.BYTE, bytes[i]));
    }
    throw Errors.expected(expected, Node.describe(node));
  }
}
