package dev.counterpart.examples;

import dev.counterpart.annotations.JsonExtensionData;
import dev.counterpart.annotations.JsonPropertyName;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonNamingPolicy;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonStringEnumConverter;
import dev.counterpart.json.Serializer;
import java.util.Map;

/** The snippets of json.md. */
public final class JsonPage {
  enum Season {
    SPRING,
    SUMMER,
    FALL,
    WINTER
  }

  record Engagement(@JsonPropertyName("event") String name, Season timeOfYear) {}

  record Item(int id, @JsonExtensionData Map<String, Object> rest) {}

  private JsonPage() {}

  public static void main(String[] args) {
    var trip = new Engagement("Ski Trip", Season.WINTER);
    String json = Serializer.toJson(trip);
    System.out.println(json);
    System.out.println(Serializer.fromJson(json, Engagement.class));

    JsonOptions options =
        JsonOptions.WEB.toBuilder()
            .propertyNamingPolicy(JsonNamingPolicy.SNAKE_CASE_LOWER)
            .converter(new JsonStringEnumConverter())
            .build();
    System.out.println(Serializer.toJson(trip, options));

    Item item = Serializer.fromJson("{\"price\":1.10,\"id\":3,\"mass\":1e2}", Item.class);
    System.out.println(Serializer.toJson(item));

    try {
      Serializer.fromJson("[{\"id\":1},{\"id\":null}]", Item[].class);
    } catch (SerializationException e) {
      System.out.println(e.getMessage());
    }
  }
}
