package dev.counterpart.xml;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;

/**
 * The XSD files that describe a serializer's documents: one for each namespace, and one for each
 * schema that a type provides. They refer to each other by file name. Immutable.
 */
public final class XmlSchemaSet {
  private final Map<String, String> files;

  XmlSchemaSet(Map<String, String> files) {
    this.files = Collections.unmodifiableMap(files);
  }

  /**
   * Returns the text of each file by its name. The first has the root element, and leads to all the
   * others.
   */
  public Map<String, String> files() {
    return files;
  }

  /**
   * Writes the files into a folder, creating it if need be and replacing files of the same names.
   *
   * @return the first file, which is the one to give to a validator or a code generator
   * @throws UncheckedIOException if a file cannot be written
   */
  public Path writeTo(Path folder) {
    Objects.requireNonNull(folder, "folder");
    try {
      Files.createDirectories(folder);
      for (Map.Entry<String, String> file : files.entrySet()) {
        Files.writeString(folder.resolve(file.getKey()), file.getValue());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return folder.resolve(files.keySet().iterator().next());
  }
}
