package dev.counterpart.examples.samples.datasets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.examples.samples.Recording;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSerializer;
import dev.counterpart.xml.data.DataColumn;
import dev.counterpart.xml.data.DataRelation;
import dev.counterpart.xml.data.DataRow;
import dev.counterpart.xml.data.DataSet;
import dev.counterpart.xml.data.DataSetSerializer;
import dev.counterpart.xml.data.DataTable;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each DataSet and DataTable line of Framework.txt, less Json.NET's, under its label there. */
class DataSetSampleTest {
  private static final TypeToken<Box<DataSet>> SET = new TypeToken<>() {};
  private static final TypeToken<Box<DataTable>> TABLE = new TypeToken<>() {};

  @TestFactory
  Stream<DynamicTest> tables() throws IOException {
    var sample =
        new Recording("Framework", "(.*Data(Set|Table)|modified,|nested relation|subclass with).*");
    var contract = new DataContractSerializer<>(SET);
    texts(sample, "DataSet", SET, new Box<>(shop(false)));
    sample.document(
        "DataSet as the root dcs", new DataContractSerializer<>(DataSet.class), shop(false));
    sample.document("DataSet binary", contract.binary(), new Box<>(shop(false)));
    sample.document(
        "modified, in error, deleted and added rows dcs", contract, new Box<>(edited()));
    sample.document("nested relation dcs", contract, new Box<>(shop(true)));
    sample.document(
        "DataSet.WriteXml",
        new DataSetSerializer<>(DataSet.class, DataSetSerializer.Mode.ROWS),
        shop(false));
    sample.document(
        "DataSet.WriteXml with schema",
        new DataSetSerializer<>(DataSet.class, DataSetSerializer.Mode.SCHEMA_AND_ROWS),
        shop(false));
    sample.contracts("empty DataSet", SET, new Box<>(new DataSet()));
    var stock = new StockSet();
    stock.table("Item").addRow("pen");
    sample.document(
        "subclass with a namespace dcs",
        new DataContractSerializer<>(new TypeToken<Box<StockSet>>() {}),
        new Box<>(stock));
    texts(sample, "DataTable", TABLE, new Box<>(everyType()));
    return sample.tests();
  }

  private static <T> void texts(Recording sample, String label, TypeToken<T> type, T value) {
    sample.contracts(label, type, value);
    var jsonNet = new JsonSerializer<>(type, JsonOptions.NEWTONSOFT);
    sample.check(
        label + " newtonsoft",
        theirs -> {
          // The column has the offset that .NET adds in XML, and here it is written as it is held.
          assertThat(jsonNet.toJson(value).replace("03-08:00", "03")).isEqualTo(theirs);
          // With no schema, a fraction is read as a double, as in Json.NET.
          assertThat(jsonNet.toJson(jsonNet.fromJson(theirs)))
              .isEqualTo(theirs.replace("10.50", "10.5"));
        });
    sample.document(label + " xmlser", new XmlSerializer<>(type), value);
    sample.check(
        label + " json",
        theirs -> {
          assertThat(theirs).startsWith("REFUSED");
          assertThatThrownBy(() -> new JsonSerializer<>(type))
              .isInstanceOf(InvalidContractException.class)
              .hasMessageContaining(label + " has no form in System.Text.Json");
        });
  }

  static DataSet shop(boolean nested) {
    var set = new DataSet("Shop");
    DataTable orders =
        set.addTable(
            new DataTable(
                "Order",
                DataColumn.of("Id", int.class).withAutoIncrement(0, 1),
                DataColumn.of("Ship to", String.class).withMaxLength(40),
                DataColumn.of("Placed", DateTime.class),
                DataColumn.of("Total", BigDecimal.class).withDefault(0)));
    orders.setPrimaryKey("Id");
    DataTable lines =
        set.addTable(
            new DataTable(
                "Line",
                DataColumn.of("Order", int.class).notNull(),
                DataColumn.of("Sku", UUID.class),
                DataColumn.of("Photo", byte[].class),
                DataColumn.of("Gift", boolean.class).withMapping(DataColumn.Mapping.ATTRIBUTE)));
    DataRelation relation = DataRelation.of("Lines", "Order", "Id", "Line", "Order");
    set.addRelation(nested ? relation.asNested() : relation);
    // .NET added the offset of the machine's time zone, which we never consult.
    orders.addRow(
        1,
        "a < b",
        DateTime.local(OffsetDateTime.parse("2024-02-29T01:02:03-08:00")),
        new BigDecimal("10.50"));
    orders.addRow(2, "");
    orders.addRow(3, " ", null, 1);
    lines.addRow(
        1, UUID.fromString("a06ced64-4f42-48ad-84dd-46ae6a7e333d"), new byte[] {1, 2}, true);
    set.acceptChanges();
    return set;
  }

  static DataSet edited() {
    DataSet set = shop(false);
    List<DataRow> orders = set.table("Order").rows();
    orders.get(0).set("Total", 11);
    orders.get(1).setError("no address");
    orders.get(1).setColumnError("Ship to", "empty");
    orders.get(2).delete();
    set.table("Order").addRow(4, "new");
    return set;
  }

  static DataTable everyType() {
    var table =
        new DataTable(
            "Every",
            DataColumn.of("Byte", ScalarKind.BYTE),
            DataColumn.of("SByte", byte.class),
            DataColumn.of("Int16", short.class),
            DataColumn.of("Int64", long.class),
            DataColumn.of("UInt64", ScalarKind.UINT64),
            DataColumn.of("Single", float.class),
            DataColumn.of("Double", double.class),
            DataColumn.of("Char", char.class),
            DataColumn.of("TimeSpan", Duration.class),
            DataColumn.of("DateTimeOffset", OffsetDateTime.class),
            DataColumn.of("Any", Object.class),
            DataColumn.of("Utc", DateTime.class).withDateTimeMode(DateTime.Kind.UTC));
    table.addRow(
        1,
        -1,
        2,
        3,
        4,
        1.5,
        2.5,
        'c',
        Duration.ofMinutes(90),
        OffsetDateTime.parse("2024-02-29T01:02:03+01:00"),
        7,
        Instant.parse("2024-02-29T01:02:03Z"));
    return table;
  }
}
