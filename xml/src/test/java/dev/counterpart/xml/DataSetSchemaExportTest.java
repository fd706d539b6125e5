package dev.counterpart.xml;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.xml.data.DataSet;
import dev.counterpart.xml.data.DataTable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataSetSchemaExportTest {
  @DataContract(name = "Reply", namespace = "urn:reply")
  record Reply(DataSet set, DataTable table) {}

  @DataContract(name = "Stock", namespace = "urn:reply")
  static final class Stock extends DataSet {
    Stock() {
      super("Stock", "urn:stock");
      addTable(items());
    }
  }

  @TempDir Path folder;

  private static DataTable items() {
    return DataTable.ofMaps("Item", List.of(Map.of("Name", "pen")));
  }

  private static Reply reply() {
    var set = new DataSet("Shop");
    set.addTable(items());
    return new Reply(set, items());
  }

  @Test
  void aContractsSchemaNamesTheClassAndAcceptsItsDocument() {
    var serializer = new DataContractSerializer<>(Reply.class);

    assertThat(SchemaCheck.textOf(serializer.exportSchema()))
        .contains(
            "Name='DataSet' Namespace='http://schemas.datacontract.org/2004/07/System.Data'",
            "Name='DataTable'");
    new SchemaCheck(serializer.exportSchema(), folder)
        .refusesEdit(serializer.toXml(reply()), "</Table>", "<Other/></Table>");
  }

  @Test
  void aRootDataSetIsInNoNamespace() {
    var serializer = new DataContractSerializer<>(DataSet.class);

    new SchemaCheck(serializer.exportSchema(), folder)
        .refusesEdit(serializer.toXml(reply().set()), "</DataSet>", "<Other/></DataSet>");
  }

  @Test
  void xmlSerializersSchemaAcceptsItsDocument() {
    var serializer = new XmlSerializer<>(Reply.class);

    new SchemaCheck(serializer.exportSchema(), folder)
        .refusesEdit(serializer.toXml(reply()), "</Set>", "<Other/></Set>");
  }

  @Test
  void aTypedDataSetBringsItsOwnSchema() {
    XmlSchemaSet schemas = new DataContractSerializer<>(Stock.class).exportSchema();

    assertThat(SchemaCheck.textOf(schemas))
        .contains("<xs:any namespace='urn:stock'", "msdata:IsDataSet='true'", "name='Item'");
  }
}
