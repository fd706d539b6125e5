package dev.counterpart.examples.samples.framework;

import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.annotations.xml.XmlAttribute;
import dev.counterpart.core.DateTime;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.examples.samples.Recording;
import dev.counterpart.formatters.BinaryFormatter;
import dev.counterpart.formatters.NetDataContractSerializer;
import dev.counterpart.formatters.SoapFormatter;
import dev.counterpart.json.DataContractJsonSerializer;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlSerializer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The DateTime lines of Framework.cs, which ran in Los Angeles. */
class DateTimeSampleTest {
  private static final JsonSerializer<DateTime> JSON = new JsonSerializer<>(DateTime.class);
  private static final DataContractSerializer<DateTime> XML =
      new DataContractSerializer<>(DateTime.class);
  private static final DataContractJsonSerializer<DateTime> CONTRACT_JSON =
      new DataContractJsonSerializer<>(DateTime.class);
  private static final XmlSerializer<DateTime> XML_SERIALIZER = new XmlSerializer<>(DateTime.class);

  private static final DateTime SUMMER = local("2017-09-26T00:04:08.5-07:00");
  private static final Map<String, DateTime> RECORDED =
      Map.of(
          "2017-09-26T00:04:08.5 Local", SUMMER,
          "2017-01-26T00:04:08 Local", local("2017-01-26T00:04:08-08:00"),
          "2017-09-26T00:04:08 Utc", DateTime.utc(Instant.parse("2017-09-26T00:04:08Z")),
          "2017-09-26T00:04:08 Unspecified",
              DateTime.unspecified(LocalDateTime.parse("2017-09-26T00:04:08")),
          "0001-01-01T00:00:00 Unspecified",
              DateTime.unspecified(LocalDateTime.parse("0001-01-01T00:00:00")),
          "0001-01-01T00:00:00 Local", local("0001-01-01T00:00:00-07:53"),
          "9999-12-31T23:59:59.9999999 Local", local("9999-12-31T23:59:59.9999999-08:00"));

  @RuntimeSerializable
  record Diary(DateTime first, DateTime[] others, Object any) {}

  record Shift(
      @XmlAttribute(dataType = "date") DateTime day,
      @XmlAttribute(dataType = "time") DateTime start) {}

  @TestFactory
  Stream<DynamicTest> recordedLines() throws IOException {
    var recording = new Recording("Framework", "(\\d{4}-|read \\+).*");
    RECORDED.forEach(
        (label, time) -> {
          recording.document(label + " json", JSON, time);
          recording.document(
              label + " newtonsoft",
              new JsonSerializer<>(DateTime.class, JsonOptions.NEWTONSOFT),
              time);
          recording.document(label + " dcs", XML, time);
          recording.document(label + " xmlser", XML_SERIALIZER, time);
          recording.document(label + " binary", XML.binary(), time);
          recording.same(
              label + " ToBinary",
              () -> {
                byte[] document = XML.binary().toBytes(time);
                return HexFormat.of()
                    .toHexDigits(
                        ByteBuffer.wrap(document)
                            .order(ByteOrder.LITTLE_ENDIAN)
                            .getLong(document.length - Long.BYTES));
              });
          if (time.kind() == DateTime.Kind.UNSPECIFIED) {
            // .NET writes it as a local time, and so that is what is read.
            recording.check(
                label + " dcjs",
                theirs -> {
                  assertThat(CONTRACT_JSON.fromJson(theirs).toLocalDateTime())
                      .isEqualTo(time.toLocalDateTime());
                  assertThat(CONTRACT_JSON.toJson(CONTRACT_JSON.fromJson(theirs)))
                      .isEqualTo(theirs);
                });
          } else if (label.startsWith("9999")) {
            recording.differs(
                label + " dcjs",
                () -> CONTRACT_JSON.toJson(time),
                "\"\\/Date(253402329599999-0800)\\/\"");
          } else {
            recording.document(label + " dcjs", CONTRACT_JSON, time);
          }
        });
    ZoneId there = ZoneId.of("America/Los_Angeles");
    recording.same(
        "read +02:00 json",
        () ->
            JSON.fromJson("\"2017-09-26T09:04:08+02:00\"").atZone(there).toLocalDateTime()
                + " Local");
    recording.same(
        "read +0200 dcjs",
        () ->
            CONTRACT_JSON
                    .fromJson("\"\\/Date(1506409448000+0200)\\/\"")
                    .atZone(there)
                    .toLocalDateTime()
                + " Local");
    return recording.tests();
  }

  @Test
  void textFormatsKeepTheClockTheKindAndTheOffset() {
    for (ObjectSerializer<DateTime> format :
        List.of(JSON, XML, XML_SERIALIZER, new NetDataContractSerializer<>(DateTime.class))) {
      for (DateTime time : RECORDED.values()) {
        assertThat(format.fromBytes(format.toBytes(time))).isEqualTo(time);
      }
    }
    assertThat(JSON.fromJson("\"2024-02-29T01:02:03+00:00\""))
        .isEqualTo(local("2024-02-29T01:02:03Z"))
        .hasToString("2024-02-29T01:02:03+00:00");
  }

  @Test
  void binaryXmlKeepsTheInstantOfALocalTime() {
    for (DateTime time : List.of(SUMMER, local("0001-01-01T00:00:00+01:00"))) {
      DateTime read = XML.binary().fromBytes(XML.binary().toBytes(time));
      assertThat(read.kind()).isEqualTo(DateTime.Kind.LOCAL);
      assertThat(read.toInstant()).isEqualTo(time.toInstant());
    }
  }

  @Test
  void binaryFormatterKeepsTheClockOfALocalTimeAndSoapItsOffset() {
    DateTime utc = DateTime.utc(Instant.EPOCH);
    var diary = new Diary(SUMMER, new DateTime[] {utc, SUMMER}, utc);
    var binary = new BinaryFormatter<>(Diary.class);
    Diary read = binary.fromBytes(binary.toBytes(diary));
    DateTime clock = DateTime.local(SUMMER.toLocalDateTime());
    assertThat(read.first()).isEqualTo(clock);
    assertThat(read.others()).containsExactly(utc, clock);
    assertThat(read.any()).isEqualTo(Instant.EPOCH);
    assertThat(binary.toBytes(read)).isEqualTo(binary.toBytes(diary));
    assertThat(JSON.toJson(clock)).isEqualTo("\"2017-09-26T00:04:08.5\"");
    var soap = new SoapFormatter<>(Diary.class);
    assertThat(soap.fromXml(soap.toXml(diary)).others()).containsExactly(utc, SUMMER);
  }

  @Test
  void xmlSchemaDateAndTimeAreHonoured() {
    var xml = new XmlSerializer<>(Shift.class);
    String document = xml.toXml(new Shift(SUMMER, SUMMER));
    assertThat(document).contains("Day=\"2017-09-26\" Start=\"00:04:08.5000000-07:00\"");
    assertThat(xml.fromXml(document).start()).isEqualTo(local("0001-01-01T00:04:08.5-07:00"));
  }

  @Test
  void instantReadsALocalMinValueOrMaxValueAsItsOwn() {
    Instant min = Instant.parse("0001-01-01T00:00:00Z");
    Instant max = Instant.parse("9999-12-31T23:59:59.9999999Z");
    DateTime east = local("0001-01-01T00:00:00+01:00");
    DateTime west = local("9999-12-31T23:59:59.9999999-08:00");
    var instants = new DataContractSerializer<>(Instant.class);
    Map.of(
            JSON,
            new JsonSerializer<>(Instant.class),
            XML,
            instants,
            XML.binary(),
            instants.binary(),
            CONTRACT_JSON,
            new DataContractJsonSerializer<>(Instant.class))
        .forEach(
            (writer, reader) -> {
              assertThat(reader.fromBytes(writer.toBytes(east))).isEqualTo(min);
              assertThat(reader.fromBytes(writer.toBytes(west))).isEqualTo(max);
            });
  }

  private static DateTime local(String text) {
    return DateTime.local(OffsetDateTime.parse(text));
  }
}
