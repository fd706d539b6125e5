package dev.counterpart.xml.data;

import static dev.counterpart.xml.data.DataSetSerializer.Mode.DIFFGRAM;
import static dev.counterpart.xml.data.DataSetSerializer.Mode.ROWS;
import static dev.counterpart.xml.data.DataSetSerializer.Mode.SCHEMA;
import static dev.counterpart.xml.data.DataSetSerializer.Mode.SCHEMA_AND_ROWS;
import static dev.counterpart.xml.data.Samples.CONTRACT;
import static dev.counterpart.xml.data.Samples.INT_COLUMN;
import static dev.counterpart.xml.data.Samples.plain;
import static dev.counterpart.xml.data.Samples.recorded;
import static dev.counterpart.xml.data.Samples.staff;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.xml.DataContractSerializer;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataSetDocumentsTest {
  @XmlRoot(name = "Staff")
  static final class StaffSet extends DataSet {
    StaffSet() {
      readSchema(recorded("staff.xsd"));
    }
  }

  @Test
  void writesWhatMonoWritesForTheSameDataSet() {
    assertThat(CONTRACT.toXml(staff())).isEqualTo(recorded("staff.dcs.xml"));
    assertThat(plain(ROWS).toXml(staff())).isEqualTo(recorded("staff.rows.xml"));
    assertThat(plain(DIFFGRAM).toXml(staff())).isEqualTo(recorded("staff.diffgram.xml"));
    assertThat(plain(SCHEMA).toXml(staff())).isEqualTo(recorded("staff.xsd"));
  }

  @Test
  void readsKeysRelationsStatesAndErrors() {
    DataSet set = CONTRACT.fromXml(recorded("staff.dcs.xml"));
    DataTable people = set.table("person");

    assertThat(set.name()).isEqualTo("My staff");
    assertThat(set.namespace()).isEqualTo("urn:staff");
    assertThat(set.relations()).isEqualTo(staff().relations());
    assertThat(people.columns())
        .extracting(DataColumn::name)
        .containsExactly("Id", "Boss", "Login", "a_x0020_b", "Any");
    assertThat(people.primaryKey()).containsExactly("Id");
    assertThat(people.uniqueKeys()).containsExactly(List.of("Login"));
    assertThat(people.column("Login").defaultValue()).isEqualTo("guest");
    assertThat(people.rows()).extracting(row -> row.get("Any")).containsExactly(7, 'c', "x");
    assertThat(people.rows().get(0).children("Reports")).containsExactly(people.rows().get(1));
    assertThat(people.rows().get(2).state()).isEqualTo(DataRow.State.DELETED);
    assertThat(people.rows().get(2).error()).isEqualTo("left");
    assertThat(set.table("Note").rows().get(0).getOriginal("Text")).isEqualTo("hello");
    assertThat(people.addMap(Map.of()).toMap())
        .containsEntry("Id", -4)
        .containsEntry("Login", "guest");
  }

  @Test
  void writesBackWhatItHasNoMethodFor() {
    DataSet set = CONTRACT.fromXml(recorded("unusual.dcs.xml"));
    byte[] binary = Samples.recordedBytes("unusual.dcs.bin");
    String full = recorded("unusual.full.xml");

    assertThat(CONTRACT.toXml(set)).isEqualTo(recorded("unusual.dcs.xml"));
    assertThat(CONTRACT.binary().toBytes(set)).isEqualTo(binary);
    assertThat(CONTRACT.binary().toBytes(CONTRACT.binary().fromBytes(binary))).isEqualTo(binary);
    assertThat(plain(SCHEMA_AND_ROWS).toXml(set)).isEqualTo(full);
    assertThat(plain(SCHEMA_AND_ROWS).toXml(plain(ROWS).fromXml(full))).isEqualTo(full);
  }

  @Test
  void givesExtendedPropertiesAndTheValuesOfRareTypes() {
    DataSet set = CONTRACT.fromXml(recorded("unusual.dcs.xml"));
    DataTable parents = set.table("Parent");

    assertThat(set.extendedProperties()).isEqualTo(Map.of("On date", "today"));
    assertThat(parents.extendedProperties()).isEqualTo(Map.of("Source", "db"));
    assertThat(parents.column("Id").extendedProperties()).isEqualTo(Map.of("Unit", "none"));
    assertThat(parents.toMaps().get(0).values())
        .containsExactly(1, 2L, BigDecimal.TEN.pow(30), 4, 1.0 / 3, "f");
  }

  @Test
  void changesASchemaThatWasReadOnlyIfNothingIsLost() {
    DataSet read = CONTRACT.fromXml(recorded("staff.dcs.xml"));
    DataSet built = staff();
    Stream.of(read, built)
        .forEach(set -> set.table("Person").addColumn(DataColumn.of("Age", int.class)));
    DataSet unusual = CONTRACT.fromXml(recorded("unusual.dcs.xml"));

    assertThat(CONTRACT.toXml(read)).isEqualTo(CONTRACT.toXml(built)).contains("name=\"Age\"");
    assertThatThrownBy(() -> unusual.addTable(new DataTable("More")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("copy()");
    assertThat(CONTRACT.toXml(unusual)).isEqualTo(recorded("unusual.dcs.xml"));
  }

  @Test
  void writesOneTableOfADataSetAlone() {
    var tables = new DataContractSerializer<>(DataTable.class);
    String xml = tables.toXml(staff().table("Note"));

    assertThat(xml)
        .contains("MainDataTable=\"urn_x003A_staff_x003A_Note\"")
        .doesNotContain("Person");
    assertThat(tables.fromXml(xml).toMaps()).isEqualTo(staff().table("Note").toMaps());
  }

  @Test
  void aTypedDataSetReadsRowsThatHaveNoSchema() {
    var typed = new DataSetSerializer<>(StaffSet.class, DIFFGRAM);
    StaffSet plainRows = typed.fromXml(recorded("staff.rows.xml"));

    assertThat(typed.toXml(typed.fromXml(recorded("staff.diffgram.xml"))))
        .isEqualTo(recorded("staff.diffgram.xml"));
    assertThat(plainRows.table("Person").toMaps()).isEqualTo(staff().table("Person").toMaps());
    assertThat(plainRows.table("Note").rows())
        .extracting(DataRow::state)
        .containsOnly(DataRow.State.ADDED);
  }

  @Test
  void aTypedDataSetKeepsAnExcludedSchemaExcluded() {
    var serializer = new DataContractSerializer<>(StaffSet.class);
    String xml =
        "<Staff m:SchemaSerializationMode='ExcludeSchema' xmlns:m='urn:schemas-microsoft-com:xml-msdata'>"
            + Samples.schema("", "")
            + recorded("staff.diffgram.xml")
            + "</Staff>";
    StaffSet set = serializer.fromXml(xml);

    assertThat(set.table("Note").rows().get(0).get("Number")).isEqualTo(1L);
    assertThat(serializer.toXml(set))
        .startsWith("<Staff msdata:SchemaSerializationMode=\"ExcludeSchema\"")
        .doesNotContain("name=\"Note\"");
  }

  @Test
  void infersTablesOfStringsAndWritesThemBack() {
    String xml =
        """
        <Shop>
          <Order No="1">
            <Total>5</Total>
            <Tag>a</Tag>
            <Tag>b</Tag>
          </Order>
          <Order No="2">
            <Name>n</Name>
            <Total>6</Total>
            <Tag>c</Tag>
          </Order>
        </Shop>""";
    DataSet set = plain(ROWS).fromXml(xml);

    assertThat(set.table("Order").columns())
        .extracting(DataColumn::name)
        .containsExactly("Name", "Total", "No", "Order_Id");
    assertThat(set.table("Order").rows().get(0).children("Order_Tag"))
        .extracting(row -> row.get("Tag_Text"))
        .containsExactly("a", "b");
    assertThat(plain(ROWS).toXml(set).replaceFirst(" xmlns:xsi=\"[^\"]+\"", "")).isEqualTo(xml);
    assertThat(CONTRACT.fromXml(CONTRACT.toXml(set)).table("Tag").toMaps())
        .isEqualTo(set.table("Tag").toMaps());
  }

  @Test
  void takesARootWithValuesForARow() {
    String xml = "<Settings Version=\"2\">\n  <Theme>dark</Theme>\n</Settings>";
    DataSet set = plain(ROWS).fromXml(xml);

    assertThat(set.table("Settings").toMaps())
        .containsExactly(Map.of("Theme", "dark", "Version", "2"));
    assertThat(plain(ROWS).toXml(set)).isEqualTo(xml);
  }

  @Test
  void readsADiffgramWhoseSchemaWasLeftOut() {
    DataSet set = CONTRACT.fromXml("<DataSet>" + recorded("staff.diffgram.xml") + "</DataSet>");

    assertThat(set.table("Person").rows())
        .extracting(row -> row.get("Id"))
        .containsExactly("-1", "-2", "-3");
    assertThat(set.table("Note").rows().get(0).state()).isEqualTo(DataRow.State.MODIFIED);
    assertThat(CONTRACT.toXml(set)).startsWith("<DataSet><diffgr:diffgram");
  }

  @Test
  void followsNamedTypesAndGroups() {
    var set = new DataSet();
    set.readSchema(
        Samples.schema(
            "<xs:element name='T' type='Derived'/>",
            """
            <xs:simpleType name='Code'><xs:restriction base='xs:token'><xs:maxLength value='3'/></xs:restriction></xs:simpleType>
            <xs:group name='G'><xs:sequence><xs:element name='A' type='Code'/></xs:sequence></xs:group>
            <xs:complexType name='Base'><xs:group ref='G'/></xs:complexType>
            <xs:complexType name='Derived'><xs:complexContent><xs:extension base='Base'>
              <xs:sequence><xs:element name='B' type='xs:integer' maxOccurs='unbounded'/></xs:sequence>
            </xs:extension></xs:complexContent></xs:complexType>
            """));

    assertThat(set.table("T").column("A").maxLength()).isEqualTo(3);
    assertThat(set.table("T").column("A").allowsNull()).isFalse();
    assertThat(set.table("B").column("B_Column").type()).isEqualTo(Long.class);
    assertThat(set.relations())
        .containsExactly(DataRelation.of("T_B", "T", "T_Id", "B", "T_Id").asNested());
  }

  @Test
  void ordersRowsByRowOrderAndNumbersNewOnesAfterThem() {
    DataSet set =
        CONTRACT.fromXml(
            Samples.document(
                INT_COLUMN,
                "<S><T d:id='T7' m:rowOrder='2000000000'><A>2</A></T><T d:id='T3' m:rowOrder='0'><A>1</A></T></S>"));
    set.table("T").addRow(3);

    assertThat(set.table("T").rows()).extracting(row -> row.get("A")).containsExactly(1, 2, 3);
    assertThat(CONTRACT.toXml(set)).contains("diffgr:id=\"T8\" msdata:rowOrder=\"2\"");
  }

  @Test
  void rowsWithNoSchemaFollowThoseThatExist() throws XMLStreamException {
    var set = new DataSet("S");
    set.addTable(DataTable.ofMaps("T", List.of(Map.of("A", 1))));
    String xml = Samples.diffgram("<S><T m:rowOrder='0'><A>2</A></T></S>");
    set.readXml(
        XMLInputFactory.newDefaultFactory()
            .createXMLStreamReader(new StringReader("<Result>" + xml + "</Result>")));

    assertThat(set.table("T").toMaps()).containsExactly(Map.of("A", 1), Map.of("A", 2));
  }

  @Test
  void readsAndWritesInsideACallersDocument() throws XMLStreamException {
    var text = new StringWriter();
    XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
    writer.writeStartElement("Result");
    writer.writeDefaultNamespace("urn:service");
    staff().writeXml(writer);
    writer.writeEndElement();
    writer.flush();
    var read = new DataSet();
    read.readXml(
        XMLInputFactory.newDefaultFactory()
            .createXMLStreamReader(new StringReader(text.toString())));

    assertThat(CONTRACT.toXml(read)).isEqualTo(recorded("staff.dcs.xml"));
  }

  @Test
  void aFileStartsWithADeclaration(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("staff.xml");
    plain(ROWS).writeObject(file, staff());

    assertThat(Files.readString(file))
        .isEqualTo("<?xml version=\"1.0\" standalone=\"yes\"?>\n" + recorded("staff.rows.xml"));
    assertThat(plain(ROWS).readObject(file).table("Note").rows()).hasSize(2);
  }

  @Test
  void anyTextSurvivesInAnyPlaceOfARow() {
    var random = new Random(18);
    String alphabet = " \t\r\n<&\"'_x0:é\u0001";
    Supplier<String> text =
        () ->
            random
                .ints(1 + random.nextInt(6), 0, alphabet.length())
                .mapToObj(i -> alphabet.substring(i, i + 1))
                .collect(Collectors.joining());
    for (int run = 0; run < 45; run++) {
      DataColumn.Mapping mapping =
          List.of(DataColumn.Mapping.ELEMENT, DataColumn.Mapping.ATTRIBUTE, DataColumn.Mapping.TEXT)
              .get(run % 3);
      var set = new DataSet(text.get());
      DataTable table =
          set.addTable(
              new DataTable(
                  "T" + text.get(), DataColumn.of(text.get(), String.class).withMapping(mapping)));
      table.addRow(text.get());
      table.addRow("");
      table.addRow();

      for (ObjectSerializer<DataSet> format :
          List.of(CONTRACT, CONTRACT.binary(), plain(SCHEMA_AND_ROWS))) {
        assertThat(format.fromBytes(format.toBytes(set)).table(table.name()).toMaps())
            .as("run %d", run)
            .isEqualTo(table.toMaps());
      }
    }
  }
}
