package dev.counterpart.xml.data;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.dataset.Cell;
import dev.counterpart.xml.internal.dataset.Column;
import dev.counterpart.xml.internal.dataset.ColumnType;
import dev.counterpart.xml.internal.dataset.Values;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A column's name, type and rules. Immutable: each {@code with} method returns a changed copy, and
 * one column can be used in several tables.
 */
public final class DataColumn {
  /** Where a row's XML element has a column's value: the twin of .NET's {@code MappingType}. */
  public enum Mapping {
    /** In a child element. This is the default. */
    ELEMENT,
    /** In an attribute. */
    ATTRIBUTE,
    /** As the text of the row's own element, which then can have no child elements. */
    TEXT,
    /** Only in a diffgram, and left out of plain rows. */
    HIDDEN
  }

  final Column column;

  DataColumn(Column column) {
    this.column = column;
  }

  /**
   * Returns a column that allows null and holds the .NET twin of a Java type. {@code Object} gives
   * a column in which each value has its own type, and an enum gives a column of its numbers.
   *
   * @throws IllegalArgumentException if the name is empty, or no column can hold the type
   */
  public static DataColumn of(String name, Class<?> type) {
    return of(name, Values.columnTypeOf(DataType.of(requireNonNull(type, "type"))), type.getName());
  }

  /**
   * Returns a column of a kind of value, which is the way to get an unsigned one.
   *
   * @throws IllegalArgumentException if the name is empty, or no column can hold the kind
   */
  public static DataColumn of(String name, ScalarKind kind) {
    return of(name, ColumnType.of(requireNonNull(kind, "kind")), kind.name());
  }

  private static DataColumn of(String name, @Nullable ColumnType type, String asked) {
    if (type == null) {
      throw new IllegalArgumentException(
          "No column can hold "
              + asked
              + "; use a number, a string, a date or another plain value");
    }
    return new DataColumn(new Column(Arguments.name(name, "name"), type));
  }

  /** Returns the name, which may have any characters. */
  public String name() {
    return column.name();
  }

  /** Returns the class of the values that a row gives. An unsigned number has a wider one. */
  public Class<?> type() {
    return column.type().isObject() ? Object.class : column.type().kind().untypedClass();
  }

  /** Returns the kind of the values, or null if each value has its own type. */
  public @Nullable ScalarKind kind() {
    return column.type().isObject() ? null : column.type().kind();
  }

  /** Returns where a row's XML element has the value. */
  public Mapping mapping() {
    return Mapping.valueOf(column.mapping().name());
  }

  /** Returns whether a row may have no value in this column. */
  public boolean allowsNull() {
    return column.allowsNull();
  }

  /** Returns how many characters a string may have, or -1 if there is no limit. */
  public int maxLength() {
    return column.maxLength();
  }

  /** Returns the value that a new row gets if it is given none, or null. */
  public @Nullable Object defaultValue() {
    return DataRow.valueOf(column.defaultValue());
  }

  /** Returns whether a new row that is given no value gets the next number. */
  public boolean isAutoIncrement() {
    return column.isAutoIncrement();
  }

  /** Returns .NET's {@code ExtendedProperties}, as the schema that was read has them. */
  public Map<String, String> extendedProperties() {
    return column.extendedProperties();
  }

  /** Returns a copy that does not allow null. */
  public DataColumn notNull() {
    return new DataColumn(column.notNull());
  }

  /**
   * Returns a copy whose value has another place in a row's XML element.
   *
   * @throws IllegalArgumentException if the column holds {@code Object} or {@code OffsetDateTime},
   *     which .NET only writes as elements, or if a {@code TEXT} column would have a limited length
   */
  public DataColumn withMapping(Mapping mapping) {
    require(
        requireNonNull(mapping, "mapping") == Mapping.ELEMENT
            || (kind() != null && kind() != ScalarKind.DATE_TIME_OFFSET),
        "be written as " + mapping);
    require(
        mapping != Mapping.TEXT || (kind() != ScalarKind.CHAR && maxLength() < 0),
        "keep its length when it is written as TEXT");
    return new DataColumn(column.withMapping(Column.Mapping.valueOf(mapping.name())));
  }

  /**
   * Returns a copy with a limit on the number of characters.
   *
   * @throws IllegalArgumentException if the length is negative, or the column does not hold strings
   *     in an element or an attribute
   */
  public DataColumn withMaxLength(int length) {
    require(
        kind() == ScalarKind.STRING && mapping() != Mapping.TEXT && length >= 0,
        "have the maximum length " + length);
    return new DataColumn(column.withMaxLength(length));
  }

  /**
   * Returns a copy with a value for new rows that are given none.
   *
   * @throws IllegalArgumentException if the column cannot hold the value, or holds {@code Object}
   */
  public DataColumn withDefault(Object value) {
    requireNonNull(value, "value");
    Cell cell = Arguments.checked(() -> Values.toCell(column, value));
    require(kind() != null && cell != null, "have that default");
    return new DataColumn(column.withDefault(requireNonNull(cell)));
  }

  /**
   * Returns a copy that numbers new rows, from a seed and by a step, as .NET's {@code
   * AutoIncrement} does.
   *
   * @throws IllegalArgumentException if the step is zero, or the column's type is not {@code
   *     short}, {@code int}, {@code long} or {@code BigDecimal}
   */
  public DataColumn withAutoIncrement(long seed, long step) {
    require(
        step != 0
            && Arrays.asList(
                    ScalarKind.INT16, ScalarKind.INT32, ScalarKind.INT64, ScalarKind.DECIMAL)
                .contains(kind()),
        "count in steps of " + step);
    return new DataColumn(column.withAutoIncrement(seed, step));
  }

  /**
   * Returns a copy whose values .NET gives one kind, as its {@code DateTimeMode} does. By default,
   * .NET converts a value that has an offset to its own time zone. Values are written as given.
   *
   * @throws IllegalArgumentException if the column does not hold {@link DateTime}s
   */
  public DataColumn withDateTimeMode(DateTime.Kind mode) {
    requireNonNull(mode, "mode");
    require(kind() == ScalarKind.DATE_TIME_ANY, "have a DateTimeMode");
    return new DataColumn(
        column.withDateTimeMode(
            switch (mode) {
              case UNSPECIFIED -> "Unspecified";
              case UTC -> "Utc";
              case LOCAL -> "Local";
            }));
  }

  private void require(boolean condition, String wanted) {
    if (!condition) {
      throw new IllegalArgumentException("The column " + this + " cannot " + wanted);
    }
  }

  /** Returns the name and the type. */
  @Override
  public String toString() {
    return name() + " (" + type().getSimpleName() + ")";
  }
}
