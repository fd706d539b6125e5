package dev.counterpart.xml.data;

import static dev.counterpart.xml.data.Samples.CONTRACT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.DateTime;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.xml.DataContractSerializer;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DataTableTest {
  enum Stage {
    OPEN,
    IN_PROGRESS
  }

  record Order(int id, String shipTo, Optional<BigDecimal> total, Stage stage) {}

  record Mixed(
      @Unsigned byte level,
      LocalDate day,
      LocalTime time,
      Instant at,
      @DataMember(name = "any value") Object any,
      char letter) {}

  record Nested(List<String> tags) {}

  private static final DataContractSerializer<DataTable> TABLES =
      new DataContractSerializer<>(DataTable.class);

  private static DataTable numbers() {
    return new DataTable("T", DataColumn.of("N", int.class));
  }

  private static void assertNotWritten(DataSet set, String start, String message) {
    assertThatThrownBy(() -> CONTRACT.toXml(set))
        .isInstanceOf(SerializationException.class)
        .hasMessageStartingWith(start)
        .hasMessageContaining(message);
  }

  @Test
  void recordsBecomeATableAndComeBack() {
    List<Order> orders =
        List.of(
            new Order(1, "a", Optional.of(new BigDecimal("1.50")), Stage.IN_PROGRESS),
            new Order(2, null, Optional.empty(), null));
    DataTable table =
        TABLES.fromXml(TABLES.toXml(DataTable.ofRecords("Order", Order.class, orders)));

    assertThat(table.columns())
        .extracting(DataColumn::toString)
        .containsExactly(
            "Id (Integer)", "ShipTo (String)", "Total (BigDecimal)", "Stage (Integer)");
    assertThat(table.columns())
        .extracting(DataColumn::allowsNull)
        .containsExactly(false, true, true, true);
    assertThat(table.toRecords(Order.class)).isEqualTo(orders);
  }

  @Test
  void componentsOfOtherTypesUseTheNearestColumnType() {
    var mixed =
        new Mixed((byte) 200, LocalDate.of(2024, 2, 29), LocalTime.NOON, Instant.EPOCH, 5L, ' ');
    DataRow row =
        TABLES
            .fromXml(TABLES.toXml(DataTable.ofRecords("T", Mixed.class, List.of(mixed))))
            .rows()
            .get(0);

    assertThat(row.toMap())
        .containsEntry("Level", (short) 200)
        .containsEntry("Time", Duration.ofHours(12))
        .containsEntry("any value", 5L);
    assertThat(row.toRecord(Mixed.class)).isEqualTo(mixed);
  }

  @Test
  void aDateTimeKeepsItsClockReadingAndItsOffset() {
    var local = OffsetDateTime.parse("2024-02-29T01:02:03-08:00");
    var table = new DataTable("T", DataColumn.of("At", DateTime.class));
    Stream.of(local, local.toInstant(), local.toLocalDateTime()).forEach(table::addRow);

    assertThat(TABLES.fromXml(TABLES.toXml(table)).rows())
        .extracting(row -> row.get("At"))
        .containsExactly(
            DateTime.local(local),
            DateTime.utc(local.toInstant()),
            DateTime.unspecified(local.toLocalDateTime()));
  }

  @Test
  void anOffsetDateTimeNeedsAColumnOfItsOwn() {
    var time = OffsetDateTime.parse("2024-02-29T01:02:03Z");
    var objects = new DataTable("T", DataColumn.of("At", Object.class));

    assertThat(TABLES.toXml(DataTable.ofMaps("T", List.of(Map.of("At", time)))))
        .contains("<At>2024-02-29T01:02:03Z</At>");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> objects.addRow(time))
        .withMessageContaining("Object column");
  }

  @Test
  void componentsFindColumnsByTheirLettersAndConvertText() {
    DataTable table =
        DataTable.ofMaps(
            "T",
            List.of(
                Map.of(
                    "ID", "7", "SHIP_TO", "a", "total", 2, "Stage", "InProgress", "Other", true)));

    assertThat(table.toRecords(Order.class))
        .containsExactly(new Order(7, "a", Optional.of(BigDecimal.valueOf(2)), Stage.IN_PROGRESS));
  }

  @Test
  void aRecordThatDoesNotFitSaysWhere() {
    DataTable table =
        DataTable.ofMaps(
            "T", List.of(Map.of("Id", 1L << 40, "ShipTo", "", "Total", 0, "Stage", 0)));

    assertThatThrownBy(() -> table.toRecords(Order.class))
        .isInstanceOf(SerializationException.class)
        .hasMessageStartingWith("At $.T[0].Id:");
    table.rows().get(0).set("Id", null);
    assertThatThrownBy(() -> table.toRecords(Order.class))
        .hasMessageContaining("declare it as Integer");
    assertThatThrownBy(() -> numbers().toRecords(Order.class))
        .hasMessageContaining("no column matches Order.id");
    assertThatThrownBy(() -> table.toRecords(Nested.class))
        .isInstanceOf(InvalidContractException.class)
        .hasMessageContaining("tags");
  }

  @Test
  void mapsGiveEachColumnTheTypeOfItsValues() {
    DataTable table =
        DataTable.ofMaps(
            "T",
            List.of(
                Map.of("A", 1),
                Map.of("B", 1),
                Map.of("B", "x"),
                Collections.singletonMap("C", null)));

    assertThat(table.columns())
        .extracting(DataColumn::toString)
        .containsExactly("A (Integer)", "B (Object)", "C (String)");
    assertThat(table.toMaps()).extracting(row -> row.get("B")).containsExactly(null, 1, "x", null);
  }

  @Test
  void rowsGoThroughTheirStates() {
    DataTable table = numbers();
    DataRow kept = table.addRow(1);
    DataRow deleted = table.addRow(2);
    assertThat(kept.state()).isEqualTo(DataRow.State.ADDED);
    table.acceptChanges();
    assertThat(kept.state()).isEqualTo(DataRow.State.UNCHANGED);

    kept.set("n", 5);
    deleted.delete();
    table.addRow(3).delete();

    assertThat(table.rows())
        .extracting(DataRow::state)
        .containsExactly(DataRow.State.MODIFIED, DataRow.State.DELETED);
    assertThat(kept.getOriginal("N")).isEqualTo(1);
    assertThat(table.toMaps()).containsExactly(Map.of("N", 5));
    assertThatIllegalStateException().isThrownBy(() -> deleted.set("N", 1));
    table.acceptChanges();
    assertThat(table.rows()).containsExactly(kept);
  }

  @Test
  void anAutoIncrementColumnCountsPastGivenValues() {
    var table = new DataTable("T", DataColumn.of("N", long.class).withAutoIncrement(10, 5));
    table.addRow();
    table.addRow(100);
    table.addRow();

    assertThat(table.rows()).extracting(row -> row.get("N")).containsExactly(10L, 100L, 105L);
  }

  @Test
  void aCopyIsIndependent() {
    DataTable original = Samples.staff().table("Note");
    DataTable copy = new DataSet("Other").addTable(original.copy());
    copy.rows().get(0).set("Text", "changed");

    assertThat(copy.primaryKey()).containsExactly("Number");
    assertThat(copy.rows().get(0).getOriginal("Text")).isEqualTo("hello");
    assertThat(original.rows().get(0).get("Text")).isEqualTo("bye");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new DataSet().addTable(original))
        .withMessageContaining("copy()");
  }

  @Test
  void aValueIsNeverCutToFitItsColumn() {
    for (Object value : List.of(1.5, 1L << 40, "x", List.of(), new Object())) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> numbers().addRow(value))
          .withMessageStartingWith("The column \"N\" cannot hold");
    }
  }

  @Test
  void badArgumentsAreRefused() {
    DataColumn number = DataColumn.of("N", int.class);

    assertThatIllegalArgumentException().isThrownBy(() -> DataColumn.of("A", List.class));
    assertThatIllegalArgumentException().isThrownBy(() -> number.withMaxLength(3));
    assertThatIllegalArgumentException().isThrownBy(() -> number.withAutoIncrement(0, 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> numbers().addColumn(number))
        .withMessageContaining("twice");
    assertThatIllegalArgumentException().isThrownBy(() -> numbers().addRow(1, 2));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> numbers().column("M"))
        .withMessageContaining("among [N]");
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                Samples.staff().addRelation(DataRelation.of("R", "Person", "Id", "Note", "Number")))
        .withMessageContaining("number or type");
    assertThatNullPointerException()
        .isThrownBy(() -> new DataSet("S", null))
        .withMessage("namespace");
    assertThatThrownBy(() -> new DataSetSerializer<>(String.class, DataSetSerializer.Mode.ROWS))
        .isInstanceOf(InvalidContractException.class);
  }

  @Test
  void rowsThatDotNetWouldRefuseAreNotWritten() {
    DataSet set = Samples.staff();
    DataRow row = set.table("Person").addRow(null, 99, "ADA ");

    assertNotWritten(set, "At $.Person[3]:", "unique key \"Login\"");
    row.set("Login", null);
    assertNotWritten(set, "At $.Person[3].Login:", "does not allow");
    row.set("Login", "dee");
    assertNotWritten(set, "At $.Person[3]:", "the relation \"Reports\"");
    row.set("Boss", row.get("Id"));
    assertNotWritten(set, "At $.Person[3]:", "nested in itself");
    row.set("Boss", null);
    set.addTable(new DataTable("Code", DataColumn.of("Text", String.class).withMaxLength(2)))
        .addRow("abc");
    assertNotWritten(set, "At $.Code[0].Text:", "at most 2 characters");
    assertThatThrownBy(() -> TABLES.toXml(new DataTable())).hasMessageContaining("needs a name");
  }
}
