package dev.counterpart.examples.samples.datasets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.formatters.BinaryFormatter;
import dev.counterpart.formatters.NetDataContractSerializer;
import dev.counterpart.formatters.SoapFormatter;
import dev.counterpart.xml.data.DataSet;
import dev.counterpart.xml.data.DataSetSerializer;
import dev.counterpart.xml.data.DataTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class DataSetFormattersTest {
  private static <T> List<ObjectSerializer<T>> formatters(Class<T> type) {
    return List.of(
        new BinaryFormatter<>(type),
        new SoapFormatter<>(type),
        new NetDataContractSerializer<>(type));
  }

  @Test
  void readsWhatMonoStored() throws IOException {
    Path recorded = Path.of("../../xml/src/test/resources/datasets");
    var diffgram = new DataSetSerializer<>(DataSet.class, DataSetSerializer.Mode.DIFFGRAM);
    var netContract = new NetDataContractSerializer<>(DataSet.class);
    DataSet staff =
        new BinaryFormatter<>(DataSet.class).readObject(recorded.resolve("staff.formatter.bin"));
    DataTable notes =
        new SoapFormatter<>(DataTable.class).readObject(recorded.resolve("notes.soap.xml"));
    byte[] netDocument = Files.readAllBytes(recorded.resolve("staff.netdcs.xml"));

    assertThat(diffgram.toXml(staff))
        .isEqualTo(Files.readString(recorded.resolve("staff.diffgram.xml")));
    assertThat(notes.toMaps()).isEqualTo(staff.table("Note").toMaps());
    assertThat(netContract.toBytes(netContract.fromBytes(netDocument))).isEqualTo(netDocument);
  }

  @Test
  void eachFormatterKeepsRowsWithTheirChanges() {
    var diffgram = new DataSetSerializer<>(DataSet.class, DataSetSerializer.Mode.DIFFGRAM);
    DataSet edited = DataSetSampleTest.edited();

    for (ObjectSerializer<DataSet> formatter : formatters(DataSet.class)) {
      assertThat(diffgram.toXml(formatter.fromBytes(formatter.toBytes(edited))))
          .isEqualTo(diffgram.toXml(edited));
    }
  }

  @Test
  void eachFormatterTakesATableAndATypedDataSet() {
    DataTable table = DataSetSampleTest.everyType();

    for (ObjectSerializer<DataTable> formatter : formatters(DataTable.class)) {
      assertThat(formatter.fromBytes(formatter.toBytes(table)).toMaps()).isEqualTo(table.toMaps());
    }
    for (ObjectSerializer<StockSet> formatter : formatters(StockSet.class)) {
      assertThat(formatter.fromBytes(formatter.toBytes(new StockSet())).namespace())
          .isEqualTo("urn:stock");
    }
  }

  @Test
  void theClassAndItsValuesHaveTheNamesOfDotNetFramework() {
    assertThat(new NetDataContractSerializer<>(DataSet.class).toBytes(new DataSet()))
        .asString(UTF_8)
        .startsWith(
            "<DataSet z:Type=\"System.Data.DataSet\" z:Assembly=\"System.Data, Version=4.0.0.0,");
    assertThat(new SoapFormatter<>(DataSet.class).toBytes(DataSetSampleTest.shop(false)))
        .asString(UTF_8)
        .contains("<XmlSchema ", "<XmlDiffGram ", "System.Guid, mscorlib");
  }
}
