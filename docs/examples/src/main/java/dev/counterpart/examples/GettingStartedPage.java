package dev.counterpart.examples;

import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.TypeToken;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.DataContractSerializer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The program of getting-started.md. */
public final class GettingStartedPage {
  enum Season {
    SPRING,
    SUMMER,
    FALL,
    WINTER
  }

  record Engagement(String name, Season timeOfYear, List<Integer> guests) {}

  private GettingStartedPage() {}

  public static void main(String[] args) throws IOException {
    var trip = new Engagement("Ski Trip", Season.WINTER, List.of(4, 2));
    String json = Serializer.toJson(trip);
    Engagement back = Serializer.fromJson(json, Engagement.class);
    System.out.println(json);

    List<Engagement> all =
        Serializer.fromJson("[" + json + "]", new TypeToken<List<Engagement>>() {});

    Path file = Files.createTempFile("engagement", ".xml");
    ObjectSerializer<Engagement> xml = new DataContractSerializer<>(Engagement.class);
    xml.writeObject(file, trip);
    Engagement stored = xml.readObject(file);
    Files.delete(file);
    System.out.println(List.of(back, all, stored));

    try {
      Serializer.fromJson("{\"guests\":[4,\"two\"]}", Engagement.class);
    } catch (SerializationException e) {
      System.out.println(e.getMessage());
    }
  }
}
