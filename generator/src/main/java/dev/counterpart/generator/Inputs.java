package dev.counterpart.generator;

import dev.counterpart.generator.internal.assembly.AssemblySet;
import dev.counterpart.generator.internal.io.InputFiles;
import dev.counterpart.generator.internal.model.TypeSource;
import dev.counterpart.generator.internal.schema.SchemaTypes;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Tells the kinds of input apart by their content, and hands each to its reader. */
final class Inputs {
  private Inputs() {}

  static List<TypeSource> open(
      List<String> inputs, SchemaSerializer serializer, Consumer<String> notes) {
    List<Path> assemblies = new ArrayList<>();
    List<URI> schemas = new ArrayList<>();
    for (String input : inputs) {
      try {
        if (input.matches("(?is)https?://.*")) {
          schemas.add(new URI(input));
        } else if (isAssembly(Path.of(input))) {
          assemblies.add(Path.of(input));
        } else {
          schemas.add(Path.of(input).toAbsolutePath().normalize().toUri());
        }
      } catch (URISyntaxException | InvalidPathException e) {
        throw new GeneratorException(input + ": this is neither a valid path nor a valid URL", e);
      }
    }
    List<TypeSource> sources = new ArrayList<>();
    if (!assemblies.isEmpty()) {
      sources.add(new AssemblySet(assemblies));
    }
    if (!schemas.isEmpty()) {
      sources.add(SchemaTypes.read(schemas, serializer, notes));
    }
    return sources;
  }

  private static boolean isAssembly(Path file) {
    byte[] start = InputFiles.start(file, 2);
    return Arrays.equals(start, new byte[] {'M', 'Z'})
        || file.toString().matches("(?is).*\\.(dll|exe)");
  }
}
