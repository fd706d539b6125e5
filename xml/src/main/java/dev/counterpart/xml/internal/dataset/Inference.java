package dev.counterpart.xml.internal.dataset;

import static java.util.Objects.requireNonNull;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.XmlNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/**
 * Finds tables and columns in rows that came with no schema. As in .NET, an element is a table if
 * it has attributes or elements, or if it repeats, and every column holds strings.
 */
final class Inference {
  /** What the elements of one name have in them. */
  private static final class Outline {
    final QName name;
    final SeenOrder<String> attributes = new SeenOrder<>();
    final SeenOrder<String> children = new SeenOrder<>();
    final Map<String, QName> attributeNames = new HashMap<>();
    final Map<String, QName> childNames = new HashMap<>();

    /** The names of the children that are rows in at least one place. */
    final Set<String> nested = new HashSet<>();

    /** The names of the children that state their own type. */
    final Set<String> typed = new HashSet<>();

    boolean hasText;

    Outline(QName name) {
      this.name = name;
    }

    Stream<QName> attributes() {
      return attributes.items().stream().map(attributeNames::get);
    }
  }

  private final Map<String, Outline> outlines = new LinkedHashMap<>();
  private final TableSet set;

  private Inference(TableSet set) {
    this.set = set;
  }

  /** Adds the tables of some rows to an empty set. */
  static void addTables(TableSet set, List<Markup> rows) {
    var inference = new Inference(set);
    // A later row can show that an earlier element with only text in it was a row too.
    rows.forEach(inference::survey);
    rows.forEach(inference::survey);
    inference.outlines.values().forEach(inference::addTable);
    for (Outline outline : inference.outlines.values()) {
      outline.children.items().stream()
          .filter(outline.nested::contains)
          .forEach(
              child ->
                  ImpliedRelations.add(
                      inference.tableOf(outline.name.getLocalPart()), inference.tableOf(child)));
    }
  }

  /**
   * Returns whether a document's root has values of its own, and so is a row and not a data set.
   */
  static boolean isRow(Markup root) {
    List<Markup> children = root.children();
    Set<String> rows = rowNamesAmong(children);
    return root.attributes.keySet().stream().anyMatch(RowReader::isValue)
        || !root.text().isBlank()
        || children.stream().anyMatch(child -> !rows.contains(child.name.getLocalPart()));
  }

  private static Set<String> rowNamesAmong(List<Markup> siblings) {
    Set<String> seen = new HashSet<>();
    Set<String> rows = new HashSet<>();
    for (Markup element : siblings) {
      String name = element.name.getLocalPart();
      if (!seen.add(name)
          || !element.children().isEmpty()
          || element.get(Names.ID) != null
          || element.attributes.keySet().stream().anyMatch(RowReader::isValue)) {
        rows.add(name);
      }
    }
    return rows;
  }

  private void survey(Markup row) {
    if (row.name.equals(Names.SCHEMA) || row.name.equals(Names.DIFFGRAM)) {
      throw new SerializationException(
          "found a data set further inside the element that was read; read the element that directly holds xs:schema and diffgr:diffgram, such as the result element of a SOAP response");
    }
    Outline outline =
        outlines.computeIfAbsent(row.name.getLocalPart(), key -> new Outline(row.name));
    List<Markup> children = row.children();
    outline.hasText |=
        !row.text().isBlank() || row.get(Names.NIL) != null || row.get(Names.SPACE) != null;
    outline.attributes.restart();
    for (QName name : row.attributes.keySet()) {
      if (RowReader.isValue(name)) {
        outline.attributes.see(name.toString());
        outline.attributeNames.putIfAbsent(name.toString(), name);
      }
    }
    outline.children.restart();
    children.forEach(child -> outline.children.see(child.name.getLocalPart()));
    outline.nested.addAll(rowNamesAmong(children));
    for (Markup child : children) {
      String name = child.name.getLocalPart();
      outline.childNames.putIfAbsent(name, child.name);
      if (outline.nested.contains(name)) {
        survey(child);
      } else if (child.get(Names.TYPE) != null || child.get(Names.INSTANCE_TYPE) != null) {
        outline.typed.add(name);
      }
    }
  }

  private Table tableOf(String xmlName) {
    return requireNonNull(set.table(XmlNames.decode(xmlName)));
  }

  private void addTable(Outline outline) {
    Table table = set.add(outline.name.getLocalPart());
    String namespace = outline.name.getNamespaceURI();
    table.namespace = namespace.equals(set.namespace()) ? null : namespace;
    keepPrefix(outline.name, table.hints);
    for (String child : outline.children.items()) {
      if (!outline.nested.contains(child)) {
        ColumnType type = outline.typed.contains(child) ? ColumnType.OBJECT : ColumnType.STRING;
        addColumn(
            table, requireNonNull(outline.childNames.get(child)), Column.Mapping.ELEMENT, type);
      }
    }
    outline.attributes().forEach(name -> addAttribute(table, name));
    if (outline.hasText && outline.childNames.isEmpty()) {
      table.add(
          new Column(table.name() + "_Text", ColumnType.STRING).withMapping(Column.Mapping.TEXT));
    }
  }

  private static void addAttribute(Table table, QName attribute) {
    if (!RowReader.isHidden(attribute)) {
      addColumn(table, attribute, Column.Mapping.ATTRIBUTE, ColumnType.STRING);
      return;
    }
    String name = RowReader.columnNameOf(attribute);
    // A hidden column with such a name is a key that .NET made for nested rows.
    Table parent =
        name.endsWith("_Id") ? table.set.table(name.substring(0, name.lastIndexOf('_'))) : null;
    table.add(
        parent != null
            ? ImpliedRelations.column(name, ColumnType.INT)
            : new Column(name, ColumnType.STRING).withMapping(Column.Mapping.HIDDEN));
  }

  private static void addColumn(Table table, QName name, Column.Mapping mapping, ColumnType type) {
    var column = new Column(XmlNames.decode(name.getLocalPart()), name.getLocalPart(), type);
    column.mapping = mapping;
    column.namespace =
        name.getNamespaceURI().equals(table.namespaceOf(column)) ? null : name.getNamespaceURI();
    keepPrefix(name, column.hints);
    table.add(column);
  }

  static void keepPrefix(QName name, Map<QName, String> hints) {
    if (!name.getPrefix().isEmpty()) {
      hints.put(Names.PREFIX, name.getPrefix());
    }
  }
}
