package dev.counterpart.xml.data;

import static java.util.Objects.requireNonNull;

import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.TabularData;
import dev.counterpart.xml.internal.dataset.Documents;
import dev.counterpart.xml.internal.dataset.Relation;
import dev.counterpart.xml.internal.dataset.Table;
import dev.counterpart.xml.internal.dataset.TableSet;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;

/**
 * Tables and the relations between them: the twin of .NET's {@code DataSet}. Not thread-safe.
 *
 * <p>A data set that was read keeps its schema as it came, with any parts that this class has no
 * method for, and writes it back. The methods that add a table or a relation throw an {@link
 * IllegalStateException} if a changed schema would lose such a part.
 *
 * <p>A typed data set is a subclass whose no-argument constructor declares the tables, with {@link
 * #addTable} or {@link #readSchema}. Reading replaces the tables, so a subclass must not keep them
 * in fields. For BinaryFormatter and SoapFormatter it also needs a constructor that passes on a
 * {@link SerializationInfo}.
 */
@TabularData
@XmlRoot(name = "DataSet")
public class DataSet implements XmlSerializable, CustomSerializable {
  TableSet set;

  /** Makes an empty data set with .NET's default name, {@code NewDataSet}. */
  public DataSet() {
    set = TableSet.unnamed();
  }

  /**
   * Makes an empty data set in no XML namespace.
   *
   * @throws IllegalArgumentException if the name is empty
   */
  public DataSet(String name) {
    this(name, "");
  }

  /**
   * Makes an empty data set whose tables are in an XML namespace.
   *
   * @throws IllegalArgumentException if the name is empty
   */
  public DataSet(String name, String namespace) {
    set = new TableSet(Arguments.name(name, "name"), requireNonNull(namespace, "namespace"));
  }

  /**
   * Reads a data set that BinaryFormatter or SoapFormatter stored.
   *
   * @throws SerializationException if the values are not a data set's schema and diffgram
   */
  protected DataSet(SerializationInfo info) {
    set = Documents.readValues(requireNonNull(info, "info"));
  }

  /** Returns the name. */
  public final String name() {
    return set.name();
  }

  /** Returns the XML namespace, or the empty string. */
  public final String namespace() {
    return set.namespace();
  }

  /** Returns .NET's {@code ExtendedProperties}, as the schema that was read has them. */
  public final Map<String, String> extendedProperties() {
    return set.extendedProperties();
  }

  /** Returns the tables as they are now, in order. */
  public final List<DataTable> tables() {
    return set.tables().stream().map(DataTable::new).toList();
  }

  /**
   * Returns a table by its name, in any case.
   *
   * @throws IllegalArgumentException if there is no such table
   */
  public final DataTable table(String name) {
    List<DataTable> tables = tables();
    return tables.get(
        Arguments.indexOf(
            requireNonNull(name, "name"), tables.stream().map(DataTable::name).toList(), "table"));
  }

  /**
   * Adds a table, and returns it.
   *
   * @throws IllegalArgumentException if the table has no name or one that is taken, or it is in a
   *     data set already
   */
  public final DataTable addTable(DataTable table) {
    Arguments.name(requireNonNull(table, "table").name(), "The table's name");
    set.prepareChange();
    Arguments.check(() -> set.adopt(table.table));
    return table;
  }

  /** Returns the relations as they are now. */
  public final List<DataRelation> relations() {
    return set.relations().stream()
        .filter(relation -> relation.source() != Relation.Source.CONSTRAINT_ONLY)
        .map(DataSet::describe)
        .toList();
  }

  private static DataRelation describe(Relation relation) {
    Table parent = relation.parent();
    Table child = relation.child();
    return new DataRelation(
        relation.name(),
        parent.name(),
        parent.namesOf(relation.parentColumns()),
        child.name(),
        child.namesOf(relation.childColumns()),
        relation.nested());
  }

  /**
   * Adds a relation. As in .NET, this makes the parent columns unique, and requires a parent for
   * each child row whose columns are not null.
   *
   * @throws IllegalArgumentException if the name is taken, a table or a column is unknown, or the
   *     two tables' columns differ in number or type
   */
  public final void addRelation(DataRelation relation) {
    Table parent = table(requireNonNull(relation, "relation").parentTable()).table;
    Table child = table(relation.childTable()).table;
    var resolved =
        new Relation(
            relation.name(),
            parent,
            Arguments.columns(parent, relation.parentColumns()),
            child,
            Arguments.columns(child, relation.childColumns()),
            relation.nested(),
            Relation.Source.FOREIGN_KEY);
    set.prepareChange();
    Arguments.check(() -> set.addForeignKey(resolved));
  }

  /** Removes the deleted rows of all tables, and makes all others unchanged. */
  public final void acceptChanges() {
    set.tables().forEach(Table::acceptChanges);
  }

  /**
   * Names the types of {@code UUID} and {@code Object} columns as .NET Framework does, which every
   * version of .NET reads. By default they are named as .NET 10 does, which .NET Framework refuses.
   * A schema that was read keeps the names that it came with.
   */
  public final void targetNetFramework() {
    set.targetNetFramework();
  }

  /**
   * Replaces the name, the tables and the relations with those of an XML Schema, such as the {@code
   * .xsd} file of a typed data set.
   *
   * @throws SerializationException if the text is not a schema that describes tables
   */
  public final void readSchema(String xsd) {
    set = Documents.readSchema(requireNonNull(xsd, "xsd"));
  }

  /**
   * Writes the schema and the diffgram.
   *
   * @throws SerializationException if a row breaks a key, a relation or a rule of its column
   */
  @Override
  public final void writeXml(XMLStreamWriter writer) {
    Documents.writeContent(set, requireNonNull(writer, "writer"));
  }

  /**
   * Replaces this data set with the one in the reader's element. If the element has no schema, its
   * rows are added to the tables that exist.
   *
   * @throws SerializationException if the element does not hold a data set
   */
  @Override
  public final void readXml(XMLStreamReader reader) {
    set = Documents.readContent(requireNonNull(reader, "reader"), set);
  }

  /**
   * Gives the schema and the diffgram to BinaryFormatter or SoapFormatter.
   *
   * @throws SerializationException if a row breaks a key, a relation or a rule of its column
   */
  @Override
  public final void getObjectData(SerializationInfo info) {
    Documents.addValues(set, requireNonNull(info, "info"));
  }

  /** Returns the name and the tables. */
  @Override
  public String toString() {
    return name() + " " + tables();
  }
}
