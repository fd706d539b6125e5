package dev.counterpart.xml.data;

import static dev.counterpart.xml.data.Samples.CONTRACT;
import static dev.counterpart.xml.data.Samples.INT_COLUMN;
import static dev.counterpart.xml.data.Samples.document;
import static dev.counterpart.xml.data.Samples.schema;
import static dev.counterpart.xml.data.Samples.table;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.xml.DataContractSerializer;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DataSetBadInputTest {
  @DataContract(name = "Reply", namespace = "")
  record Reply(DataSet data) {}

  private static void assertRefused(String xml, String path, String message) {
    SerializationException e =
        catchThrowableOfType(SerializationException.class, () -> CONTRACT.fromXml(xml));
    assertThat(e).hasMessageContaining(message);
    assertThat(e.path()).isEqualTo(path);
  }

  private static String withSchema(String tables, String globals) {
    return "<DataSet>" + schema(tables, globals) + "</DataSet>";
  }

  private static DataContractSerializer<DataSet> within(Limits limits) {
    return new DataContractSerializer<>(
        DataSet.class, DataContractSettings.builder().limits(limits).build());
  }

  @Test
  void aBadValueHasThePathOfItsMemberTableRowAndColumn() {
    String xml =
        "<Reply>"
            + document(INT_COLUMN, "<S><T/><T><A>x</A></T></S>").replace("DataSet>", "Data>")
            + "</Reply>";

    assertThatThrownBy(() -> new DataContractSerializer<>(Reply.class).fromXml(xml))
        .isInstanceOf(SerializationException.class)
        .hasMessageStartingWith("At $.Data.T[1].A (line 1")
        .hasMessageContaining("but found \"x\"");
  }

  @Test
  void whatTheSchemaHasNoPlaceForIsNotDropped() {
    assertRefused(document(INT_COLUMN, "<S><U/></S>"), "$", "the element \"U\"");
    assertRefused(document(INT_COLUMN, "<S><T><B/></T></S>"), "$.T[0]", "the element \"B\"");
    assertRefused(document(INT_COLUMN, "<S><T B='1'/></S>"), "$.T[0]", "the attribute \"B\"");
    assertRefused(document(INT_COLUMN, "<S><T>text</T></S>"), "$.T[0]", "the text \"text\"");
    assertRefused(document(INT_COLUMN, "<S><T><A>1</A><A>2</A></T></S>"), "$.T[0]", "twice");
    assertRefused(
        document(INT_COLUMN, "<S><T><A unit='m'>1</A></T></S>"), "$.T[0].A", "a plain value");
    assertRefused(document(INT_COLUMN, "<S><T><A><B/></A></T></S>"), "$.T[0].A", "a plain value");
    assertRefused(document(INT_COLUMN, "<S><T><T/></T></S>"), "$.T[1]", "does not nest");
  }

  @Test
  void aDiffgramMustAgreeWithItself() {
    assertRefused(document(INT_COLUMN, "<S><T d:hasChanges='moved'/></S>"), "$.T[0]", "\"moved\"");
    assertRefused(
        document(INT_COLUMN, "<S><T d:id='1' d:hasChanges='modified'/></S>"),
        "$.T[0]",
        "its original");
    assertRefused(
        document(INT_COLUMN, "<d:errors><T d:id='1'/></d:errors>"), "$", "the id of a row");
    assertRefused(
        document(INT_COLUMN, "<d:before><T d:id='1'/><T d:id='1'/></d:before>"), "$.T[0]", "twice");
    assertRefused(
        document(INT_COLUMN, "<S><T d:id='1'/><T d:id='1'/></S><d:before><T d:id='1'/></d:before>"),
        "$",
        "twice");
  }

  @Test
  void aDocumentCannotNameAClass() {
    assertRefused(
        document("<xs:element name='A' msdata:DataType='java.io.File'/>", ""),
        "$.T.A",
        "built-in column types");
    assertRefused(
        document(
            "<xs:element name='A' type='xs:anyType'/>",
            "<S><T><A m:InstanceType='System.Type'>x</A></T></S>"),
        "$.T[0].A",
        "built-in column types");
  }

  @Test
  void aBrokenSchemaSaysWhatIsWrong() {
    assertRefused(withSchema("<xs:element name='T' type='Missing'/>", ""), "$.T", "never loaded");
    assertRefused(withSchema(table("T", INT_COLUMN + INT_COLUMN), ""), "$.T", "twice");
    assertRefused(withSchema(table("T", "<xs:element name='a b'/>"), ""), "$", "a valid XML name");
    assertRefused(
        withSchema(table("T", "<xs:element name='A' type='xs:int' default='x'/>"), ""),
        "$.T.A",
        "\"x\"");
    assertRefused(
        withSchema(
            table("T", INT_COLUMN),
            "<xs:unique name='K'><xs:selector xpath='.//T'/><xs:field xpath='B'/></xs:unique>"),
        "$",
        "a column of \"T\"");
    assertThatThrownBy(() -> new DataSet().readSchema("<Shop/>"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("xs:schema");
  }

  @Test
  void referencesThatCircleOrMultiplyStopAtALimit() {
    String usesGroup =
        "<xs:element name='T'><xs:complexType><xs:group ref='G0'/></xs:complexType></xs:element>";
    String doubling =
        IntStream.range(0, 40)
            .mapToObj(
                i ->
                    "<xs:group name='G%d'><xs:group ref='G%2$d'/><xs:group ref='G%2$d'/></xs:group>"
                        .formatted(i, i + 1))
            .collect(Collectors.joining("", "", "<xs:group name='G40'/>"));

    assertRefused(
        withSchema(usesGroup, "<xs:group name='G0'><xs:group ref='G0'/></xs:group>"),
        "$.T",
        "maxDepth");
    assertRefused(withSchema(usesGroup, doubling), "$.T", "maxBufferedTokens");
  }

  @Test
  void theSerializersLimitsApply() {
    String xml =
        document("<xs:element name='A' type='xs:decimal'/>", "<S><T><A>1234567890</A></T></S>");

    assertThat(within(Limits.DEFAULT.withMaxNumberLength(10)).fromXml(xml).table("T").rows())
        .hasSize(1);
    assertThatThrownBy(() -> within(Limits.DEFAULT.withMaxNumberLength(9)).fromXml(xml))
        .hasMessageContaining("maxNumberLength");
    assertThatThrownBy(() -> within(Limits.DEFAULT.withMaxDepth(4)).fromXml(xml))
        .hasMessageContaining("maxDepth");
    assertThatThrownBy(() -> within(Limits.DEFAULT.withMaxBufferedTokens(5)).fromXml(xml))
        .hasMessageContaining("maxBufferedTokens");
  }

  @Test
  void manyEmptyRowsOfAWideTableTakeLittleMemory() {
    String columns =
        IntStream.range(0, 20_000)
            .mapToObj(i -> "<xs:element name='C" + i + "'/>")
            .collect(Collectors.joining());

    assertThat(
            CONTRACT
                .fromXml(document(columns, "<S>" + "<T/>".repeat(50_000) + "</S>"))
                .table("T")
                .rows())
        .hasSize(50_000);
  }

  @Test
  void aWholeEnvelopeGetsTheRemedy() {
    String envelope = "<Envelope><Body>" + document(INT_COLUMN, "") + "</Body></Envelope>";

    assertThatThrownBy(() -> Samples.plain(DataSetSerializer.Mode.ROWS).fromXml(envelope))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("the result element of a SOAP response");
  }

  @Test
  void severalTablesAreNoDataTable() {
    var tables = new DataSetSerializer<>(DataTable.class, DataSetSerializer.Mode.ROWS);

    assertThatThrownBy(() -> tables.fromXml(Samples.recorded("staff.xsd")))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("read a DataSet");
  }

  @Test
  void aDamagedDocumentIsReadOrRefusedWithOurOwnError() {
    var random = new Random(18);
    int refused = 0;
    for (String name : List.of("staff.dcs.xml", "unusual.dcs.xml")) {
      // Splitting at quotes gives pieces of which every second one is an attribute's value.
      String[] pieces = Samples.recorded(name).split("\"", -1);
      for (int run = 0; run < 150; run++) {
        String[] damaged = pieces.clone();
        damaged[1 + 2 * random.nextInt(pieces.length / 2)] =
            pieces[1 + 2 * random.nextInt(pieces.length / 2)];
        Throwable thrown =
            catchThrowable(() -> CONTRACT.toXml(CONTRACT.fromXml(String.join("\"", damaged))));
        if (thrown != null) {
          assertThat(thrown)
              .isInstanceOf(SerializationException.class)
              .hasMessageNotContaining("java.");
          refused++;
        }
      }
    }
    assertThat(refused).isBetween(1, 299);
  }
}
