package dev.counterpart.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void theSameInputGivesTheSameBytes(@TempDir Path other) {
    assertThat(generate("*", folder, false).files()).hasSizeGreaterThan(20);
    for (Path file : generate("*", other, false).files()) {
      assertThat(file).hasSameBinaryContentAs(folder.resolve(other.relativize(file)));
    }
  }

  @Test
  void aFileThatAPersonWroteStopsTheRunBeforeAnythingIsWritten() throws IOException {
    Files.createDirectories(line().getParent());
    Files.writeString(line(), "// Mine");
    assertThatThrownBy(() -> generate("*", folder, false))
        .isInstanceOf(GeneratorException.class)
        .hasMessageContainingAll("Line.java", "will not replace it");
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile)).containsExactly(line());
    }
    assertThat(line()).hasContent("// Mine");
  }

  @Test
  void aGeneratedFileIsReplacedOnlyIfItWouldChange() throws IOException {
    Path unchanged = generate("*.Line", folder, false).files().get(0);
    Files.setLastModifiedTime(unchanged, FileTime.fromMillis(0));
    String generated = Files.readString(line());
    Files.writeString(line(), generated + "// An edit");
    generate("*.Line", folder, false);
    assertThat(line()).hasContent(generated);
    assertThat(Files.getLastModifiedTime(unchanged).toMillis()).isZero();
  }

  @Test
  void staleFilesGoOnlyOnRequestAndOnlyIfTheyWereGenerated() throws IOException {
    generate("*.Line", folder, false);
    Path mine = Files.writeString(folder.resolve("Mine.java"), "class Mine {}");
    generate("*.Paint", folder, false);
    assertThat(line()).exists();
    generate("*.Paint", folder, true);
    assertThat(line()).doesNotExist();
    assertThat(mine).exists();
  }

  @Test
  void aPackageIsNotTakenOverFromAnotherNamespace() {
    Output.from("schemas/contracts.xsd").packageName("model").build().generate(folder);
    Generator other = Output.from("shop/Shop.dll").types("*.Paint").packageName("model").build();
    assertThatThrownBy(() -> other.generate(folder))
        .hasMessageContaining("generated for another namespace");
    assertThat(folder.resolve("model/Paint.java")).doesNotExist();
  }

  private Path line() {
    return folder.resolve("shop/contracts/Line.java");
  }

  private static Report generate(String types, Path into, boolean removeStale) {
    return Output.from("shop/Shop.dll")
        .types(types)
        .removeStale(removeStale)
        .build()
        .generate(into);
  }
}
