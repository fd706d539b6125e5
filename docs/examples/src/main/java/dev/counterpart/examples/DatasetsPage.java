package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.data.DataColumn;
import dev.counterpart.xml.data.DataRelation;
import dev.counterpart.xml.data.DataSet;
import dev.counterpart.xml.data.DataSetSerializer;
import dev.counterpart.xml.data.DataTable;
import java.math.BigDecimal;
import java.util.List;

/** The program of datasets.md. */
public final class DatasetsPage {
  record Order(int id, String shipTo, BigDecimal total) {}

  @DataContract(name = "Reply", namespace = "urn:shop")
  record Reply(DataSet data) {}

  @XmlRoot(name = "Shop")
  static final class ShopSet extends DataSet {
    ShopSet() {
      super("Shop");
      addTable(DataTable.ofRecords("Order", Order.class, List.of()));
    }

    List<Order> orders() {
      return table("Order").toRecords(Order.class);
    }
  }

  private DatasetsPage() {}

  public static void main(String[] args) {
    DataTable orders =
        DataTable.ofRecords(
            "Order",
            Order.class,
            List.of(new Order(1, "Oslo", new BigDecimal("10.50")), new Order(2, "Rome", null)));
    orders.setPrimaryKey("Id");

    var lines =
        new DataTable(
            "Line",
            DataColumn.of("Order", int.class).notNull(),
            DataColumn.of("Item", String.class).withMaxLength(40));
    lines.addRow(1, "pen");

    var shop = new DataSet("Shop");
    shop.addTable(orders);
    shop.addTable(lines);
    shop.addRelation(DataRelation.of("Lines", "Order", "Id", "Line", "Order"));
    shop.acceptChanges();

    var serializer = new DataContractSerializer<>(Reply.class);
    String xml = serializer.toXml(new Reply(shop));

    DataTable received = serializer.fromXml(xml).data().table("Order");
    System.out.println(received.toMaps());
    System.out.println(received.toRecords(Order.class));
    System.out.println(received.rows().get(0).children("Lines"));

    received.rows().get(0).set("Total", 11);
    received.rows().get(1).delete();
    received.addRow(3, "Lima").setError("no such route");
    var diffgram = new DataSetSerializer<>(DataTable.class, DataSetSerializer.Mode.DIFFGRAM);
    System.out.println(diffgram.toXml(received));

    var files = new DataSetSerializer<>(ShopSet.class, DataSetSerializer.Mode.ROWS);
    System.out.println(files.fromXml("<Shop><Order><Id>7</Id></Order></Shop>").orders());
  }
}
