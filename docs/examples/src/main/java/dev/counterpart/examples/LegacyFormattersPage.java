package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.formatters.BinaryFormatter;
import dev.counterpart.formatters.NrbfDocument;
import dev.counterpart.xml.DataContractSerializer;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;

/** The program of legacy-formatters.md. */
public final class LegacyFormattersPage {
  /** What Mono's BinaryFormatter wrote for an Acme.Shop.Order. */
  private static final String LEGACY_FILE =
      """
      AAEAAAD/////AQAAAAAAAAAMAgAAAEBBY21lLlNob3AsIFZlcnNpb249MC4wLjAuMCwgQ3VsdHVyZT1uZXV0cmFs
      LCBQdWJsaWNLZXlUb2tlbj1udWxsBQEAAAAPQWNtZS5TaG9wLk9yZGVyAwAAABc8TnVtYmVyPmtfX0JhY2tpbmdG
      aWVsZBY8VG90YWw+a19fQmFja2luZ0ZpZWxkFjxJdGVtcz5rX19CYWNraW5nRmllbGQAAAMIBX9TeXN0ZW0uQ29s
      bGVjdGlvbnMuR2VuZXJpYy5MaXN0YDFbW1N5c3RlbS5TdHJpbmcsIG1zY29ybGliLCBWZXJzaW9uPTQuMC4wLjAs
      IEN1bHR1cmU9bmV1dHJhbCwgUHVibGljS2V5VG9rZW49Yjc3YTVjNTYxOTM0ZTA4OV1dAgAAAAcAAAAFMTkuOTAJ
      AwAAAAQDAAAAf1N5c3RlbS5Db2xsZWN0aW9ucy5HZW5lcmljLkxpc3RgMVtbU3lzdGVtLlN0cmluZywgbXNjb3Js
      aWIsIFZlcnNpb249NC4wLjAuMCwgQ3VsdHVyZT1uZXV0cmFsLCBQdWJsaWNLZXlUb2tlbj1iNzdhNWM1NjE5MzRl
      MDg5XV0DAAAABl9pdGVtcwVfc2l6ZQhfdmVyc2lvbgYAAAgICQQAAAACAAAAAgAAABEEAAAABAAAAAYFAAAAA3Rl
      YQYGAAAABGN1cHMNAgs=
      """;

  @RuntimeSerializable(autoProperties = true)
  @DataContract(name = "Order", namespace = "urn:shop")
  record Order(
      @DataMember int number, @DataMember BigDecimal total, @DataMember List<String> items) {}

  private LegacyFormattersPage() {}

  public static void main(String[] args) throws IOException {
    Path file = Files.createTempFile("order", ".bin");
    try {
      Files.write(file, Base64.getMimeDecoder().decode(LEGACY_FILE));
      convert(file);
    } finally {
      Files.delete(file);
    }
  }

  private static void convert(Path file) {
    System.out.println(NrbfDocument.read(file));

    var settings =
        DataContractSettings.builder()
            .clrName(Order.class.getName(), "Acme.Shop.Order, Acme.Shop")
            .build();
    Order order = new BinaryFormatter<>(Order.class, settings).readObject(file);
    System.out.println(order);

    var indented = DataContractSettings.builder().writeIndented(true).build();
    System.out.println(new DataContractSerializer<>(Order.class, indented).toXml(order));

    try {
      new BinaryFormatter<>(Object.class).readObject(file);
    } catch (SerializationException e) {
      System.out.println(e.getMessage());
    }
  }
}
