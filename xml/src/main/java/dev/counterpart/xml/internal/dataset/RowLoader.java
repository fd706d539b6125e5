package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Adds the rows of one document to their tables, with their states, order and errors. */
final class RowLoader {
  private final TableSet set;
  private final boolean isDiffgram;
  private final Limits limits;
  private final Map<Table, Map<String, List<Row>>> byId = new HashMap<>();
  private final Map<Row, Integer> places = new HashMap<>();
  private final Set<Row> awaitingOriginal = new LinkedHashSet<>();
  private final Map<Table, List<Integer>> initialized = new HashMap<>();
  private long filledIn;

  RowLoader(TableSet set, boolean isDiffgram, Limits limits) {
    this.set = set;
    this.isDiffgram = isDiffgram;
    this.limits = limits;
  }

  /** Reads a row as it is now, and the rows that are nested in it. */
  void loadCurrent(Markup element) {
    set.tableOrder.see(set.tableOf(element));
    loadCurrent(element, null);
  }

  private void loadCurrent(Markup element, @Nullable Row parent) {
    Table table = set.tableOf(element);
    int index = table.rows.size();
    RowReader values;
    Row row;
    try {
      values = new RowReader(table, element, limits);
      if (parent != null) {
        takeKeyFrom(parent, table, values.cells);
      }
      fillIn(table, values.cells);
      var cells = new Cells(values.cells);
      Row.State state = isDiffgram ? stateOf(element) : Row.State.ADDED;
      row = add(table, element, cells, state == Row.State.ADDED ? null : cells);
      if (state == Row.State.MODIFIED) {
        awaitingOriginal.add(row);
      }
    } catch (RuntimeException e) {
      throw table.locate(e, index);
    }
    values.nestedRows.forEach(nested -> loadCurrent(nested, row));
  }

  private static Row.State stateOf(Markup element) {
    String change = Objects.requireNonNullElse(element.get(Names.HAS_CHANGES), "none");
    return switch (change) {
      case "inserted" -> Row.State.ADDED;
      case "modified" -> Row.State.MODIFIED;
      // "descent" says that only a nested row has changed.
      case "none", "descent" -> Row.State.UNCHANGED;
      default ->
          throw Errors.misspelled("\"inserted\" or \"modified\" in diffgr:hasChanges", change);
    };
  }

  private void takeKeyFrom(Row parent, Table table, Map<Integer, Cell> cells) {
    Relation relation = parent.table.nestedRelations.get(table);
    if (relation == null) {
      throw new SerializationException(
          "the row is inside a row of "
              + Errors.quote(parent.table.name())
              + ", but the schema does not nest these tables");
    }
    if (relation.keyOfParent(parent.visible()) == null) {
      throw new SerializationException(
          "the row is inside a row of "
              + Errors.quote(parent.table.name())
              + " that has no key for it to refer to");
    }
    for (int i = 0; i < relation.childColumns().size(); i++) {
      Cell key = parent.get(relation.parentColumns().get(i));
      // A diffgram has the true keys. Plain rows leave hidden ones out, and get new ones.
      if (key != null && !(isDiffgram && cells.containsKey(relation.childColumns().get(i)))) {
        cells.put(relation.childColumns().get(i), key);
      }
    }
  }

  /** Gives their initial values to the columns that the document has no way to leave null. */
  private void fillIn(Table table, Map<Integer, Cell> cells) {
    for (int ordinal : initialized.computeIfAbsent(table, this::initializedColumns)) {
      if (!cells.containsKey(ordinal)) {
        if (!table.column(ordinal).implied && ++filledIn > limits.maxBufferedTokens()) {
          throw Errors.bufferFull("the number of default values that rows are given", limits);
        }
        cells.put(ordinal, requireNonNull(table.initialValue(ordinal)));
      }
    }
  }

  private List<Integer> initializedColumns(Table table) {
    return IntStream.range(0, table.columns().size())
        .filter(i -> isInitialized(table.column(i)))
        .boxed()
        .toList();
  }

  private boolean isInitialized(Column column) {
    if (column.isAutoIncrement()) {
      return column.implied || !isDiffgram;
    }
    return !isDiffgram
        && column.defaultValue != null
        && (!column.allowsNull || column.mapping == Column.Mapping.HIDDEN);
  }

  /** Reads a row of diffgr:before: the original of a modified row, or else a deleted row. */
  void loadOriginal(Markup element) {
    Table table = set.tableOf(element);
    set.tableOrder.see(table);
    Row row = find(table, element);
    int index = table.rows.size();
    try {
      var values = new RowReader(table, element, limits);
      if (!values.nestedRows.isEmpty()) {
        throw new SerializationException("the rows in diffgr:before cannot be nested");
      }
      var cells = new Cells(values.cells);
      if (row == null) {
        add(table, element, null, cells).parentId = element.get(Names.PARENT_ID);
      } else if (row.state() == Row.State.MODIFIED || row.state() == Row.State.DELETED) {
        throw Errors.twice("original of the row", row.id);
      } else {
        row.original = cells;
        awaitingOriginal.remove(row);
      }
    } catch (RuntimeException e) {
      throw row != null ? row.locate(e) : table.locate(e, index);
    }
  }

  /** Reads a row of diffgr:errors. */
  void loadErrors(Markup element) {
    Table table = set.tableOf(element);
    set.tableOrder.see(table);
    Row row = find(table, element);
    if (row == null) {
      throw Errors.misspelled(
          "the id of a row of " + Errors.quote(table.name()) + " in diffgr:errors",
          element.require(Names.ID));
    }
    row.error = Objects.requireNonNullElse(element.get(Names.ERROR), "");
    for (Markup column : element.children()) {
      int ordinal = table.ordinalOf(column.decodedName());
      if (ordinal < 0) {
        throw row.locate(
            Errors.misspelled(
                "one of the table's columns in diffgr:errors", column.name.getLocalPart()));
      }
      row.setColumnError(ordinal, Objects.requireNonNullElse(column.get(Names.ERROR), ""));
    }
  }

  /** Puts the rows in the order that msdata:rowOrder gives. */
  void finish() {
    for (Row row : awaitingOriginal) {
      throw row.locate(
          new SerializationException(
              "the row is marked as modified, but diffgr:before does not have its original"));
    }
    if (isDiffgram) {
      // Rows that were there before this document stay first.
      Comparator<Row> byPlace =
          Comparator.comparingInt(row -> places.getOrDefault(row, Integer.MIN_VALUE));
      set.tables().forEach(table -> table.rows.sort(byPlace));
    }
  }

  private Row add(Table table, Markup element, @Nullable Cells current, @Nullable Cells original) {
    String id = element.get(Names.ID);
    String place = element.get(Names.ROW_ORDER);
    int index = table.rows.size();
    Row row = table.addRow(id, current, original);
    if (isDiffgram) {
      places.put(row, place == null ? index : (int) Cell.parse(ScalarKind.INT32, place, limits));
    }
    if (isDiffgram && id != null) {
      idsOf(table).computeIfAbsent(id, key -> new ArrayList<>(1)).add(row);
    }
    return row;
  }

  /** Ids are only unique within a table: row 11 of "Table" and row 1 of "Table1" share one. */
  private Map<String, List<Row>> idsOf(Table table) {
    return byId.computeIfAbsent(table, key -> new HashMap<>());
  }

  private @Nullable Row find(Table table, Markup element) {
    String id = element.require(Names.ID);
    List<Row> rows = idsOf(table).getOrDefault(id, List.of());
    if (rows.size() > 1) {
      throw Errors.twice("row id", id);
    }
    return rows.isEmpty() ? null : rows.get(0);
  }
}
