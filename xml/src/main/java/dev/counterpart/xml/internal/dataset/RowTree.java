package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.SerializationException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which rows are written inside which, as the nested relations have it. */
final class RowTree {
  private final Map<Row, List<Row>> children = new HashMap<>();
  private final Map<Row, Row> parents = new HashMap<>();

  RowTree(TableSet set) {
    set.tables().forEach(table -> table.nestedRelations.values().forEach(this::link));
  }

  private void link(Relation relation) {
    Map<String, List<Row>> now = index(relation, row -> row.current);
    Map<String, List<Row>> before = index(relation, row -> row.original);
    for (Row row : relation.child().rows) {
      // A deleted row is not nested, but names the parent that it had.
      String key = relation.keyOfChild(row.visible());
      for (Row parent : (row.current != null ? now : before).getOrDefault(key, List.of())) {
        if (parents.putIfAbsent(row, parent) != null && row.current != null) {
          throw row.locate(
              new SerializationException("the row would be nested in more than one parent row"));
        } else if (row.current != null) {
          children.computeIfAbsent(parent, unused -> new ArrayList<>()).add(row);
        }
      }
    }
  }

  private static Map<String, List<Row>> index(
      Relation relation, Function<Row, @Nullable Cells> version) {
    Map<String, List<Row>> byKey = new HashMap<>();
    for (Row row : relation.parent().rows) {
      Cells cells = version.apply(row);
      String key = cells == null ? null : relation.keyOfParent(cells);
      if (key != null) {
        byKey.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(row);
      }
    }
    return byKey;
  }

  @Nullable Row parentOf(Row row) {
    return parents.get(row);
  }

  List<Row> childrenOf(Row row) {
    return children.getOrDefault(row, List.of());
  }
}
