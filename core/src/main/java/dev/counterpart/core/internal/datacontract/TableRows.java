package dev.counterpart.core.internal.datacontract;

import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * The xml module's service to Json.NET's dialect, which writes {@link TabularData} as its rows
 * alone.
 */
public interface TableRows {
  /** Returns the service. It is present wherever a class with that annotation is. */
  static TableRows installed() {
    return ServiceLoader.load(TableRows.class, TableRows.class.getClassLoader())
        .findFirst()
        .orElseThrow();
  }

  /** Returns whether a class is a set of tables, and not one table. */
  boolean isSet(Class<?> type);

  /** Returns the tables of a set by name. */
  Map<String, Object> tablesOf(Object set);

  /** Returns the table of a set with a name, after adding it if there is none. */
  Object tableOf(Object set, String name);

  List<Map<String, @Nullable Object>> rowsOf(Object table);

  /** Adds rows to a table, and the columns that it lacks for them. */
  void addRows(Object table, List<Map<String, @Nullable Object>> rows);
}
