package dev.counterpart.fuzz;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.ObjectSerializer;
import dev.counterpart.fixtures.model.Sample;
import dev.counterpart.fixtures.suites.Outcomes;
import dev.counterpart.xml.BinaryXml;
import dev.counterpart.xml.DataContractSerializer;
import dev.counterpart.xml.XmlDictionary;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;

/** A Jazzer target: any bytes give a value or an error in our own words. */
public final class BinaryXmlFuzzer {
  private static final ObjectSerializer<Sample> SAMPLES =
      new DataContractSerializer<>(Sample.class).binary(XmlDictionary.WCF);
  private static final ObjectSerializer<Object> ANYTHING =
      new DataContractSerializer<>(Object.class).binary(XmlDictionary.WCF);

  private BinaryXmlFuzzer() {}

  /**
   * Seeds the corpus, which is the working folder. Blind mutation would be slow to find a root
   * element.
   */
  public static void fuzzerInitialize() throws IOException {
    Path folder = Path.of(".");
    var shared = DataContractSettings.builder().preserveObjectReferences(true).build();
    Files.write(folder.resolve("plain"), SAMPLES.toBytes(Sample.typical()));
    Files.write(
        folder.resolve("shared"),
        new DataContractSerializer<>(Sample.class, shared).binary().toBytes(Sample.typical()));
    Files.write(folder.resolve("typed"), ANYTHING.toBytes(Instant.EPOCH));
  }

  public static void fuzzerTestOneInput(byte[] input) {
    Outcomes.valueOrRefusal(() -> SAMPLES.fromBytes(input));
    Outcomes.valueOrRefusal(() -> ANYTHING.readObject(new ByteArrayInputStream(input)));
    Outcomes.valueOrRefusal(() -> BinaryXml.toText(input, XmlDictionary.WCF));
  }
}
