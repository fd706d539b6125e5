package dev.counterpart.xml.data;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.xml.internal.dataset.Cell;
import dev.counterpart.xml.internal.dataset.Column;
import dev.counterpart.xml.internal.dataset.RecordRows;
import dev.counterpart.xml.internal.dataset.Relation;
import dev.counterpart.xml.internal.dataset.Row;
import dev.counterpart.xml.internal.dataset.Values;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row of a {@link DataTable}, with its state, its original values and its errors. Null stands for
 * .NET's {@code DBNull}. A column's name may be given in any case. Not thread-safe.
 */
public final class DataRow {
  /** What has happened to a row since its table's changes were last accepted. */
  public enum State {
    /** Nothing has. */
    UNCHANGED,
    /** It is new, and has no original values. */
    ADDED,
    /** A value has been set. */
    MODIFIED,
    /** It has been deleted, and stays in its table so that the receiver learns of that. */
    DELETED
  }

  private final Row row;

  DataRow(Row row) {
    this.row = row;
  }

  /** Returns the state. */
  public State state() {
    return State.valueOf(row.state().name());
  }

  /**
   * Returns a value, of the column's {@link DataColumn#type() type}. A deleted row gives the value
   * that it had originally.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public @Nullable Object get(String column) {
    return valueOf(row.get(ordinalOf(column)));
  }

  /**
   * Returns the value from before the row was changed, which is null in a row that was added.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public @Nullable Object getOriginal(String column) {
    return valueOf(row.getOriginal(ordinalOf(column)));
  }

  /**
   * Sets a value, which makes an unchanged row a modified one. A value of another type is converted
   * if the column's type can hold it.
   *
   * @throws IllegalArgumentException if there is no such column, or it cannot hold the value
   * @throws IllegalStateException if the row is deleted
   */
  public void set(String column, @Nullable Object value) {
    int ordinal = ordinalOf(column);
    row.set(
        ordinal, Arguments.checked(() -> Values.toCell(row.table().columns().get(ordinal), value)));
  }

  /**
   * Marks the row as deleted. A row that was added leaves its table at once, and its values can no
   * longer be read. Rows of other tables that refer to this one are not deleted.
   */
  public void delete() {
    row.delete();
  }

  /** Returns a new map of the values by their columns' names, in the columns' order. */
  public Map<String, @Nullable Object> toMap() {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    List<Column> columns = row.table().columns();
    for (int i = 0; i < columns.size(); i++) {
      values.put(columns.get(i).name(), valueOf(row.get(i)));
    }
    return values;
  }

  /**
   * Returns the values as a record, by the rules of {@link DataTable#toRecords}.
   *
   * @throws InvalidContractException if no column could hold one of the record's components
   * @throws SerializationException if a component has no column, or cannot hold its value
   */
  public <R extends Record> R toRecord(Class<R> type) {
    return type.cast(RecordRows.of(requireNonNull(type, "type")).readerFor(row.table()).apply(row));
  }

  /**
   * Returns the rows, less the deleted ones, that a relation ties to this one as their parent. It
   * looks at each row of the child table.
   *
   * @throws IllegalArgumentException if this row's table is the parent in no relation of that name
   */
  public List<DataRow> children(String relation) {
    List<Relation> own =
        row.table().set().relations().stream()
            .filter(candidate -> candidate.parent() == row.table())
            .toList();
    int index =
        Arguments.indexOf(
            requireNonNull(relation, "relation"),
            own.stream().map(Relation::name).toList(),
            "relation");
    return own.get(index).childrenOf(row).stream().map(DataRow::new).toList();
  }

  /** Returns the message that describes an error in the whole row, or the empty string. */
  public String error() {
    return row.error();
  }

  /** Sets the row's error message. The empty string clears it. */
  public void setError(String message) {
    row.setError(requireNonNull(message, "message"));
  }

  /** Returns a new map of the error messages for single values, by their columns' names. */
  public Map<String, String> columnErrors() {
    Map<String, String> errors = new LinkedHashMap<>();
    row.columnErrors()
        .forEach(
            (ordinal, message) -> errors.put(row.table().columns().get(ordinal).name(), message));
    return errors;
  }

  /**
   * Sets the error message for one value. The empty string clears it.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public void setColumnError(String column, String message) {
    row.setColumnError(ordinalOf(column), requireNonNull(message, "message"));
  }

  private int ordinalOf(String column) {
    return Arguments.column(row.table(), column);
  }

  static @Nullable Object valueOf(@Nullable Cell cell) {
    return cell == null ? null : cell.value();
  }

  /** Returns whether the other object is the same row of the same table. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof DataRow that && row == that.row;
  }

  @Override
  public int hashCode() {
    return row.hashCode();
  }

  /** Returns the state and, unless the row is deleted, the values. */
  @Override
  public String toString() {
    return state() == State.DELETED ? "DELETED" : state() + " " + toMap();
  }
}
