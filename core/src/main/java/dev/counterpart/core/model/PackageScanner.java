package dev.counterpart.core.model;

import dev.counterpart.core.InvalidContractException;
import java.io.IOException;
import java.lang.module.ModuleReader;
import java.lang.module.ResolvedModule;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Lists the classes that sit beside a class: in its package, in its own module, jar or folder. */
final class PackageScanner {
  private static final String SUFFIX = ".class";

  private PackageScanner() {}

  static List<Class<?>> subclassesOf(Class<?> base) {
    String folder =
        base.getPackageName().isEmpty() ? "" : base.getPackageName().replace('.', '/') + "/";
    List<Class<?>> found = new ArrayList<>();
    try {
      for (String file : new TreeSet<>(filesBeside(base, folder))) {
        Class<?> candidate =
            file.endsWith(SUFFIX) && !file.contains("-")
                ? load(folder + file, base.getClassLoader())
                : null;
        if (candidate != null
            && candidate != base
            && base.isAssignableFrom(candidate)
            && !candidate.isAnonymousClass()
            && (!candidate.isLocalClass() || candidate.isRecord())) {
          found.add(candidate);
        }
      }
    } catch (IOException | URISyntaxException e) {
      throw new InvalidContractException(
          "the package of "
              + base.getName()
              + " cannot be searched for subtypes ("
              + e
              + "); declare them with @JsonDerivedType");
    }
    return found;
  }

  private static @Nullable Class<?> load(String file, @Nullable ClassLoader loader) {
    try {
      return Class.forName(
          file.substring(0, file.length() - SUFFIX.length()).replace('/', '.'), false, loader);
    } catch (ClassNotFoundException | LinkageError e) {
      // A neighbour that needs an absent library is no subtype that a document could select.
      return null;
    }
  }

  private static List<String> filesBeside(Class<?> base, String folder)
      throws IOException, URISyntaxException {
    Module module = base.getModule();
    Optional<ResolvedModule> resolved =
        module.getLayer() == null
            ? Optional.empty()
            : module.getLayer().configuration().findModule(module.getName());
    if (resolved.isPresent()) {
      try (ModuleReader reader = resolved.get().reference().open();
          Stream<String> entries = reader.list()) {
        return within(folder, entries);
      }
    }
    URL own = base.getResource(base.getName().substring(folder.length()) + SUFFIX);
    if (own == null) {
      return List.of();
    }
    if (own.getProtocol().equals("jar")
        && own.openConnection() instanceof JarURLConnection connection) {
      connection.setUseCaches(false);
      String entry = connection.getEntryName();
      try (JarFile jar = connection.getJarFile()) {
        return within(
            entry.substring(0, entry.lastIndexOf('/') + 1), jar.stream().map(JarEntry::getName));
      }
    }
    if (!own.getProtocol().equals("file")) {
      throw new IOException("its classes come from a " + own.getProtocol() + ": location");
    }
    try (Stream<Path> files =
        Files.list(Objects.requireNonNull(Path.of(own.toURI()).getParent()))) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  private static List<String> within(String folder, Stream<String> entries) {
    return entries
        .filter(entry -> entry.startsWith(folder) && entry.indexOf('/', folder.length()) < 0)
        .map(entry -> entry.substring(folder.length()))
        .toList();
  }
}
