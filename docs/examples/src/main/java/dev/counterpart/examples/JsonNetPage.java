package dev.counterpart.examples;

import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.Serializer;
import java.math.BigDecimal;

/** The snippets of json-net.md. */
public final class JsonNetPage {
  record Line(String item, double weight, BigDecimal price) {}

  sealed interface Job {}

  record Email(String to) implements Job {}

  record Report(int year) implements Job {}

  private JsonNetPage() {}

  public static void main(String[] args) {
    var line = new Line("Café", 2, new BigDecimal("3"));
    System.out.println(Serializer.toJson(line, JsonOptions.NEWTONSOFT));
    System.out.println(
        Serializer.fromJson("{item: 'tea', WEIGHT: '1.5',}", Line.class, JsonOptions.NEWTONSOFT));

    JsonOptions options =
        JsonOptions.NEWTONSOFT.toBuilder()
            .typeNameHandling(JsonOptions.TypeNameHandling.AUTO)
            .typeName(Email.class, "Shop.Jobs.Email, Shop")
            .typeName(Report.class, "Shop.Jobs.Report, Shop")
            .build();
    var jobs = new JsonSerializer<>(Job.class, options);
    String json = jobs.toJson(new Email("ada"));
    System.out.println(json);
    System.out.println(jobs.fromJson(json));
  }
}
