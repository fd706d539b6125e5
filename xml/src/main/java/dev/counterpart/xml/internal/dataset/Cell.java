package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.ScalarKind;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;

/**
 * A value that is not null. It is held as the text that a document has for it, so that it is
 * written back unchanged, whichever version of .NET spelled it.
 */
public record Cell(ColumnType type, String text) {
  /** For text that has already passed a serializer's limits. */
  static final Limits CHECKED =
      Limits.DEFAULT.withMaxNumberLength(Integer.MAX_VALUE).withMaxTextLength(Integer.MAX_VALUE);

  /** Returns the cell for a document's text, or throws if that is not a value of the type. */
  static Cell read(ColumnType type, String text, Limits limits) {
    parse(type.kind(), text, limits);
    boolean keepsSpace = type.kind() == ScalarKind.STRING || type.kind() == ScalarKind.CHAR;
    return new Cell(type, keepsSpace ? text : text.strip());
  }

  /** Unlike the serializers, a data set spells a char as itself and not as its code. */
  static Spelling spellingOf(ScalarKind kind) {
    return kind == ScalarKind.CHAR ? Spelling.JSON : Spelling.XML;
  }

  static Object parse(ScalarKind kind, String text, Limits limits) {
    return kind == ScalarKind.STRING ? text : spellingOf(kind).read(kind, Cursor.of(text), limits);
  }

  /** Returns the value. An unsigned number is of the next wider class. */
  public Object value() {
    ScalarKind kind = type.kind();
    return switch (kind) {
      case BYTE -> parse(ScalarKind.INT16, text, CHECKED);
      case UINT16 -> parse(ScalarKind.INT32, text, CHECKED);
      case UINT32 -> parse(ScalarKind.INT64, text, CHECKED);
      case UINT64 -> new BigInteger(text);
      default -> parse(kind, text, CHECKED);
    };
  }

  /** Returns text that is the same for two values that .NET takes for the same key. */
  String asKey(boolean caseSensitive) {
    ScalarKind kind = type.kind();
    if (kind == ScalarKind.STRING) {
      return caseSensitive ? text.stripTrailing() : text.stripTrailing().toLowerCase(Locale.ROOT);
    }
    // .NET compares a DateTime by its clock reading, and a DateTimeOffset by its instant.
    ScalarKind compared =
        switch (kind) {
          case DATE_TIME_ANY -> ScalarKind.DATE_TIME;
          case DATE_TIME_OFFSET -> ScalarKind.DATE_TIME_UTC;
          default -> kind;
        };
    Object value = parse(compared, text, CHECKED);
    return value instanceof BigDecimal number
        ? number.stripTrailingZeros().toPlainString()
        : value instanceof byte[] ? text : value.toString();
  }
}
