package dev.counterpart.xml.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterpart.xml.DataContractSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;

/** Documents and data sets that the tests share. */
final class Samples {
  static final DataContractSerializer<DataSet> CONTRACT =
      new DataContractSerializer<>(DataSet.class);
  static final String INT_COLUMN = "<xs:element name='A' type='xs:int' minOccurs='0'/>";

  private Samples() {}

  static DataSetSerializer<DataSet> plain(DataSetSerializer.Mode mode) {
    return new DataSetSerializer<>(DataSet.class, mode);
  }

  /** Returns a document that Mono wrote. Record.cs, beside it, has its data set. */
  static byte[] recordedBytes(String name) {
    try (InputStream in = Samples.class.getResourceAsStream("/datasets/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  static String recorded(String name) {
    return new String(recordedBytes(name), UTF_8);
  }

  /** The twin of Staff in Record.cs. */
  static DataSet staff() {
    var set = new DataSet("My staff", "urn:staff");
    set.targetNetFramework();
    DataTable people =
        set.addTable(
            new DataTable(
                "Person",
                DataColumn.of("Id", int.class).withAutoIncrement(-1, -1),
                DataColumn.of("Boss", int.class).withMapping(DataColumn.Mapping.HIDDEN),
                DataColumn.of("Login", String.class)
                    .withMapping(DataColumn.Mapping.ATTRIBUTE)
                    .notNull()
                    .withDefault("guest"),
                DataColumn.of("a_x0020_b", UUID.class),
                DataColumn.of("Any", Object.class)));
    people.setPrimaryKey("Id");
    people.addUniqueKey("Login");
    DataTable notes =
        set.addTable(
            new DataTable(
                "Note",
                DataColumn.of("Text", String.class).withMapping(DataColumn.Mapping.TEXT),
                DataColumn.of("Number", long.class).withMapping(DataColumn.Mapping.ATTRIBUTE)));
    notes.setPrimaryKey("Number");
    set.addRelation(DataRelation.of("Reports", "Person", "Id", "Person", "Boss").asNested());
    people.addRow(null, null, "ada", new UUID(0, 0), 7);
    people.addRow(null, -1, "bob", null, 'c');
    DataRow leaver = people.addRow(null, -1, "cy", null, "x");
    DataRow note = notes.addRow("hello", 1);
    notes.addRow(null, 2);
    set.acceptChanges();
    leaver.setError("left");
    leaver.delete();
    note.set("Text", "bye");
    return set;
  }

  /**
   * Returns the schema of a data set S, given what its xs:choice has and what follows its element.
   */
  static String schema(String tables, String globals) {
    return "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema' xmlns:msdata='urn:schemas-microsoft-com:xml-msdata'>"
        + "<xs:element name='S' msdata:IsDataSet='true'><xs:complexType><xs:choice>"
        + tables
        + "</xs:choice></xs:complexType></xs:element>"
        + globals
        + "</xs:schema>";
  }

  static String table(String name, String columns) {
    return "<xs:element name='"
        + name
        + "'><xs:complexType><xs:sequence>"
        + columns
        + "</xs:sequence></xs:complexType></xs:element>";
  }

  static String diffgram(String content) {
    return "<d:diffgram xmlns:d='urn:schemas-microsoft-com:xml-diffgram-v1' xmlns:m='urn:schemas-microsoft-com:xml-msdata'>"
        + content
        + "</d:diffgram>";
  }

  /** Returns DataContractSerializer's document for a data set S with one table T. */
  static String document(String columns, String diffgramContent) {
    return "<DataSet>" + schema(table("T", columns), "") + diffgram(diffgramContent) + "</DataSet>";
  }
}
