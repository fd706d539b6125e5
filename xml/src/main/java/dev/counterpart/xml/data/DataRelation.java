package dev.counterpart.xml.data;

import static java.util.Objects.requireNonNull;

import java.util.List;

/**
 * Ties the rows of a child table to the row of a parent table that has the same values.
 *
 * @param name the name, which is unique in its data set
 * @param parentTable the name of the parent table
 * @param parentColumns the columns that identify a parent row
 * @param childTable the name of the child table
 * @param childColumns the columns of a child row that hold its parent's values
 * @param nested whether the XML has each child row inside its parent
 */
public record DataRelation(
    String name,
    String parentTable,
    List<String> parentColumns,
    String childTable,
    List<String> childColumns,
    boolean nested) {
  /**
   * Makes a relation.
   *
   * @throws IllegalArgumentException if the name is empty
   */
  public DataRelation {
    Arguments.name(name, "name");
    requireNonNull(parentTable, "parentTable");
    requireNonNull(childTable, "childTable");
    parentColumns = List.copyOf(requireNonNull(parentColumns, "parentColumns"));
    childColumns = List.copyOf(requireNonNull(childColumns, "childColumns"));
  }

  /**
   * Returns a relation on one column of each table, which is not nested.
   *
   * @throws IllegalArgumentException if the name is empty
   */
  public static DataRelation of(
      String name, String parentTable, String parentColumn, String childTable, String childColumn) {
    return new DataRelation(
        name,
        parentTable,
        List.of(requireNonNull(parentColumn, "parentColumn")),
        childTable,
        List.of(requireNonNull(childColumn, "childColumn")),
        false);
  }

  /** Returns a copy whose child rows are written inside their parent. */
  public DataRelation asNested() {
    return new DataRelation(name, parentTable, parentColumns, childTable, childColumns, true);
  }
}
