package dev.counterpart.examples;

import dev.counterpart.generator.Generator;
import dev.counterpart.generator.Report;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The program of {@code generator.md}. It prints the source that the page quotes. */
public final class GeneratorPage {
  private static final String SHOP =
      "generator/src/test/resources/dev/counterpart/generator/shop/Shop.dll";

  private GeneratorPage() {}

  public static void main(String[] args) throws IOException {
    // The tests run in this module's folder, and exec:java in the project's.
    Path root = Path.of(Files.exists(Path.of(SHOP)) ? "." : "../..");
    String assembly = root.resolve(SHOP).toString();
    Path sources = root.resolve("docs/examples/target/generator-page");

    Generator generator =
        Generator.builder().input(assembly).types("*.Order").types("*.Paint").build();
    Report report = generator.generate(sources);
    report.warnings().forEach(System.out::println);
    System.out.println(report.summary());

    for (Path file : report.files()) {
      System.out.println(Files.readString(file));
    }
  }
}
