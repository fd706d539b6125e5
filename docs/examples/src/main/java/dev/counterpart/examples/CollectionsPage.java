package dev.counterpart.examples;

import dev.counterpart.json.JsonSerializer;
import dev.counterpart.json.Serializer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** The snippets of collections.md. */
public final class CollectionsPage {
  static final class Basket implements Iterable<String> {
    private final List<String> items = new ArrayList<>();

    public void add(String item) {
      items.add(item);
    }

    @Override
    public Iterator<String> iterator() {
      return items.iterator();
    }
  }

  record Reading(int sensor, double value) {}

  private CollectionsPage() {}

  public static void main(String[] args) {
    Basket basket = Serializer.fromJson("[\"tea\",\"jam\"]", Basket.class);
    System.out.println(String.join(" and ", basket));

    var out = new ByteArrayOutputStream();
    Serializer.writeJson(out, Stream.of(1, 2, 3).map(n -> new Reading(n, n * 0.5)));

    var in = new ByteArrayInputStream(out.toByteArray());
    System.out.println(
        Serializer.fromJsonStream(in, Reading.class).mapToDouble(Reading::value).sum());

    new JsonSerializer<>(Reading.class)
        .writeJsonLines(System.out, Stream.of(new Reading(1, 0.5), new Reading(2, 1)));
  }
}
