package dev.counterpart.examples;

import com.acme.flat.FlatFormat;
import java.util.List;
import java.util.Map;

/** The program of own-formats.md. */
public final class OwnFormatsPage {
  record Server(String host, List<Integer> ports) {}

  private OwnFormatsPage() {}

  public static void main(String[] args) {
    var format = new FlatFormat<>(Server.class);
    Map<String, String> entries = format.write("server", new Server("shop", List.of(80, 443)));
    System.out.println(entries);
    System.out.println(format.read("server", entries));
  }
}
