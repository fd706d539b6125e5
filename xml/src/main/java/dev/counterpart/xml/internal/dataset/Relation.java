package dev.counterpart.xml.internal.dataset;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Ties the rows of one table to those of another that have the same values in some columns. */
public record Relation(
    String name,
    Table parent,
    List<Integer> parentColumns,
    Table child,
    List<Integer> childColumns,
    boolean nested,
    Relation.Source source) {

  /** How a schema states the relation. */
  public enum Source {
    /** As a keyref: each child must have a parent. */
    FOREIGN_KEY,
    /** As a keyref that .NET does not list among a data set's relations. */
    CONSTRAINT_ONLY,
    /** As an annotation, which is not enforced. */
    ANNOTATION,
    /** By nesting alone. */
    IMPLIED
  }

  @Nullable String keyOfParent(Cells cells) {
    return cells.key(parentColumns, parent.isCaseSensitive());
  }

  @Nullable String keyOfChild(Cells cells) {
    return cells.key(childColumns, parent.isCaseSensitive());
  }

  /** Returns the rows that are not deleted and belong to a parent row. */
  public List<Row> childrenOf(Row row) {
    String key = keyOfParent(row.visible());
    return child.rows().stream()
        .filter(
            other -> key != null && other.current != null && key.equals(keyOfChild(other.current)))
        .toList();
  }
}
