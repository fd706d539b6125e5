package dev.counterpart.generator.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The name of a .NET type.
 *
 * @param path the enclosing types' names and then its own, each with its arity as in {@code Page`1}
 */
public record ClrTypeName(String namespace, List<String> path) implements Comparable<ClrTypeName> {
  private static final List<String> FRAMEWORK =
      List.of("System.", "Newtonsoft.Json.", "Dapr.Actors.", "CoreWCF.");

  public ClrTypeName {
    path = List.copyOf(path);
  }

  /** Parses a name such as {@code Shop.Order+Line}. */
  public static ClrTypeName parse(String fullName) {
    List<String> path = new ArrayList<>(List.of(fullName.split("\\+", -1)));
    int dot = path.get(0).lastIndexOf('.');
    String namespace = path.get(0).substring(0, Math.max(dot, 0));
    path.set(0, path.get(0).substring(dot + 1));
    return new ClrTypeName(namespace, path);
  }

  public ClrTypeName nested(String name) {
    return new ClrTypeName(namespace, Stream.concat(path.stream(), Stream.of(name)).toList());
  }

  public @Nullable ClrTypeName enclosing() {
    return path.size() == 1 ? null : new ClrTypeName(namespace, path.subList(0, path.size() - 1));
  }

  /** Returns the name as C# declares it, with no arity. */
  public String simpleName() {
    return withoutArity(path.get(path.size() - 1));
  }

  /** Returns the name as the runtime writes it, such as {@code Shop.Page`1+Link}. */
  public String fullName() {
    String nested = path.size() == 1 ? path.get(0) : String.join("+", path);
    return namespace.isEmpty() ? nested : namespace + "." + nested;
  }

  /** Returns whether the type is part of .NET or of a library that serializes, not of a model. */
  public boolean isFramework() {
    String dotted = namespace + ".";
    for (String prefix : FRAMEWORK) {
      if (dotted.startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public int compareTo(ClrTypeName other) {
    return fullName().compareTo(other.fullName());
  }

  /** Returns the name as a C# programmer writes it, such as {@code Shop.Page.Link}. */
  @Override
  public String toString() {
    return (namespace.isEmpty() ? "" : namespace + ".")
        + path.stream().map(ClrTypeName::withoutArity).collect(Collectors.joining("."));
  }

  private static String withoutArity(String name) {
    int tick = name.indexOf('`');
    return tick < 0 ? name : name.substring(0, tick);
  }
}
