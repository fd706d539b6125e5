package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A table's columns, keys and rows. It is always in a set, if only in one of its own. */
public final class Table {
  private static final int LONGEST_ROW_NUMBER = 18;

  private final String name;
  final String xmlName;
  TableSet set;

  /** Null stands for the set's. */
  @Nullable String namespace;

  /** The msdata and msprop attributes of the table's declaration. */
  final Map<QName, String> hints = new LinkedHashMap<>();

  final List<Key> keys = new ArrayList<>();
  final List<Row> rows = new ArrayList<>();
  final Counters counters = new Counters(this);

  /** The relations whose child rows are written inside this table's rows, by child table. */
  final Map<Table, Relation> nestedRelations = new LinkedHashMap<>();

  /** The ordinal of the column that is the text of a row's element, or -1. */
  int textColumn = -1;

  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Integer> ordinals = new HashMap<>();
  private long lastRowNumber;

  Table(TableSet set, String xmlName) {
    this.set = set;
    this.name = XmlNames.decode(xmlName);
    this.xmlName = xmlName;
  }

  /** Returns a table that is in no data set. */
  public static Table alone(String name) {
    var set = new TableSet(Names.NEW_DATA_SET, "");
    set.mainTable = set.add(Names.encode(name));
    return set.mainTable;
  }

  public String name() {
    return name;
  }

  public TableSet set() {
    return set;
  }

  public Map<String, String> extendedProperties() {
    return Names.extendedProperties(hints);
  }

  public List<Column> columns() {
    return Collections.unmodifiableList(columns);
  }

  public List<Row> rows() {
    return Collections.unmodifiableList(rows);
  }

  Column column(int ordinal) {
    return columns.get(ordinal);
  }

  /** Returns -1 if no column has exactly this name. */
  public int ordinalOf(String column) {
    return ordinals.getOrDefault(column, -1);
  }

  String namespace() {
    return namespace != null ? namespace : set.namespace();
  }

  QName elementName() {
    return TableSet.prefixed(namespace(), xmlName, hints);
  }

  String namespaceOf(Column column) {
    return column.namespace != null
        ? column.namespace
        : column.mapping == Column.Mapping.ATTRIBUTE ? "" : namespace();
  }

  QName nameOf(Column column) {
    return TableSet.prefixed(namespaceOf(column), column.xmlName, column.hints);
  }

  boolean isCaseSensitive() {
    return Names.isTrue(
        hints.getOrDefault(Names.CASE_SENSITIVE, set.hints.get(Names.CASE_SENSITIVE)));
  }

  /** Adds a column, and returns its ordinal. */
  public int add(Column column) {
    int ordinal = columns.size();
    if (ordinals.containsKey(column.name())) {
      throw Errors.twice("column", column.name());
    }
    boolean isText = column.mapping == Column.Mapping.TEXT;
    if (isText
        ? textColumn >= 0
            || columns.stream().anyMatch(other -> other.mapping == Column.Mapping.ELEMENT)
        : textColumn >= 0 && column.mapping == Column.Mapping.ELEMENT) {
      throw new SerializationException(
          "the table "
              + Errors.quote(name)
              + " cannot have a text column together with another text or element column");
    }
    textColumn = isText ? ordinal : textColumn;
    ordinals.put(column.name(), ordinal);
    columns.add(column);
    return ordinal;
  }

  /** Returns the ordinals of the primary key's columns, which are none if there is no key. */
  public List<Integer> primaryKey() {
    return keys.stream().filter(Key::primary).findFirst().map(Key::columns).orElse(List.of());
  }

  public List<List<Integer>> uniqueKeys() {
    return keys.stream().filter(key -> !key.primary()).map(Key::columns).toList();
  }

  public List<String> namesOf(List<Integer> columnOrdinals) {
    return columnOrdinals.stream().map(ordinal -> column(ordinal).name()).toList();
  }

  /** Makes some columns unique, under the name that .NET would choose, unless they are so. */
  public void addKey(List<Integer> keyColumns, boolean primary) {
    Key same = keyOn(keyColumns);
    if (same == null) {
      keys.add(new Key(freeKeyName(), keyColumns, primary, false));
    } else {
      keys.set(
          keys.indexOf(same), new Key(same.name(), keyColumns, primary || same.primary(), false));
    }
    if (primary) {
      keyColumns.forEach(ordinal -> columns.set(ordinal, column(ordinal).notNull()));
    }
  }

  @Nullable Key keyOn(List<Integer> keyColumns) {
    return keys.stream().filter(key -> key.columns().equals(keyColumns)).findFirst().orElse(null);
  }

  String freeKeyName() {
    Set<String> taken = keys.stream().map(Key::name).collect(Collectors.toSet());
    int number = 1;
    while (taken.contains("Constraint" + number)) {
      number++;
    }
    return "Constraint" + number;
  }

  /** Returns the value that a column gets when a new row gives it none. */
  @Nullable Cell initialValue(int ordinal) {
    return column(ordinal).isAutoIncrement()
        ? counters.take(ordinal)
        : column(ordinal).defaultValue;
  }

  /** Adds a new row. A column that the map does not mention gets its initial value. */
  public Row addRow(Map<Integer, @Nullable Cell> given) {
    SortedMap<Integer, Cell> cells = new TreeMap<>();
    for (int i = 0; i < columns.size(); i++) {
      Cell cell = given.get(i);
      if (cell == null && (!given.containsKey(i) || column(i).isAutoIncrement())) {
        cell = initialValue(i);
      }
      if (cell != null) {
        cells.put(i, cell);
      }
    }
    return addRow(null, new Cells(cells), null);
  }

  /** Adds a row, under its id if it has one. */
  Row addRow(@Nullable String id, @Nullable Cells current, @Nullable Cells original) {
    var row = new Row(this, id != null ? id : name + (lastRowNumber + 1), current, original);
    String number = row.id.startsWith(name) ? row.id.substring(name.length()) : "";
    if (!number.isEmpty()
        && number.length() <= LONGEST_ROW_NUMBER
        && number.chars().allMatch(c -> c >= '0' && c <= '9')) {
      lastRowNumber = Math.max(lastRowNumber, Long.parseLong(number));
    }
    rows.add(row);
    counters.note(row.visible());
    return row;
  }

  public void acceptChanges() {
    rows.forEach(row -> row.original = row.current);
    rows.removeIf(row -> row.current == null);
  }

  /** Returns a table with the same columns, keys and rows, alone in a set with this set's name. */
  public Table copy() {
    TableSet home = set.withoutTables();
    Table copy = home.add(xmlName);
    home.mainTable = copy;
    copy.namespace = namespace;
    copy.hints.putAll(hints);
    columns.forEach(column -> copy.add(column.explicit()));
    keys.forEach(key -> copy.keys.add(new Key(key.name(), key.columns(), key.primary(), false)));
    rows.forEach(row -> copy.rows.add(row.copyFor(copy)));
    copy.lastRowNumber = lastRowNumber;
    return copy;
  }

  /** Adds a row's place to an error's path. */
  RuntimeException locate(RuntimeException e, int rowIndex) {
    return Fault.inMember(Fault.inItem(e, rowIndex), name);
  }
}
