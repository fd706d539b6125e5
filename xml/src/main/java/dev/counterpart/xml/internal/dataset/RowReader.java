package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.XmlNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** Reads the values in a row's element. What no column has a place for is an error. */
final class RowReader {
  private final Table table;
  private final Limits limits;
  final SortedMap<Integer, Cell> cells = new TreeMap<>();

  /** The elements of the rows that are nested in this one. */
  final List<Markup> nestedRows = new ArrayList<>();

  private final Set<Integer> seen = new HashSet<>();

  RowReader(Table table, Markup row, Limits limits) {
    this.table = table;
    this.limits = limits;
    row.attributes.forEach(
        (name, value) -> {
          if (isValue(name)) {
            put(ordinalOf(columnNameOf(name), "attribute"), type -> Cell.read(type, value, limits));
          }
        });
    for (Markup child : row.children()) {
      String name = child.decodedName();
      if (isNestedRow(name)) {
        nestedRows.add(child);
      } else {
        put(ordinalOf(name, "element"), type -> readElement(type, child));
      }
    }
    if (table.textColumn >= 0) {
      put(table.textColumn, type -> readContent(type, row));
    } else if (!row.text().isBlank()) {
      throw Errors.expected(
          "the elements of a row", "the text " + Errors.quote(row.text().strip()));
    }
  }

  /** Returns whether an attribute holds a column's value, and is not about the row or the XML. */
  static boolean isValue(QName attribute) {
    return switch (attribute.getNamespaceURI()) {
      case Names.DIFFGR, Namespaces.INSTANCE -> false;
      case Names.MSDATA -> isHidden(attribute);
      default -> !attribute.equals(Names.SPACE) && !attribute.equals(Names.STRAY_XMLNS);
    };
  }

  static boolean isHidden(QName attribute) {
    return attribute.getNamespaceURI().equals(Names.MSDATA)
        && attribute.getLocalPart().startsWith(Names.HIDDEN)
        && !attribute.getLocalPart().equals(Names.HIDDEN);
  }

  static String columnNameOf(QName attribute) {
    return XmlNames.decode(
        attribute.getLocalPart().substring(isHidden(attribute) ? Names.HIDDEN.length() : 0));
  }

  private boolean isNestedRow(String name) {
    int ordinal = table.ordinalOf(name);
    return (ordinal < 0 || table.column(ordinal).mapping != Column.Mapping.ELEMENT)
        && table.set.table(name) != null;
  }

  private int ordinalOf(String name, String what) {
    int ordinal = table.ordinalOf(name);
    if (ordinal < 0) {
      throw Errors.expected(
          "a column that the schema gives the table " + Errors.quote(table.name()),
          "the " + what + " " + Errors.quote(name));
    }
    return ordinal;
  }

  private void put(int ordinal, Function<ColumnType, @Nullable Cell> reader) {
    Column column = table.column(ordinal);
    if (!seen.add(ordinal)) {
      throw Errors.twice("column", column.name());
    }
    try {
      Cell cell = reader.apply(column.type());
      if (cell != null) {
        cells.put(ordinal, cell);
      }
    } catch (RuntimeException e) {
      throw Fault.inMember(e, column.name());
    }
  }

  private @Nullable Cell readElement(ColumnType type, Markup element) {
    for (QName attribute : element.attributes.keySet()) {
      if (isValue(attribute)) {
        throw Errors.expected(
            "a plain value", "the attribute " + Errors.quote(attribute.getLocalPart()));
      }
    }
    List<Markup> children = element.children();
    if (!children.isEmpty()) {
      throw Errors.expected(
          "a plain value", "the element " + Errors.quote(children.get(0).name.getLocalPart()));
    }
    return readContent(type, element);
  }

  private @Nullable Cell readContent(ColumnType type, Markup element) {
    if (Names.isTrue(element.get(Names.NIL))) {
      return null;
    }
    return Cell.read(type.isObject() ? typeStatedBy(element) : type, element.text(), limits);
  }

  private ColumnType typeStatedBy(Markup element) {
    String clrName = element.get(Names.INSTANCE_TYPE);
    QName xsdName = element.reference(Names.TYPE);
    if (clrName != null) {
      return ColumnType.stated("string", clrName);
    } else if (xsdName == null) {
      return ColumnType.OBJECT;
    } else if (!xsdName.getNamespaceURI().equals(Namespaces.SCHEMA)) {
      throw Errors.expected(
          "a built-in type of XML Schema in xsi:type", Namespaces.describe(xsdName));
    }
    table.set.forNetFramework |= element.get(Names.STRAY_XMLNS) == null;
    return ColumnType.stated(xsdName.getLocalPart(), null);
  }
}
