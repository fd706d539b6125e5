package dev.counterpart.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each module's exported API to its listing in {@code docs/api}. */
class PublicApiTest {
  @ParameterizedTest
  @ValueSource(strings = {"annotations", "core", "json", "xml", "formatters"})
  void aModuleExportsWhatIsListed(String name) throws IOException {
    compare(name, find(name).orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"dapr", "spring", "wcf"})
  void anIntegrationExportsWhatIsListed(String name) throws IOException {
    Optional<ModuleReference> module = find(name);
    assumeTrue(module.isPresent(), "the build leaves the integrations out");
    compare(name, module.orElseThrow());
  }

  private static void compare(String name, ModuleReference module) throws IOException {
    Path listed = Path.of("../api", name + ".txt");
    String actual = ApiListing.of(module);
    if (Boolean.getBoolean("api.update")) {
      Files.writeString(listed, actual);
    }
    assertThat(listed)
        .as("A release's lines must stay. To list additions, run the tests with -Dapi.update=true")
        .hasContent(actual);
  }

  private static Optional<ModuleReference> find(String name) {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .filter(entry -> entry.endsWith("classes") || entry.contains("counterpart-" + name))
        .map(Path::of)
        .filter(
            entry -> !Files.isDirectory(entry) || Files.exists(entry.resolve("module-info.class")))
        .flatMap(entry -> ModuleFinder.of(entry).find("dev.counterpart." + name).stream())
        .findFirst();
  }
}
