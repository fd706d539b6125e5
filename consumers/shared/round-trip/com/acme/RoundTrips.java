package com.acme;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.json.Serializer;
import dev.counterpart.xml.DataContractSerializer;

/** Repeats the README's round trip, and reports the library versions that it ran on. */
final class RoundTrips {
  /** Well past the number of objects after which a type moves to the fast path. */
  private static final int COUNT = 5_000;

  private static final DataContractSerializer<Doodad> XML =
      new DataContractSerializer<>(Doodad.class);

  /** Jackson's annotations and its base64 reader differ between versions too. */
  record Attachment(@JsonProperty("file_name") String name, byte[] content) {}

  private RoundTrips() {}

  /** Runs a round trip many times. The first wrong result ends the program with an error. */
  static void run(String title, Runnable roundTrip) {
    long start = System.nanoTime();
    for (int i = 0; i < COUNT; i++) {
      roundTrip.run();
      attachmentInMemory();
    }
    System.out.printf(
        "%s: %d round trips in %d ms with %s, %s, %s%n",
        title,
        COUNT,
        (System.nanoTime() - start) / 1_000_000,
        jarOf("tools.jackson.core.JsonParser"),
        jarOf(JsonProperty.class.getName()),
        jarOf("com.ctc.wstx.stax.WstxInputFactory"));
  }

  static void inMemory() {
    expect(Doodad.JSON, Serializer.toJson(Doodad.SAMPLE));
    expect(Doodad.SAMPLE, Serializer.fromJson(Doodad.JSON, Doodad.class));
    expect(Doodad.XML, XML.toXml(Doodad.SAMPLE));
    expect(Doodad.SAMPLE, XML.fromXml(Doodad.XML));
  }

  private static void attachmentInMemory() {
    String json = "{\"file_name\":\"a\",\"content\":\"AQID\"}";
    expect(json, Serializer.toJson(Serializer.fromJson(json, Attachment.class)));
  }

  static void expect(Object expected, Object actual) {
    if (!expected.equals(actual)) {
      throw new AssertionError("Expected " + expected + ", but got " + actual);
    }
  }

  /** The name of the jar that a class was loaded from holds the version that Maven resolved. */
  private static String jarOf(String className) {
    try {
      String path =
          Class.forName(className).getProtectionDomain().getCodeSource().getLocation().getPath();
      return path.substring(path.lastIndexOf('/') + 1, path.length() - ".jar".length());
    } catch (ClassNotFoundException e) {
      throw new AssertionError(className + " is not among the dependencies", e);
    }
  }
}
