package dev.counterpart.xml.internal.dataset;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The tables and relations of a data set, and what is kept of the document that it came from. */
public final class TableSet {
  private final String name;
  private final String namespace;
  private final Map<String, Table> tables = new LinkedHashMap<>();
  private final List<Relation> relations = new ArrayList<>();

  /** The msdata and msprop attributes of the data set's declaration. */
  final Map<QName, String> hints = new LinkedHashMap<>();

  /** The table that the set stands for, if it is only there to hold a DataTable. */
  @Nullable Table mainTable;

  /** The schemas as they were read, or none if the schema is made from the tables. */
  List<Markup> schemas = List.of();

  /** What a serializer's document had in place of the schema, if it left the schema out. */
  @Nullable List<Markup> schemaStandIn;

  /** The element around the rows in the document that was read. */
  @Nullable QName rowsElement;

  /** Whether the root of the document that was read was a row, with no element around it. */
  boolean rootIsRow;

  /** The order of the tables' rows in the document, which a schema with nesting does not show. */
  final SeenOrder<Table> tableOrder = new SeenOrder<>();

  boolean forNetFramework;

  public TableSet(String name, String namespace) {
    this.name = name;
    this.namespace = namespace;
  }

  public static TableSet unnamed() {
    return new TableSet(Names.NEW_DATA_SET, "");
  }

  public String name() {
    return name;
  }

  public String namespace() {
    return namespace;
  }

  public Map<String, String> extendedProperties() {
    return Names.extendedProperties(hints);
  }

  public Collection<Table> tables() {
    return Collections.unmodifiableCollection(tables.values());
  }

  public List<Relation> relations() {
    return Collections.unmodifiableList(relations);
  }

  public void targetNetFramework() {
    forNetFramework = true;
  }

  /** Returns null if no table has exactly this name. */
  @Nullable Table table(String tableName) {
    return tables.get(tableName);
  }

  /** Returns the table of an element in a document. */
  Table tableOf(Markup element) {
    Table table = table(element.decodedName());
    if (table == null) {
      throw Errors.expected(
          "a row of one of the schema's tables",
          "the element " + Errors.quote(element.name.getLocalPart()));
    }
    return table;
  }

  Table add(String xmlName) {
    var table = new Table(this, xmlName);
    put(table);
    return table;
  }

  /** Moves a table here from the set that only held it. */
  public void adopt(Table table) {
    TableSet old = table.set;
    if (!old.standsFor(table) || old.tables.size() > 1 || !old.relations.isEmpty()) {
      throw new SerializationException(
          "the table "
              + Errors.quote(table.name())
              + " is already in a data set; add its copy() instead");
    }
    old.prepareChange();
    put(table);
    table.set = this;
    forNetFramework |= old.forNetFramework;
  }

  private void put(Table table) {
    if (tables.putIfAbsent(table.name(), table) != null) {
      throw Errors.twice("table", table.name());
    }
    tableOrder.restart();
    tableOrder.see(table);
    tableOrder.restart();
  }

  boolean standsFor(Table table) {
    return mainTable == table;
  }

  void add(Relation relation) {
    List<Integer> parentColumns = relation.parentColumns();
    List<Integer> childColumns = relation.childColumns();
    if (parentColumns.size() != childColumns.size()
        || IntStream.range(0, parentColumns.size())
            .anyMatch(
                i ->
                    relation.parent().column(parentColumns.get(i)).type().kind()
                        != relation.child().column(childColumns.get(i)).type().kind())) {
      throw new SerializationException(
          "the parent and child columns of the relation "
              + Errors.quote(relation.name())
              + " differ in number or type");
    }
    if (relation.nested()
        && relation.parent().nestedRelations.putIfAbsent(relation.child(), relation) != null) {
      throw new SerializationException(
          "the relation "
              + Errors.quote(relation.name())
              + " nests two tables that another relation already nests");
    }
    relations.add(relation);
  }

  /** Adds a relation as .NET does, which also makes the parent's columns unique. */
  public void addForeignKey(Relation relation) {
    if (relations.stream().anyMatch(other -> other.name().equals(relation.name()))) {
      throw Errors.twice("relation", relation.name());
    } else if (relation.nested() && relation.parent().textColumn >= 0) {
      throw new SerializationException("no rows can be nested in a table that has a text column");
    }
    add(relation);
    relation.parent().addKey(relation.parentColumns(), false);
  }

  /**
   * Lets go of a schema that was read, so that tables, columns, keys or relations can be added.
   *
   * @throws IllegalStateException if a part of that schema would be lost
   */
  public void prepareChange() {
    if (!schemas.isEmpty()
        && (schemas.size() > 1
            || !SchemaMaker.canMake(this)
            || !SchemaMaker.make(this, false).saysTheSameAs(schemas.get(0)))) {
      throw new IllegalStateException(
          "The schema that was read has parts that can only be written back unchanged. Put a copy() of each table in a new DataSet, and change that");
    }
    schemas = List.of();
    schemaStandIn = null;
    rootIsRow = false;
  }

  /** Returns a set with this one's name and settings, to hold one table. */
  TableSet withoutTables() {
    var copy = new TableSet(name, namespace);
    copy.hints.putAll(hints);
    copy.forNetFramework = forNetFramework;
    copy.rowsElement = rootIsRow ? null : rowsElement();
    return copy;
  }

  QName elementName() {
    return prefixed(namespace, Names.encode(name), hints);
  }

  QName rowsElement() {
    if (rowsElement != null) {
      return rowsElement;
    }
    return mainTable != null && name.equals(Names.NEW_DATA_SET)
        ? new QName(namespace, Names.DOCUMENT_ELEMENT)
        : elementName();
  }

  static QName prefixed(String namespace, String xmlName, Map<QName, String> hints) {
    return new QName(
        namespace, xmlName, namespace.isEmpty() ? "" : hints.getOrDefault(Names.PREFIX, ""));
  }
}
