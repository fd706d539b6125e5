package dev.counterpart.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A program that passes ten million items through a file by each route, and prints their sums. */
final class TenMillionItems {
  static final int COUNT = 10_000_000;

  record Item(int n) {}

  private TenMillionItems() {}

  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[0]);
    var serializer = new JsonSerializer<>(Item.class);
    Map<String, Consumer<OutputStream>> routes =
        Map.of(
            // The flatMap gives all the items for one, which a stream's iterator would hold at
            // once.
            "stream", out -> Serializer.writeJson(out, Stream.of(1).flatMap(one -> items())),
            "publisher",
                out -> Serializer.writeJson(out, new CountingPublisher<>(COUNT, Item::new)),
            "lines", out -> serializer.writeJsonLines(out, items()));
    try (OutputStream out = Files.newOutputStream(file)) {
      routes.get(args[1]).accept(out);
    }
    try (InputStream in = Files.newInputStream(file)) {
      Stream<Item> read =
          args[1].equals("lines")
              ? Serializer.fromJsonLines(in, Item.class)
              : Serializer.fromJsonStream(in, Item.class);
      System.out.println(read.mapToLong(Item::n).sum());
    }
  }

  private static Stream<Item> items() {
    return IntStream.range(0, COUNT).mapToObj(Item::new);
  }
}
