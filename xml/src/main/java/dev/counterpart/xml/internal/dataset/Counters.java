package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.model.ScalarKind;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The next value of each auto-increment column of a table. A counter starts when first used. */
final class Counters {
  private final Table table;
  private final Map<Integer, BigDecimal> next = new HashMap<>();

  Counters(Table table) {
    this.table = table;
  }

  Cell take(int ordinal) {
    Column column = table.column(ordinal);
    if (next.putIfAbsent(ordinal, BigDecimal.valueOf(column.seed())) == null) {
      table.rows.forEach(row -> pass(ordinal, row.get(ordinal)));
    }
    Cell cell =
        Cell.read(column.type(), requireNonNull(next.get(ordinal)).toPlainString(), Cell.CHECKED);
    pass(ordinal, cell);
    return cell;
  }

  /** Moves the counters past values that were given explicitly. */
  void note(Cells cells) {
    for (int i = 0; i < cells.size() && !next.isEmpty(); i++) {
      if (next.containsKey(cells.ordinalAt(i))) {
        pass(cells.ordinalAt(i), cells.cellAt(i));
      }
    }
  }

  private void pass(int ordinal, @Nullable Cell used) {
    if (used != null) {
      long step = table.column(ordinal).step();
      var after = (BigDecimal) Cell.parse(ScalarKind.DECIMAL, used.text(), Cell.CHECKED);
      next.merge(
          ordinal,
          after.add(BigDecimal.valueOf(step)),
          step < 0 ? BigDecimal::min : BigDecimal::max);
    }
  }
}
