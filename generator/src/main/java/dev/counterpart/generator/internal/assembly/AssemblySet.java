package dev.counterpart.generator.internal.assembly;

import dev.counterpart.generator.GeneratorException;
import dev.counterpart.generator.internal.io.InputFiles;
import dev.counterpart.generator.internal.metadata.AttributeDecoder;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The assemblies that were given, and those beside them that their types lead to. */
public final class AssemblySet implements TypeSource {
  private final List<Path> given;
  private final List<Assembly> loaded = new ArrayList<>();
  private final Set<String> sought = new HashSet<>();
  private final Map<ClrTypeName, String> homes = new HashMap<>();
  private final Map<ClrTypeName, Optional<TypeDef>> types = new HashMap<>();
  private final List<ClrTypeName> declared;

  private final AttributeDecoder.Context context =
      new AttributeDecoder.Context() {
        @Override
        public @Nullable ClrTypeName underlyingTypeOf(ClrTypeName enumType) {
          Assembly home = locate(enumType);
          return home == null ? null : home.underlyingTypeOf(enumType);
        }

        @Override
        public void expect(ClrTypeName type, String assembly) {
          homes.put(type, assembly);
        }
      };

  public AssemblySet(List<Path> files) {
    given = List.copyOf(files);
    Map<ClrTypeName, Assembly> owners = new LinkedHashMap<>();
    for (Path file : files.stream().distinct().toList()) {
      Assembly assembly = load(file);
      for (ClrTypeName name : assembly.declared()) {
        Assembly rival = owners.putIfAbsent(name, assembly);
        if (rival != null && rival.isPublic(name) && assembly.isPublic(name)) {
          throw new GeneratorException(
              file
                  + ": "
                  + rival.origin("").file()
                  + " also declares "
                  + name
                  + "; generate the two separately, each with its own package");
        }
      }
    }
    declared = List.copyOf(owners.keySet());
  }

  @Override
  public List<ClrTypeName> declared() {
    return declared;
  }

  @Override
  public @Nullable TypeDef find(ClrTypeName name) {
    Optional<TypeDef> type = types.get(name);
    if (type == null) {
      Assembly home = locate(name);
      type = Optional.ofNullable(home == null ? null : home.read(name));
      types.put(name, type);
    }
    return type.orElse(null);
  }

  @Override
  public @Nullable String homeOf(ClrTypeName name) {
    String home = homes.get(name);
    return home == null || name.isFramework() || locate(name) != null ? null : home + ".dll";
  }

  /** Opening an assembly may change where a type is expected, if it forwards that type. */
  private @Nullable Assembly locate(ClrTypeName name) {
    while (!name.isFramework()) {
      Assembly found =
          loaded.stream()
              .filter(assembly -> assembly.defines(name))
              .max(Comparator.comparing(assembly -> assembly.isPublic(name)))
              .orElse(null);
      String home = homes.get(new ClrTypeName(name.namespace(), name.path().subList(0, 1)));
      home = home != null ? home : homes.get(name);
      if (found != null || home == null || !sought.add(home)) {
        return found;
      }
      String file = home + ".dll";
      String program = home + ".exe";
      List<Path> beside = given.stream().flatMap(each -> InputFiles.beside(each).stream()).toList();
      Stream.of(file, program)
          .flatMap(
              wanted -> beside.stream().filter(at -> wanted.equalsIgnoreCase(InputFiles.name(at))))
          .findFirst()
          .ifPresent(this::load);
    }
    return null;
  }

  private Assembly load(Path file) {
    var assembly = new Assembly(file, context);
    loaded.add(assembly);
    return assembly;
  }
}
