package dev.counterpart.formatters.internal.nrbf;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.clr.ClrType;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.formatters.internal.graph.ArrayNode;
import dev.counterpart.formatters.internal.graph.Graph;
import dev.counterpart.formatters.internal.graph.Node;
import dev.counterpart.formatters.internal.graph.ObjectNode;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Shows a graph as text: each object once, the root first, and references by their ids. */
public final class Outline {
  private static final int ITEMS_SHOWN = 20;

  /** Deeper structs are only named, which bounds the recursion and the indentation. */
  private static final int LEVELS_SHOWN = 16;

  private final Graph graph;
  private final StringBuilder out = new StringBuilder();

  private Outline(Graph graph) {
    this.graph = graph;
  }

  public static String of(Graph graph) {
    var outline = new Outline(graph);
    outline.top(graph.root());
    for (Node node : graph.nodes()) {
      if (!node.equals(graph.root()) && !(node instanceof ScalarNode)) {
        outline.top(node);
      }
    }
    return outline.out.toString();
  }

  private void top(Node node) {
    out.append('#').append(node.id()).append(' ');
    content(node, 1);
  }

  private void content(Node node, int level) {
    ClrType type = Objects.requireNonNull(node.type());
    if (node instanceof ScalarNode scalar) {
      out.append(textOf(scalar)).append('\n');
      return;
    }
    out.append(Errors.abridged(type.toString()));
    out.append(
        type.isCore() || level > 1 ? "" : ", " + Errors.excerpt(type.assembly().split(",", 2)[0]));
    if (node instanceof ArrayNode array) {
      out.append(" of ")
          .append(array.lengths().stream().map(String::valueOf).collect(Collectors.joining(" x ")))
          .append('\n');
      for (int i = 0; i < Math.min(array.items().size(), ITEMS_SHOWN); i++) {
        line("[" + i + "]", array.items().get(i), level);
      }
      out.append(array.items().size() > ITEMS_SHOWN ? "  ".repeat(level) + "...\n" : "");
    } else if (node instanceof ObjectNode object) {
      out.append('\n');
      for (int i = 0; i < object.names().size(); i++) {
        line(Errors.excerpt(object.names().get(i)), object.values().get(i), level);
      }
    }
  }

  private void line(String label, @Nullable Node value, int level) {
    Node node = graph.resolve(value);
    out.append("  ".repeat(level)).append(label).append(" = ");
    if (node == null) {
      out.append("null\n");
    } else if (node.id() != null && !(node instanceof ScalarNode)) {
      out.append('#').append(node.id()).append('\n');
    } else if (level == LEVELS_SHOWN) {
      out.append("...\n");
    } else {
      content(node, level + 1);
    }
  }

  private static String textOf(ScalarNode scalar) {
    if (scalar.value() instanceof String text) {
      return Errors.quote(text);
    } else if (scalar.value() instanceof byte[] bytes) {
      return bytes.length + " bytes";
    }
    boolean isWhole = scalar.kind().isInteger();
    return Errors.excerpt(
            isWhole
                ? Spelling.XML.format(scalar.kind(), scalar.value(), Limits.DEFAULT)
                : scalar.value().toString())
        + " ("
        + scalar.type().simpleName()
        + ")";
  }
}
