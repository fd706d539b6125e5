package dev.counterpart.generator.internal.schema;

import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.internal.io.InputFiles;
import dev.counterpart.generator.internal.io.Xml;
import java.net.URI;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Finds the file that an import in a local document means. It never uses the network. */
final class LocalImports {
  private LocalImports() {}

  /**
   * Takes a location as a path, and else looks beside the document for the name under which a
   * browser or a person would have saved it. Returns null if there is none.
   */
  static @Nullable URI byName(URI from, String location) {
    Path document = Path.of(from);
    String path = location.replace('\\', '/');
    // A path that starts with two slashes is a share on another machine.
    if (!path.contains(":") && !path.startsWith("//")) {
      for (String name : List.of(path, decoded(path))) {
        Path file = sibling(document, name);
        if (file != null && Files.isRegularFile(file)) {
          return file.normalize().toUri();
        }
      }
    }
    String last = decoded(path.substring(path.lastIndexOf('/') + 1));
    List<String> wanted = new ArrayList<>(List.of(last));
    if (last.contains("?")) {
      wanted.add(last.substring(last.indexOf('?')));
      wanted.add(last.substring(last.lastIndexOf('=') + 1));
    }
    List<Path> beside = InputFiles.beside(document);
    for (String name : wanted) {
      for (Path file : beside) {
        String saved = letters(InputFiles.name(file));
        if (Stream.of("", "xsd", "wsdl", "xml")
            .anyMatch(end -> saved.equals(letters(name) + end))) {
          return file.toUri();
        }
      }
    }
    return null;
  }

  /** Returns the one document beside another that has a target namespace, or null. */
  static @Nullable URI byNamespace(URI from, String namespace, boolean isWsdl) {
    List<Path> found =
        InputFiles.beside(Path.of(from)).stream()
            .filter(file -> InputFiles.name(file).matches("(?is).*(xsd|wsdl|\\.xml$).*"))
            .filter(file -> declares(file, namespace, isWsdl))
            .toList();
    if (found.size() > 1) {
      throw new GeneratorException(
          Path.of(from)
              + ": the imported namespace \""
              + namespace
              + "\" is in both "
              + InputFiles.name(found.get(0))
              + " and "
              + InputFiles.name(found.get(1))
              + "; give the right one as another input");
    }
    return found.isEmpty() ? null : found.get(0).toUri();
  }

  private static boolean declares(Path file, String namespace, boolean isWsdl) {
    try {
      Element root = Xml.parse(InputFiles.read(file), file.toString());
      return root.getAttribute("targetNamespace").equals(namespace)
          && (isWsdl
              ? Xml.is(root, Namespaces.WSDL, "definitions")
              : Xml.is(root, Namespaces.XSD, "schema"));
    } catch (GeneratorException e) {
      // It only lies in the same folder. If it was needed, the missing import is reported.
      return false;
    }
  }

  /** Windows allows no question mark in a name, and each program puts something else there. */
  private static String letters(String name) {
    return decoded(name).replaceAll("[^\\p{L}\\p{Nd}]", "").toLowerCase(Locale.ROOT);
  }

  private static String decoded(String text) {
    try {
      return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException e) {
      return text;
    }
  }

  private static @Nullable Path sibling(Path document, String name) {
    try {
      return document.resolveSibling(name);
    } catch (InvalidPathException e) {
      return null;
    }
  }
}
