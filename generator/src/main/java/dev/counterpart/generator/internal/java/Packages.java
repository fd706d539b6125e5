package dev.counterpart.generator.internal.java;

import dev.counterpart.generator.internal.io.InputFiles;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Attributed;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.Origin;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Gives each .NET namespace a package. */
final class Packages {
  static final String DEFAULT_CONTRACTS = "http://schemas.datacontract.org/2004/07/";

  /**
   * @param isNullMarked whether any of its types says which references may be null
   */
  record JavaPackage(String name, String namespace, Origin origin, boolean isNullMarked) {
    /** Returns the XML namespace of a contract that names none. */
    String contractNamespace() {
      return Objects.requireNonNullElse(origin.contractNamespace(), DEFAULT_CONTRACTS + namespace);
    }

    /** Returns the text of {@code package-info.java}, which JavaPoet cannot write. */
    String info() {
      String assembly = origin.assembly();
      boolean isFromSchema = assembly == null;
      Mark home =
          Mark.own("ContractNamespace")
              .text("value", origin.contractNamespace())
              .text("clrNamespace", isFromSchema || namespace.equals(name) ? null : namespace)
              .text("assembly", namespace.equals(assembly) ? null : assembly);
      List<String> annotations = new ArrayList<>();
      var imports = new StringBuilder();
      if (!home.isBare()) {
        annotations.add("@ContractNamespace(" + home.arguments() + ")\n");
        imports.append("import dev.counterpart.annotations.ContractNamespace;\n");
      }
      if (isNullMarked) {
        annotations.add("@NullMarked\n");
        imports.append("import org.jspecify.annotations.NullMarked;\n");
      }
      return String.join("", annotations)
          + ("package " + name + ";\n")
          + (imports.isEmpty() ? "" : "\n" + imports);
    }
  }

  private final Map<String, JavaPackage> byNamespace = new TreeMap<>();

  Packages(Model model, @Nullable String root) {
    Map<String, List<TypeDef>> types = new TreeMap<>();
    for (TypeDef type : model.types()) {
      types.computeIfAbsent(type.name().namespace(), key -> new ArrayList<>()).add(type);
    }
    int shared = root == null ? 0 : sharedLength(types.keySet());
    Set<String> taken = new HashSet<>();
    types.forEach(
        (namespace, members) -> {
          Origin origin = members.get(0).origin();
          // Java's unnamed package can neither be imported nor annotated.
          List<String> parts =
              partsOf(
                  namespace.isEmpty() && root == null ? InputFiles.stem(origin.file()) : namespace);
          String name =
              Stream.concat(
                      Stream.ofNullable(root), parts.stream().skip(shared).map(Packages::segment))
                  .collect(Collectors.joining("."));
          // The JVM loads no class from a package under "java".
          name = Words.claim(name.replaceFirst("^(java\\b(?!\\w)|$)", "$1_net"), taken);
          boolean marked = members.stream().anyMatch(Packages::statesNullness);
          byNamespace.put(namespace, new JavaPackage(name, namespace, origin, marked));
        });
  }

  JavaPackage of(ClrTypeName type) {
    return Objects.requireNonNull(byNamespace.get(type.namespace()));
  }

  Collection<JavaPackage> all() {
    return byNamespace.values();
  }

  /**
   * A schema always does. In an assembly, only a compiler with nullable annotations leaves these.
   */
  private static boolean statesNullness(TypeDef type) {
    String prefix = AttributeNames.COMPILER + "Nullable";
    return type.origin().assembly() == null
        || type.hasAnyIn(prefix)
        || Stream.<Attributed>concat(type.members().stream(), type.operations().stream())
            .anyMatch(member -> member.hasAnyIn(prefix));
  }

  private static int sharedLength(Set<String> namespaces) {
    List<List<String>> all = namespaces.stream().map(Packages::partsOf).toList();
    int shortest = all.stream().mapToInt(List::size).min().orElse(0);
    return (int)
        IntStream.range(0, shortest)
            .takeWhile(i -> all.stream().map(parts -> parts.get(i)).distinct().count() == 1)
            .count();
  }

  private static List<String> partsOf(String namespace) {
    return Stream.of(namespace.split("\\.", -1)).filter(part -> !part.isEmpty()).toList();
  }

  private static String segment(String part) {
    String name =
        (Words.isIdentifier(part) ? part : Words.camelCase(part)).toLowerCase(Locale.ROOT);
    name = Words.isIdentifier(name) ? name : Words.camelCase(name);
    return SourceVersion.isKeyword(name) ? name + "_" : name;
  }
}
