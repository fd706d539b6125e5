package dev.counterpart.examples.samples.datasets;

import dev.counterpart.core.SerializationInfo;
import dev.counterpart.xml.data.DataColumn;
import dev.counterpart.xml.data.DataSet;
import dev.counterpart.xml.data.DataTable;

final class StockSet extends DataSet {
  StockSet() {
    super("StockSet", "urn:stock");
    addTable(new DataTable("Item", DataColumn.of("Name", String.class)));
  }

  StockSet(SerializationInfo info) {
    super(info);
  }
}
