package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.ScalarKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The type of a column, or of one value in an object column.
 *
 * @param kind how the text is read
 * @param xsdName the type in XML Schema
 * @param clrName the .NET type, where the XML Schema type does not tell it. It is only ever
 *     compared with the names in this class.
 */
public record ColumnType(ScalarKind kind, String xsdName, @Nullable String clrName) {
  private static final String ANY_TYPE = "anyType";
  private static final String SQL_TYPES = "System.Data.SqlTypes.Sql";

  public static final ColumnType OBJECT =
      new ColumnType(ScalarKind.STRING, ANY_TYPE, "System.Object");
  static final ColumnType STRING = new ColumnType(ScalarKind.STRING, "string", null);
  static final ColumnType INT = new ColumnType(ScalarKind.INT32, "int", null);

  private static final Map<String, ScalarKind> BY_XSD_NAME = new HashMap<>();
  private static final Map<String, ScalarKind> BY_CLR_NAME = new HashMap<>();
  private static final Map<ScalarKind, ColumnType> BY_KIND = new HashMap<>();
  private static final Map<ScalarKind, String> CLR_NAMES = new HashMap<>();

  static {
    define(ScalarKind.STRING, "String", "string");
    define(ScalarKind.BOOLEAN, "Boolean", "boolean");
    define(ScalarKind.SBYTE, "SByte", "byte");
    define(ScalarKind.BYTE, "Byte", "unsignedByte");
    define(ScalarKind.INT16, "Int16", "short");
    define(ScalarKind.UINT16, "UInt16", "unsignedShort");
    define(ScalarKind.INT32, "Int32", "int");
    define(ScalarKind.UINT32, "UInt32", "unsignedInt");
    define(ScalarKind.INT64, "Int64", "long", "integer", "negativeInteger", "nonPositiveInteger");
    define(ScalarKind.UINT64, "UInt64", "unsignedLong", "positiveInteger", "nonNegativeInteger");
    define(ScalarKind.SINGLE, "Single", "float");
    define(ScalarKind.DOUBLE, "Double", "double");
    define(ScalarKind.DECIMAL, "Decimal", "decimal");
    define(ScalarKind.BYTES, "Byte[]", "base64Binary", "hexBinary");
    define(ScalarKind.URI, "Uri", "anyURI");
    define(ScalarKind.TIME_SPAN, "TimeSpan", "duration");
    define(ScalarKind.DATE_TIME_ANY, "DateTime", "dateTime", "date");
    define(ScalarKind.CHAR, "Char", "string");
    define(ScalarKind.GUID, "Guid", "string");
    define(ScalarKind.DATE_TIME_OFFSET, "DateTimeOffset", ANY_TYPE);
    BY_CLR_NAME.put("System.Object", ScalarKind.STRING);
    BY_CLR_NAME.put("System.Numerics.BigInteger", ScalarKind.DECIMAL);
    BY_CLR_NAME.put(SQL_TYPES + "Money", ScalarKind.DECIMAL);
    BY_CLR_NAME.put(SQL_TYPES + "Chars", ScalarKind.STRING);
    BY_CLR_NAME.put(SQL_TYPES + "Binary", ScalarKind.BYTES);
    BY_CLR_NAME.put(SQL_TYPES + "Bytes", ScalarKind.BYTES);
  }

  private static void define(ScalarKind kind, String simpleName, String... xsdNames) {
    String clrName = "System." + simpleName;
    CLR_NAMES.put(kind, clrName);
    BY_CLR_NAME.put(clrName, kind);
    BY_CLR_NAME.put(SQL_TYPES + simpleName, kind);
    boolean isNamed = kind == ScalarKind.GUID || kind == ScalarKind.DATE_TIME_OFFSET;
    BY_KIND.put(kind, new ColumnType(kind, xsdNames[0], isNamed ? clrName : null));
    for (String name : isNamed ? new String[0] : xsdNames) {
      BY_XSD_NAME.putIfAbsent(name, kind);
    }
  }

  /** Returns the type of a column that holds a kind of value, or null if .NET has none. */
  public static @Nullable ColumnType of(ScalarKind kind) {
    return BY_KIND.get(
        switch (kind) {
          case DATE_TIME_UTC, DATE_TIME, DATE_ONLY -> ScalarKind.DATE_TIME_ANY;
          case TIME_ONLY -> ScalarKind.TIME_SPAN;
          default -> kind;
        });
  }

  /** Returns the type that a document states. Any other type of XML Schema is read as text. */
  static ColumnType stated(String xsdName, @Nullable String clrName) {
    if (clrName == null) {
      return new ColumnType(BY_XSD_NAME.getOrDefault(xsdName, ScalarKind.STRING), xsdName, null);
    }
    ScalarKind kind = BY_CLR_NAME.get(clrName.split(",", 2)[0].strip());
    if (kind == null) {
      throw Errors.expected(
          "one of .NET's built-in column types",
          "the type "
              + Errors.quote(clrName)
              + ", which is not supported; have the sender use a string column");
    }
    return new ColumnType(kind, xsdName, clrName);
  }

  /** Returns whether each value states its own type. */
  public boolean isObject() {
    return kind == ScalarKind.STRING && xsdName.equals(ANY_TYPE);
  }

  /** Returns this type as a value in an object column states it. */
  ColumnType inObjectColumn() {
    if (kind == ScalarKind.DATE_TIME_OFFSET) {
      throw new SerializationException(
          ".NET cannot read an OffsetDateTime from an Object column; give a DateTime, or give the column that type");
    }
    return kind == ScalarKind.CHAR ? new ColumnType(kind, xsdName, CLR_NAMES.get(kind)) : this;
  }

  /** Returns the text of msdata:DataType, which for two types names .NET's core assembly. */
  @Nullable String declaredName(boolean forNetFramework) {
    if (!"System.Guid".equals(clrName) && !"System.Object".equals(clrName)) {
      return clrName;
    }
    return clrName
        + (forNetFramework
            ? ", mscorlib, Version=4.0.0.0, Culture=neutral, PublicKeyToken=b77a5c561934e089"
            : ", System.Private.CoreLib, Version=10.0.0.0, Culture=neutral, PublicKeyToken=7cec85d7bea7798e");
  }
}
