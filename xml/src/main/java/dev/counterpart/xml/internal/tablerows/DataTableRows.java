package dev.counterpart.xml.internal.tablerows;

import dev.counterpart.core.internal.datacontract.TableRows;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.xml.data.DataColumn;
import dev.counterpart.xml.data.DataSet;
import dev.counterpart.xml.data.DataTable;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives out and takes in the rows of a {@link DataTable}, as maps. */
public final class DataTableRows implements TableRows {
  public DataTableRows() {}

  @Override
  public boolean isSet(Class<?> type) {
    return DataSet.class.isAssignableFrom(type);
  }

  @Override
  public Map<String, Object> tablesOf(Object set) {
    Map<String, Object> tables = new LinkedHashMap<>();
    for (DataTable table : ((DataSet) set).tables()) {
      if (tables.put(table.name(), table) != null) {
        throw Errors.twice("table", table.name());
      }
    }
    return tables;
  }

  @Override
  public Object tableOf(Object set, String name) {
    return ((DataSet) set)
        .tables().stream()
            .filter(table -> table.name().equals(name))
            .findFirst()
            .orElseGet(() -> ((DataSet) set).addTable(new DataTable(name)));
  }

  @Override
  public List<Map<String, @Nullable Object>> rowsOf(Object table) {
    return ((DataTable) table).toMaps();
  }

  @Override
  public void addRows(Object target, List<Map<String, @Nullable Object>> rows) {
    var table = (DataTable) target;
    Map<String, Set<Class<?>>> classes = new LinkedHashMap<>();
    for (Map<String, @Nullable Object> row : rows) {
      row.forEach(
          (name, value) -> {
            Set<Class<?>> seen = classes.computeIfAbsent(name, unused -> new HashSet<>());
            if (value != null) {
              seen.add(value.getClass());
            }
          });
    }
    for (DataColumn column : table.columns()) {
      classes.keySet().removeIf(column.name()::equalsIgnoreCase);
    }
    classes.forEach((name, seen) -> table.addColumn(DataColumn.of(name, classHolding(seen))));
    rows.forEach(table::addMap);
  }

  private static Class<?> classHolding(Set<Class<?>> seen) {
    if (seen.isEmpty()) {
      return String.class;
    }
    if (Set.of(Integer.class, Long.class).containsAll(seen)) {
      return Long.class;
    }
    if (Set.of(Integer.class, Double.class).containsAll(seen)) {
      return Double.class;
    }
    if (seen.stream().allMatch(Number.class::isAssignableFrom)) {
      return BigDecimal.class;
    }
    return seen.size() == 1 ? seen.iterator().next() : Object.class;
  }
}
