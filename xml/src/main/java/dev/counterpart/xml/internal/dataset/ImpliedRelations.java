package dev.counterpart.xml.internal.dataset;

import java.util.List;

/** Gives a nested table that has no relation the hidden key columns that .NET gives it. */
final class ImpliedRelations {
  private ImpliedRelations() {}

  static void add(Table parent, Table child) {
    if (parent.nestedRelations.containsKey(child)) {
      return;
    }
    List<Integer> key = parent.primaryKey();
    if (key.size() != 1) {
      Column id =
          new Column(parent.name() + "_Id", ColumnType.INT).notNull().withAutoIncrement(0, 1);
      boolean primary = key.isEmpty();
      key = List.of(hiddenColumn(parent, id, -1));
      if (parent.keyOn(key) == null) {
        parent.keys.add(new Key(parent.freeKeyName(), key, primary, true));
      }
    }
    Column parentColumn = parent.column(key.get(0));
    int reference =
        hiddenColumn(
            child,
            new Column(parentColumn.name(), parentColumn.type()),
            parent == child ? key.get(0) : -1);
    parent.set.add(
        new Relation(
            parent.name() + "_" + child.name(),
            parent,
            key,
            child,
            List.of(reference),
            true,
            Relation.Source.IMPLIED));
  }

  static Column column(String name, ColumnType type) {
    var column = new Column(name, type);
    column.mapping = Column.Mapping.HIDDEN;
    column.implied = true;
    return column;
  }

  /** Returns the ordinal of a hidden column like the model, whose name gets a number if taken. */
  private static int hiddenColumn(Table table, Column model, int notThis) {
    for (int suffix = -1; ; suffix++) {
      String name = suffix < 0 ? model.name() : model.name() + "_" + suffix;
      int ordinal = table.ordinalOf(name);
      if (ordinal < 0) {
        Column column = column(name, model.type());
        column.allowsNull = model.allowsNull;
        column.hints.putAll(model.hints);
        return table.add(column);
      } else if (ordinal != notThis && table.column(ordinal).implied) {
        return ordinal;
      }
    }
  }
}
