package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.text.EnumNames;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * Converts between Java's values and cells. All goes by way of text, so nothing is rounded away.
 */
public final class Values {
  private Values() {}

  /** Returns the type of a column that holds a Java type, or null if there is none. */
  public static @Nullable ColumnType columnTypeOf(DataType type) {
    Contract held = follow(type).end();
    if (held instanceof ScalarContract scalar) {
      return ColumnType.of(scalar.kind());
    }
    return held instanceof EnumContract
        ? ColumnType.INT
        : held.type().rawClass() == Object.class ? ColumnType.OBJECT : null;
  }

  static Indirection follow(DataType type) {
    return Indirection.of(type, Contract.of(type), Contract::of);
  }

  /** Returns the cell for a value, or throws if the column's type cannot hold it exactly. */
  public static @Nullable Cell toCell(Column column, @Nullable Object value) {
    try {
      return toCell(column.type(), value);
    } catch (SerializationException e) {
      throw notFor(column, e);
    }
  }

  static SerializationException notFor(Column column, SerializationException e) {
    return new SerializationException(
        "the column " + Errors.quote(column.name()) + " cannot hold the value: " + e.getMessage(),
        e.getCause());
  }

  private static @Nullable Cell toCell(ColumnType column, @Nullable Object value) {
    return value == null ? null : toCell(column, value, follow(DataType.ofValue(value)));
  }

  static @Nullable Cell toCell(ColumnType column, @Nullable Object declared, Indirection way) {
    Object value = way.unwrapOrNull(declared);
    if (value == null) {
      return null;
    }
    Object held = way.toHeld(value);
    if (way.end() instanceof ScalarContract scalar) {
      return toCell(column, scalar.kind(), held);
    } else if (way.end() instanceof EnumContract enumeration) {
      // .NET keeps an enum as its number, except in a string column.
      return column.kind() == ScalarKind.STRING && !column.isObject() && !enumeration.isFlags()
          ? toCell(column, ScalarKind.STRING, nameOf(enumeration, held))
          : toCell(
              column.isObject() ? ColumnType.INT : column,
              ScalarKind.INT64,
              enumeration.numberOf(held));
    } else if (way.end().type().rawClass() == Object.class && held.getClass() != Object.class) {
      return toCell(column, held);
    }
    throw unsupported(held);
  }

  private static Cell toCell(ColumnType column, ScalarKind kind, Object value) {
    ColumnType own = ColumnType.of(kind);
    if (own == null) {
      throw unsupported(value);
    } else if (value instanceof LocalTime time) {
      return toCell(column, ScalarKind.TIME_SPAN, Duration.ofNanos(time.toNanoOfDay()));
    }
    ColumnType type = column.isObject() ? own.inObjectColumn() : column;
    Object converted = Cell.parse(type.kind(), textOf(kind, value), Limits.DEFAULT);
    String text = textOf(type.kind(), converted);
    // Unlike a local DateTime, a DateTimeOffset has "Z" for the offset zero.
    return new Cell(
        type, type.kind() == ScalarKind.DATE_TIME_OFFSET ? text.replace("+00:00", "Z") : text);
  }

  private static String textOf(ScalarKind kind, Object value) {
    return Cell.spellingOf(kind).format(kind, value, Limits.DEFAULT);
  }

  private static SerializationException unsupported(Object value) {
    return Errors.expected(
        "a number, a string, a date or another value that a column can hold",
        "a " + value.getClass().getName());
  }

  /** Returns a cell as the type that a record's component declares. */
  static @Nullable Object fromCell(@Nullable Cell cell, Indirection way) {
    return way.wrap(cell == null ? null : way.fromHeld(heldValue(cell, way.end())));
  }

  private static Object heldValue(Cell cell, Contract wanted) {
    if (wanted instanceof EnumContract enumeration) {
      return constantOf(enumeration, cell.text());
    } else if (!(wanted instanceof ScalarContract scalar)) {
      return cell.value();
    } else if (scalar.kind() == ScalarKind.DATE_ONLY) {
      var time = (LocalDateTime) Cell.parse(ScalarKind.DATE_TIME, cell.text(), Cell.CHECKED);
      if (!time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
        throw Errors.misspelled("a date at midnight for a LocalDate", cell.text());
      }
      return time.toLocalDate();
    } else if (scalar.kind() == ScalarKind.TIME_ONLY && cell.value() instanceof Duration span) {
      if (span.isNegative() || span.toDays() > 0) {
        throw Errors.misspelled("less than a day for a LocalTime", cell.text());
      }
      return LocalTime.ofNanoOfDay(span.toNanos());
    } else {
      return Cell.parse(
          scalar.kind(), cell.text(), Limits.DEFAULT.withMaxTextLength(Integer.MAX_VALUE));
    }
  }

  private static String nameOf(EnumContract enumeration, Object value) {
    return enumeration.constants().stream()
        .filter(constant -> constant.value() == value)
        .findFirst()
        .orElseThrow()
        .name();
  }

  private static Object constantOf(EnumContract enumeration, String text) {
    if (EnumNames.isNumber(text)) {
      return EnumNames.valueOf(
          enumeration, (long) Cell.parse(ScalarKind.INT64, text, Limits.DEFAULT));
    }
    return enumeration.constants().stream()
        .filter(constant -> constant.name().equals(text) || constant.value().name().equals(text))
        .findFirst()
        .map(constant -> EnumNames.valueOf(enumeration, constant.number()))
        .orElseThrow(
            () -> Errors.misspelled("a constant of " + enumeration + " or its number", text));
  }
}
