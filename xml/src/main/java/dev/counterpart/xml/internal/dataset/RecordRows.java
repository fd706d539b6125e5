package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads rows into a record, and makes columns and rows of records. Immutable. */
public final class RecordRows {
  private static final ClassValue<RecordRows> CACHE =
      new ClassValue<>() {
        @Override
        protected RecordRows computeValue(Class<?> type) {
          return new RecordRows(type);
        }
      };

  private record Component(Member member, String columnName, Indirection way, ColumnType type) {}

  private final Class<?> type;
  private final Operation constructor;
  private final List<Component> components = new ArrayList<>();

  private RecordRows(Class<?> type) {
    this.type = type;
    ObjectContract contract = ObjectContract.viewOf(DataType.of(type));
    constructor = requireNonNull(contract.canonicalConstructor());
    List<String> errors = new ArrayList<>(contract.faults());
    Optional.ofNullable(constructor.accessFault()).ifPresent(errors::add);
    contract.members().stream().filter(Member::isComponent).forEach(member -> add(member, errors));
    if (!errors.isEmpty()) {
      throw new InvalidContractException(
          type.getSimpleName() + " cannot be a table's row: " + String.join("; ", errors));
    }
  }

  public static RecordRows of(Class<?> type) {
    return CACHE.get(type);
  }

  private void add(Member member, List<String> errors) {
    Contract own = member.ownContract();
    Indirection way =
        own == null
            ? Values.follow(member.type())
            : Indirection.of(member.type(), own, Contract::of);
    ColumnType columnType = Values.columnTypeOf(way.end().type());
    DataMember given = member.annotation(DataMember.class);
    if (columnType == null) {
      errors.add(
          "no column can hold the "
              + member.type()
              + " of "
              + member.javaName()
              + "; use a number, a string, a date or another plain value");
    } else {
      components.add(
          new Component(
              member,
              given == null || given.name().isEmpty() ? member.name() : given.name(),
              way,
              columnType));
    }
  }

  /** Returns a column for each component. That of a primitive does not allow null. */
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (Component component : components) {
      var column = new Column(component.columnName, component.type);
      columns.add(component.member.type().rawClass().isPrimitive() ? column.notNull() : column);
    }
    return columns;
  }

  /** Returns a function that reads the rows of one table. */
  public Function<Row, Object> readerFor(Table table) {
    List<Integer> ordinals;
    try {
      ordinals = ordinalsIn(table);
    } catch (SerializationException e) {
      throw Fault.report(Fault.inMember(e, table.name()), e, null);
    }
    return row -> {
      try {
        return constructor.create(argumentsOf(row, ordinals));
      } catch (SerializationException | Fault e) {
        throw Fault.report(row.locate(e), Fault.problemOf(e), null);
      }
    };
  }

  private @Nullable Object[] argumentsOf(Row row, List<Integer> ordinals) {
    @Nullable Object[] arguments = new Object[components.size()];
    for (int i = 0; i < arguments.length; i++) {
      try {
        arguments[i] = Values.fromCell(row.get(ordinals.get(i)), components.get(i).way);
      } catch (SerializationException e) {
        throw Fault.inMember(e, row.table.column(ordinals.get(i)).name());
      }
    }
    return arguments;
  }

  /** Returns a record's values by the ordinals of their columns. */
  public Map<Integer, @Nullable Cell> cellsOf(Object record, Table table) {
    Map<Integer, @Nullable Cell> cells = new HashMap<>();
    List<Integer> ordinals = ordinalsIn(table);
    for (int i = 0; i < ordinals.size(); i++) {
      Component component = components.get(i);
      Column column = table.column(ordinals.get(i));
      try {
        cells.put(
            ordinals.get(i),
            Values.toCell(column.type(), component.member.get(record), component.way));
      } catch (SerializationException e) {
        throw Values.notFor(column, e);
      }
    }
    return cells;
  }

  private List<Integer> ordinalsIn(Table table) {
    return components.stream().map(component -> ordinalOf(component, table)).toList();
  }

  /** Takes the column with exactly the name, or else the only one with its letters and digits. */
  private int ordinalOf(Component component, Table table) {
    int exact = table.ordinalOf(component.columnName);
    if (exact >= 0) {
      return exact;
    }
    String wanted = lettersOf(component.columnName);
    List<Integer> all = IntStream.range(0, table.columns().size()).boxed().toList();
    List<Integer> similar =
        all.stream().filter(i -> lettersOf(table.column(i).name()).equals(wanted)).toList();
    if (similar.size() != 1) {
      throw new SerializationException(
          (similar.isEmpty() ? "no column" : "more than one column")
              + " matches "
              + type.getSimpleName()
              + "."
              + component.member.javaName()
              + "; name one with @DataMember(name), out of "
              + Errors.abridged(table.namesOf(all).toString()));
    }
    return similar.get(0);
  }

  private static String lettersOf(String name) {
    var letters = new StringBuilder();
    name.codePoints()
        .filter(Character::isLetterOrDigit)
        .map(Character::toLowerCase)
        .forEach(letters::appendCodePoint);
    return letters.toString();
  }
}
