package dev.counterpart.xml.data;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.TabularData;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.internal.dataset.Cell;
import dev.counterpart.xml.internal.dataset.Documents;
import dev.counterpart.xml.internal.dataset.RecordRows;
import dev.counterpart.xml.internal.dataset.Row;
import dev.counterpart.xml.internal.dataset.Table;
import dev.counterpart.xml.internal.dataset.Values;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/**
 * Columns and rows: the twin of .NET's {@code DataTable}. It can be a member or a root on its own,
 * or be part of a {@link DataSet}. Not thread-safe.
 *
 * <p>Keys, relations, required values and maximum lengths are checked when the table is written.
 * The methods that change the columns or the keys throw an {@link IllegalStateException} if the
 * table was read with a schema that has parts which a changed schema would lose.
 */
@TabularData
public class DataTable implements XmlSerializable, CustomSerializable {
  Table table;

  /** Makes a table with no name and no columns, to read into. */
  public DataTable() {
    this(Table.alone(""));
  }

  /**
   * Makes a table with no rows.
   *
   * @throws IllegalArgumentException if the name is empty, or two columns have the same name
   */
  public DataTable(String name, DataColumn... columns) {
    this(Table.alone(Arguments.name(name, "name")));
    for (DataColumn column : requireNonNull(columns, "columns")) {
      addColumn(column);
    }
  }

  /**
   * Reads a table that BinaryFormatter or SoapFormatter stored.
   *
   * @throws SerializationException if the values are not a table's schema and diffgram
   */
  protected DataTable(SerializationInfo info) {
    this(
        Documents.mainTableOf(Documents.readValues(requireNonNull(info, "info")), Table.alone("")));
  }

  DataTable(Table table) {
    this.table = table;
  }

  /**
   * Returns a table with a column for each component of a record, and an added row for each record.
   * A column has the name of the component's C# twin, or the one in its {@code @DataMember}.
   *
   * @throws InvalidContractException if no column can hold one of the record's components
   * @throws IllegalArgumentException if the name is empty, or .NET cannot hold one of the values
   */
  public static <R extends Record> DataTable ofRecords(
      String name, Class<R> type, Iterable<? extends R> records) {
    var made = new DataTable(name);
    RecordRows.of(requireNonNull(type, "type"))
        .columns()
        .forEach(column -> made.addColumn(new DataColumn(column)));
    requireNonNull(records, "records").forEach(made::addRecord);
    return made;
  }

  /**
   * Returns a table with a column for each key of some maps, and an added row for each map. A
   * column has the type of its values. It holds {@code Object} if they differ, and strings if all
   * are null.
   *
   * @throws IllegalArgumentException if a name is empty, or no column can hold one of the values
   */
  public static DataTable ofMaps(
      String name, List<? extends Map<String, ? extends @Nullable Object>> maps) {
    Map<String, Set<Class<?>>> classes = new LinkedHashMap<>();
    for (Map<String, ? extends @Nullable Object> map : requireNonNull(maps, "maps")) {
      map.forEach(
          (key, value) -> {
            Set<Class<?>> seen = classes.computeIfAbsent(key, unused -> new HashSet<>());
            if (value != null) {
              seen.add(DataType.classOf(value));
            }
          });
    }
    var made = new DataTable(name);
    classes.forEach(
        (key, seen) ->
            made.addColumn(
                DataColumn.of(
                    key,
                    seen.size() > 1
                        ? Object.class
                        : seen.stream().findAny().orElse(String.class))));
    maps.forEach(made::addMap);
    return made;
  }

  /** Returns the name. */
  public final String name() {
    return table.name();
  }

  /** Returns .NET's {@code ExtendedProperties}, as the schema that was read has them. */
  public final Map<String, String> extendedProperties() {
    return table.extendedProperties();
  }

  /** Returns the columns as they are now, in order. */
  public final List<DataColumn> columns() {
    return table.columns().stream().map(DataColumn::new).toList();
  }

  /**
   * Returns a column by its name, in any case.
   *
   * @throws IllegalArgumentException if there is no such column
   */
  public final DataColumn column(String name) {
    return new DataColumn(table.columns().get(Arguments.column(table, name)));
  }

  /**
   * Adds a column, in which the rows that exist are null.
   *
   * @throws IllegalArgumentException if the name is taken, or the table would have a text column
   *     together with child elements
   */
  public final void addColumn(DataColumn column) {
    requireNonNull(column, "column");
    table.set().prepareChange();
    Arguments.check(() -> table.add(column.column.explicit()));
  }

  /** Returns the names of the primary key's columns, which are none if it has no primary key. */
  public final List<String> primaryKey() {
    return table.namesOf(table.primaryKey());
  }

  /**
   * Makes some columns the primary key, so that they are unique together and do not allow null.
   *
   * @throws IllegalArgumentException if no column is named, or an unknown one
   * @throws IllegalStateException if the table has a primary key already
   */
  public final void setPrimaryKey(String... columns) {
    if (!table.primaryKey().isEmpty()) {
      throw new IllegalStateException("The table already has the primary key " + primaryKey());
    }
    addKey(columns, true);
  }

  /** Returns the columns' names for each key that is unique, but is not the primary key. */
  public final List<List<String>> uniqueKeys() {
    return table.uniqueKeys().stream().map(table::namesOf).toList();
  }

  /**
   * Requires that no two rows have the same values in some columns.
   *
   * @throws IllegalArgumentException if no column is named, or an unknown one
   */
  public final void addUniqueKey(String... columns) {
    addKey(columns, false);
  }

  private void addKey(String[] columns, boolean primary) {
    List<Integer> ordinals =
        Arguments.columns(table, Arrays.asList(requireNonNull(columns, "columns")));
    table.set().prepareChange();
    table.addKey(ordinals, primary);
  }

  /** Returns the rows as they are now, in order, with the deleted ones among them. */
  public final List<DataRow> rows() {
    return table.rows().stream().map(DataRow::new).toList();
  }

  /**
   * Adds a row, with values in the order of the columns. A column past the last value gets its
   * default. An auto-increment column gets the next number in place of null.
   *
   * @throws IllegalArgumentException if there are too many values, or a column cannot hold its own
   */
  public final DataRow addRow(@Nullable Object... values) {
    if (requireNonNull(values, "values").length > table.columns().size()) {
      throw new IllegalArgumentException(
          "There are " + values.length + " values for " + table.columns().size() + " columns");
    }
    Map<Integer, @Nullable Object> byOrdinal = new HashMap<>();
    for (int i = 0; i < values.length; i++) {
      byOrdinal.put(i, values[i]);
    }
    return add(byOrdinal);
  }

  /**
   * Adds a row, with values by their columns' names. A column that is not named gets its default.
   *
   * @throws IllegalArgumentException if there is no such column, or it cannot hold its value
   */
  public final DataRow addMap(Map<String, ? extends @Nullable Object> values) {
    Map<Integer, @Nullable Object> byOrdinal = new HashMap<>();
    requireNonNull(values, "values")
        .forEach((name, value) -> byOrdinal.put(Arguments.column(table, name), value));
    return add(byOrdinal);
  }

  private DataRow add(Map<Integer, @Nullable Object> values) {
    Map<Integer, @Nullable Cell> cells = new HashMap<>();
    Arguments.check(
        () ->
            values.forEach(
                (ordinal, value) ->
                    cells.put(ordinal, Values.toCell(table.columns().get(ordinal), value))));
    return new DataRow(Arguments.checked(() -> table.addRow(cells)));
  }

  /**
   * Adds a row with a record's values. Components find their columns as in {@link #toRecords}, and
   * any other column gets its default.
   *
   * @throws InvalidContractException if no column could hold one of the record's components
   * @throws IllegalArgumentException if a component has no column, or that cannot hold its value
   */
  public final DataRow addRecord(Record values) {
    RecordRows rows = RecordRows.of(requireNonNull(values, "values").getClass());
    return new DataRow(Arguments.checked(() -> table.addRow(rows.cellsOf(values, table))));
  }

  /** Returns each row that is not deleted as a map, as {@link DataRow#toMap()} gives it. */
  public final List<Map<String, @Nullable Object>> toMaps() {
    return currentRows().map(row -> new DataRow(row).toMap()).toList();
  }

  /**
   * Returns each row that is not deleted as a record.
   *
   * <p>A component takes the column that its {@code @DataMember} names, or else the one with the
   * same letters and digits in any case, so {@code shipTo} takes {@code Ship to} or {@code
   * SHIP_TO}. Other columns are not read. A value is converted to the component's type if that can
   * hold it.
   *
   * @throws InvalidContractException if no column could hold one of the record's components
   * @throws SerializationException if a component has no column, or cannot hold a value
   */
  public final <R extends Record> List<R> toRecords(Class<R> type) {
    return currentRows()
        .map(RecordRows.of(requireNonNull(type, "type")).readerFor(table))
        .map(type::cast)
        .toList();
  }

  private Stream<Row> currentRows() {
    return table.rows().stream().filter(row -> row.state() != Row.State.DELETED);
  }

  /** Removes the deleted rows, and makes all others unchanged. */
  public final void acceptChanges() {
    table.acceptChanges();
  }

  /** Returns a table that has the same columns, keys and rows, and is in no data set. */
  public final DataTable copy() {
    return new DataTable(table.copy());
  }

  /** Does what {@link DataSet#targetNetFramework()} does, for this table and its data set. */
  public final void targetNetFramework() {
    table.set().targetNetFramework();
  }

  /**
   * Writes the schema and the diffgram of this table, without the other tables of its data set.
   *
   * @throws SerializationException if the table has no name, or a row breaks one of its rules
   */
  @Override
  public final void writeXml(XMLStreamWriter writer) {
    Documents.writeContent(Documents.setOf(table), requireNonNull(writer, "writer"));
  }

  /**
   * Replaces this table with the one in the reader's element. Its columns stay if the element has
   * no schema.
   *
   * @throws SerializationException if the element does not hold one table
   */
  @Override
  public final void readXml(XMLStreamReader reader) {
    requireNonNull(reader, "reader");
    table =
        Documents.mainTableOf(Documents.readContent(reader, Documents.declaredBy(table)), table);
  }

  /**
   * Gives the schema and the diffgram to BinaryFormatter or SoapFormatter.
   *
   * @throws SerializationException if the table has no name, or a row breaks one of its rules
   */
  @Override
  public final void getObjectData(SerializationInfo info) {
    Documents.addValues(Documents.setOf(table), requireNonNull(info, "info"));
  }

  /** Returns the name, the columns and the number of rows. */
  @Override
  public String toString() {
    return name() + " " + columns() + ", rows: " + table.rows().size();
  }
}
