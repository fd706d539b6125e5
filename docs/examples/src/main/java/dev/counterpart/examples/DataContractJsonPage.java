package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.DataContractSettings.EmitTypeInformation;
import dev.counterpart.json.DataContractJsonSerializer;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.util.Map;

/** The program of data-contract-json.md. */
public final class DataContractJsonPage {
  @DataContract(name = "Stock", namespace = "urn:shop")
  record Stock(Instant counted, Map<String, Integer> left) {}

  private DataContractJsonPage() {}

  public static void main(String[] args) {
    var stock = new Stock(Instant.parse("2024-02-29T01:02:03Z"), Map.of("bolt", 3));
    var json = new DataContractJsonSerializer<>(Stock.class);
    Stock same = json.fromJson(json.toJson(stock));
    System.out.println(json.toJson(same));

    var settings =
        DataContractSettings.builder()
            .emitTypeInformation(EmitTypeInformation.ALWAYS)
            .dateTimeFormat(DateTimeFormatter.ISO_OFFSET_DATE_TIME)
            .useSimpleDictionaryFormat(true)
            .build();
    System.out.println(new DataContractJsonSerializer<>(Stock.class, settings).toJson(stock));
  }
}
