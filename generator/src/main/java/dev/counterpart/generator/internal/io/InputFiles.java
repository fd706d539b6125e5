package dev.counterpart.generator.internal.io;

import dev.counterpart.generator.GeneratorException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Reads input files, and turns each failure into a line that names the file. */
public final class InputFiles {
  /** The most bytes that one input may have. */
  public static final int MAX_BYTES = 512 << 20;

  private InputFiles() {}

  public static byte[] read(Path file) {
    try {
      if (Files.size(file) > MAX_BYTES) {
        throw new GeneratorException(file + ": the file is larger than the limit of 512 MB");
      }
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns the first bytes of a file, or all of a shorter one. */
  public static byte[] start(Path file, int length) {
    if (Files.isDirectory(file)) {
      throw new GeneratorException(file + ": this is a folder; name the files in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return in.readNBytes(length);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /** Returns the other files in a file's folder, in the order of their names. */
  public static List<Path> beside(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    Path folder = Objects.requireNonNull(absolute.getParent());
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(other -> Files.isRegularFile(other) && !other.equals(absolute))
          .sorted(Comparator.comparing(InputFiles::name))
          .toList();
    } catch (IOException e) {
      throw unreadable(folder, e);
    }
  }

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** Returns a file's name less its extension. */
  public static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= 0 ? name : name.substring(0, dot);
  }

  static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "there is no such file";
    } else if (e instanceof AccessDeniedException) {
      return "permission is denied";
    }
    return e instanceof FileSystemException failure && failure.getReason() != null
        ? failure.getReason()
        : e.toString();
  }

  private static GeneratorException unreadable(Path file, IOException e) {
    return new GeneratorException(file + ": cannot be read: " + reason(e), e);
  }
}
