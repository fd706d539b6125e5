package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.ClassName;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.Origin;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.SourceVersion;

/** Names each type's class, and knows what is nested in what. */
final class ClassNames {
  private static final Set<String> RESTRICTED =
      Set.of("var", "yield", "record", "sealed", "permits");

  /** The classes of {@code java.lang} that generated code uses. */
  private static final Set<String> JAVA_LANG =
      Set.of(
          "Boolean",
          "Byte",
          "Character",
          "Deprecated",
          "Double",
          "Float",
          "Integer",
          "Long",
          "Object",
          "Override",
          "Short",
          "String",
          "SuppressWarnings",
          "Void");

  private final Packages packages;
  private final Map<ClrTypeName, ClassName> names = new HashMap<>();
  private final Map<ClrTypeName, Origin> origins = new TreeMap<>();
  private final Map<ClrTypeName, List<ClrTypeName>> nested = new HashMap<>();
  private final List<ClrTypeName> topLevel = new ArrayList<>();
  private final Map<String, Set<String>> takenByPackage = new HashMap<>();
  private final Map<String, Set<String>> hiding = new HashMap<>();
  private final Set<ClrTypeName> interfaces = new HashSet<>();

  ClassNames(Model model, Packages packages) {
    this.packages = packages;
    for (TypeDef type : model.types()) {
      for (ClrTypeName name = type.name(); name != null; name = name.enclosing()) {
        origins.putIfAbsent(name, type.origin());
      }
      if (type.kind() == TypeDef.Kind.INTERFACE) {
        interfaces.add(type.name());
      }
    }
    for (ClrTypeName name : origins.keySet()) {
      ClrTypeName outer = name.enclosing();
      (outer == null ? topLevel : nested.computeIfAbsent(outer, key -> new ArrayList<>()))
          .add(name);
    }
    for (ClrTypeName name : byPrecedence(topLevel)) {
      String packageName = packages.of(name).name();
      assign(name, ClassName.get(packageName, choose(name, takenIn(packageName))));
    }
  }

  ClassName of(ClrTypeName name) {
    return Objects.requireNonNull(names.get(name));
  }

  List<ClrTypeName> topLevel() {
    return topLevel;
  }

  List<ClrTypeName> nestedIn(ClrTypeName outer) {
    return nested.getOrDefault(outer, List.of());
  }

  Origin originOf(ClrTypeName name) {
    return Objects.requireNonNull(origins.get(name));
  }

  /** Returns a free name for a class of the generator's own, in the package of a type. */
  ClassName beside(ClrTypeName neighbour, String simpleName) {
    String packageName = packages.of(neighbour).name();
    return ClassName.get(packageName, Words.claim(simpleName, takenIn(packageName)));
  }

  /**
   * Returns the classes of {@code java.lang} whose simple names mean another class in a package.
   */
  Set<String> hidingJavaLang(String packageName) {
    return hiding.getOrDefault(packageName, Set.of());
  }

  private void assign(ClrTypeName name, ClassName className) {
    names.put(name, className);
    if (name.enclosing() == null && JAVA_LANG.contains(className.simpleName())) {
      hiding
          .computeIfAbsent(className.packageName(), key -> new TreeSet<>())
          .add(className.simpleName());
    }
    // Java does not let a class have the name of one around it.
    Set<String> taken = new HashSet<>();
    className.simpleNames().forEach(around -> taken.add(around.toLowerCase(Locale.ROOT)));
    for (ClrTypeName inner : byPrecedence(nestedIn(name))) {
      assign(inner, className.nestedClass(choose(inner, taken)));
    }
  }

  /** A type that can keep its name chooses before one that is renamed anyway. */
  private List<ClrTypeName> byPrecedence(List<ClrTypeName> siblings) {
    return siblings.stream()
        .sorted(Comparator.comparing(name -> !preferred(name).equals(name.simpleName())))
        .toList();
  }

  /** Names that differ only in case would be one file on Windows and macOS. */
  private String choose(ClrTypeName name, Set<String> taken) {
    String wanted = preferred(name);
    boolean keepsPrefix =
        interfaces.contains(name)
            && taken.contains(wanted.toLowerCase(Locale.ROOT))
            && isLegal(name.simpleName());
    return Words.claim(keepsPrefix ? name.simpleName() : wanted, taken);
  }

  private String preferred(ClrTypeName name) {
    String simple = name.simpleName();
    if (interfaces.contains(name) && simple.matches("I\\p{Lu}.*\\p{Ll}.*")) {
      simple = simple.substring(1);
    }
    return isLegal(simple) ? simple : Words.pascalCase(simple);
  }

  private static boolean isLegal(String name) {
    return Words.isIdentifier(name) && !SourceVersion.isKeyword(name) && !RESTRICTED.contains(name);
  }

  private Set<String> takenIn(String packageName) {
    return takenByPackage.computeIfAbsent(packageName, key -> new HashSet<>());
  }
}
