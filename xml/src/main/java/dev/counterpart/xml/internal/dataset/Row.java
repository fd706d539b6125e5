package dev.counterpart.xml.internal.dataset;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A row's values now and as they were last accepted, and its errors. */
public final class Row {
  public enum State {
    UNCHANGED,
    ADDED,
    MODIFIED,
    DELETED
  }

  final Table table;

  /** The diffgr:id, which is kept since .NET's numbers have gaps where rows were removed. */
  final String id;

  /** Null once the row is deleted. */
  @Nullable Cells current;

  /** Null for a row that was added, and the very same object for one that is unchanged. */
  @Nullable Cells original;

  /** The diffgr:parentId that a deleted row was read with. */
  @Nullable String parentId;

  String error = "";
  private @Nullable SortedMap<Integer, String> columnErrors;

  Row(Table table, String id, @Nullable Cells current, @Nullable Cells original) {
    this.table = table;
    this.id = id;
    this.current = current;
    this.original = original;
  }

  public Table table() {
    return table;
  }

  public State state() {
    if (current == null) {
      return State.DELETED;
    }
    return original == null ? State.ADDED : original == current ? State.UNCHANGED : State.MODIFIED;
  }

  /** Returns the values now, or those that a deleted row had. */
  Cells visible() {
    Cells cells = current != null ? current : original;
    if (cells == null) {
      throw new IllegalStateException("The row has been removed from its table");
    }
    return cells;
  }

  public @Nullable Cell get(int column) {
    return visible().get(column);
  }

  public @Nullable Cell getOriginal(int column) {
    return original == null ? null : original.get(column);
  }

  public void set(int column, @Nullable Cell cell) {
    if (current == null) {
      throw new IllegalStateException("A deleted row cannot be changed");
    }
    current = current.with(column, cell);
    table.counters.note(current);
  }

  public void delete() {
    current = null;
    if (original == null) {
      table.rows.remove(this);
    }
  }

  public String error() {
    return error;
  }

  public void setError(String message) {
    error = message;
  }

  /** Returns the errors by their column's ordinal. */
  public SortedMap<Integer, String> columnErrors() {
    return columnErrors == null ? Collections.emptySortedMap() : columnErrors;
  }

  public void setColumnError(int column, String message) {
    if (columnErrors == null) {
      columnErrors = new TreeMap<>();
    }
    columnErrors.compute(column, (key, old) -> message.isEmpty() ? null : message);
  }

  boolean hasErrors() {
    return !error.isEmpty() || !columnErrors().isEmpty();
  }

  Row copyFor(Table other) {
    var copy = new Row(other, id, current, original);
    copy.error = error;
    columnErrors().forEach(copy::setColumnError);
    return copy;
  }

  /** Adds this row's place to an error's path. */
  RuntimeException locate(RuntimeException e) {
    return table.locate(e, table.rows.indexOf(this));
  }
}
