package dev.counterpart.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.counterpart.core.SerializationException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class FileWritingTest {
  private static final JsonSerializer<Double> NUMBERS = new JsonSerializer<>(Double.class);

  @TempDir Path folder;

  @Test
  void symbolicLinksStayEvenWhenTheirTargetIsNew() throws IOException {
    Path inner = Files.createSymbolicLink(folder.resolve("inner"), Path.of("target"));
    Path outer = Files.createSymbolicLink(folder.resolve("outer"), inner);
    NUMBERS.writeObject(outer, 7.0);
    NUMBERS.writeObject(outer, 8.0);
    assertThat(outer).isSymbolicLink();
    assertThat(inner).isSymbolicLink();
    assertThat(folder.resolve("target")).hasContent("8");
  }

  @Test
  void everyNameOfAFileSeesTheNewContentOrTheOld() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "old and long");
    Path other = Files.createLink(folder.resolve("other"), file);
    assertThatThrownBy(() -> NUMBERS.writeObject(file, Double.NaN))
        .isInstanceOf(SerializationException.class);
    assertThat(other).hasContent("old and long");
    NUMBERS.writeObject(file, 7.0);
    assertThat(other).hasContent("7");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("file", "other");
  }

  @Test
  void permissionsAreKeptAndANewFileGetsTheUsualOnes() throws IOException {
    Path file = Files.writeString(folder.resolve("file"), "0");
    NUMBERS.writeObject(folder.resolve("new"), 7.0);
    assertThat(Files.getPosixFilePermissions(folder.resolve("new")))
        .isEqualTo(Files.getPosixFilePermissions(file));
    chmod(file, "rw-rw----");
    NUMBERS.writeObject(file, 7.0);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-rw----");
  }

  @Test
  void ownerIsKeptWhetherOrNotWeMayGiveFilesAway() throws Exception {
    assumeTrue(isRoot(), "only root can make another user's file");
    Path file = chmod(Files.writeString(folder.resolve("file"), "0"), "rw-rw-rw-");
    Files.setAttribute(file, "unix:uid", 65534);
    NUMBERS.writeObject(file, 8.0);
    assertThat(Files.getAttribute(file, "unix:uid")).isEqualTo(65534);
    assertThat(writeUnprivileged(file)).isEqualTo("head  tail");
    assertThat(Files.getAttribute(file, "unix:uid")).isEqualTo(65534);
    assertThat(file).hasContent("7");
  }

  @Test
  void readOnlyFileIsNotReplaced() throws Exception {
    Path file = chmod(Files.writeString(folder.resolve("file"), "0"), "r--r--r--");
    assertThat(writeUnprivileged(file)).contains(file + ": the file is read-only");
    assertThat(file).hasContent("0");
  }

  @Test
  void writableFileInAReadOnlyFolderIsWritten() throws Exception {
    Path locked = Files.createDirectory(folder.resolve("locked"));
    Path file = Files.writeString(locked.resolve("file"), "0");
    chmod(locked, "r-xr-xr-x");
    assertThat(writeUnprivileged(file)).isEqualTo("head  tail");
    assertThat(file).hasContent("7");
    assertThat(writeUnprivileged(locked.resolve("new")))
        .contains("AccessDeniedException: " + locked.resolve("new"));
  }

  @Test
  void redirectedStandardOutputGetsTheDocumentInItsPlace() throws Exception {
    assertThat(writeUnprivileged(Path.of("/dev/stdout"))).isEqualTo("head 7 tail");
  }

  @Test
  void errorNamesTheCallersPath() {
    Path file = folder.resolve("absent/file");
    assertThatThrownBy(() -> NUMBERS.writeObject(file, 7.0))
        .isInstanceOf(UncheckedIOException.class)
        .hasMessageEndingWith(file + ": its folder does not exist");
  }

  @Test
  void fileInsideAZipIsWritten() throws IOException {
    try (FileSystem zip =
        FileSystems.newFileSystem(folder.resolve("a.zip"), Map.of("create", true))) {
      NUMBERS.writeObject(zip.getPath("file"), 7.0);
      NUMBERS.writeObject(zip.getPath("file"), 8.0);
      assertThat(Files.readString(zip.getPath("file"))).isEqualTo("8");
    }
  }

  /** Writes 7 to a path, between two words on standard output. */
  public static final class Program {
    public static void main(String[] args) {
      System.out.print("head ");
      try {
        new JsonSerializer<>(Double.class).writeObject(Path.of(args[0]), 7.0);
      } catch (UncheckedIOException e) {
        System.out.print(e.getMessage());
      }
      System.out.print(" tail");
      System.out.flush();
    }

    private Program() {}
  }

  /**
   * Returns what the program prints to a file. Root first gives up its right to ignore permissions.
   */
  private String writeUnprivileged(Path file) throws Exception {
    List<String> command = new ArrayList<>();
    if (isRoot()) {
      assumeTrue(
          Files.exists(Path.of("/usr/bin/setpriv")), "root needs setpriv to obey permissions");
      command.addAll(List.of("/usr/bin/setpriv", "--bounding-set=-all", "--inh-caps=-all"));
    }
    command.addAll(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            ChildJvm.classPath(),
            Program.class.getName(),
            file.toString()));
    Path log = folder.resolve("log");
    assertThat(new ProcessBuilder(command).redirectOutput(log.toFile()).start().waitFor()).isZero();
    return Files.readString(log);
  }

  private boolean isRoot() throws IOException {
    return Files.getAttribute(folder, "unix:uid").equals(0);
  }

  private static Path chmod(Path path, String permissions) throws IOException {
    return Files.setPosixFilePermissions(path, PosixFilePermissions.fromString(permissions));
  }
}
