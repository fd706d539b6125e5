package dev.counterpart.examples;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.xml.DataContractSerializer;

/** The code of docs/limits.md. */
public final class LimitsPage {
  record Message(String text) {}

  private LimitsPage() {}

  public static void main(String[] args) {
    Limits limits = Limits.DEFAULT.withMaxTextLength(10).withMaxDepth(64);
    var json =
        new JsonSerializer<>(Message.class, JsonOptions.WEB.toBuilder().limits(limits).build());
    var xml =
        new DataContractSerializer<>(
            Message.class, DataContractSettings.builder().limits(limits).build());

    System.out.println(xml.fromXml("<LimitsPage.Message><Text>short</Text></LimitsPage.Message>"));
    try {
      json.fromJson("{\"text\":\"more than ten characters\"}");
    } catch (SerializationException e) {
      System.out.println(e.getMessage());
    }
  }
}
