package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Refuses to write rows that .NET would refuse to read, and says which row it is. */
final class Constraints {
  private Constraints() {}

  static void check(TableSet set) {
    String enforced = set.hints.get(Names.msdata("EnforceConstraints"));
    if (enforced != null && !Names.isTrue(enforced)) {
      return;
    }
    for (Table table : set.tables()) {
      for (int i = 0; i < table.columns().size(); i++) {
        checkColumn(table, i);
      }
      table.keys.forEach(key -> checkKey(table, key));
    }
    set.relations().stream()
        .filter(relation -> relation.source() != Relation.Source.ANNOTATION)
        .forEach(Constraints::checkRelation);
  }

  private static void checkColumn(Table table, int ordinal) {
    Column column = table.column(ordinal);
    int longest = column.maxLength();
    if (column.allowsNull && longest < 0) {
      return;
    }
    forEachRow(
        table,
        cells -> {
          Cell cell = cells.get(ordinal);
          if (cell == null && !column.allowsNull) {
            throw Fault.inMember(
                Errors.expected("a value", "null, which the column does not allow"), column.name());
          } else if (cell != null && longest >= 0 && cell.text().length() > longest) {
            throw Fault.inMember(
                Errors.misspelled("at most " + longest + " characters", cell.text()),
                column.name());
          }
        });
  }

  private static void checkKey(Table table, Key key) {
    Set<@Nullable String> seen = new HashSet<>();
    boolean caseSensitive = table.isCaseSensitive();
    forEachRow(
        table,
        cells -> {
          if (!seen.add(cells.key(key.columns(), caseSensitive))) {
            throw new SerializationException(
                "an earlier row has the same values in the unique key "
                    + describe(table, key.columns()));
          }
        });
  }

  private static void checkRelation(Relation relation) {
    Set<@Nullable String> parents = new HashSet<>();
    forEachRow(relation.parent(), cells -> parents.add(relation.keyOfParent(cells)));
    forEachRow(
        relation.child(),
        cells -> {
          String key = relation.keyOfChild(cells);
          if (key != null && !parents.contains(key)) {
            throw new SerializationException(
                "the relation "
                    + Errors.quote(relation.name())
                    + " needs a row of "
                    + Errors.quote(relation.parent().name())
                    + " that matches this row's "
                    + describe(relation.child(), relation.childColumns())
                    + "; add that row, or delete this one");
          }
        });
  }

  private static String describe(Table table, List<Integer> columns) {
    return Errors.quote(String.join(", ", table.namesOf(columns)));
  }

  private static void forEachRow(Table table, Consumer<Cells> check) {
    for (Row row : table.rows) {
      try {
        if (row.current != null) {
          check.accept(row.current);
        }
      } catch (RuntimeException e) {
        throw row.locate(e);
      }
    }
  }
}
