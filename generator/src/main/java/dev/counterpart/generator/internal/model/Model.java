package dev.counterpart.generator.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The types to generate, and how they relate. No type is its own ancestor. */
public final class Model {
  private final Map<ClrTypeName, TypeDef> types = new LinkedHashMap<>();
  private final Map<ClrTypeName, List<TypeDef>> subtypes = new HashMap<>();
  private final Map<ClrTypeName, String> missing;
  private final Map<ClrTypeName, TypeRef> replaced;
  private final List<TypeDef> leftOut;
  private final boolean hasObsoleteType;

  Model(
      Collection<TypeDef> selected,
      Map<ClrTypeName, String> missing,
      Map<ClrTypeName, TypeRef> replaced,
      List<TypeDef> leftOut) {
    this.missing = Map.copyOf(missing);
    this.replaced = Map.copyOf(replaced);
    this.leftOut = List.copyOf(leftOut);
    this.hasObsoleteType = selected.stream().anyMatch(type -> type.has(AttributeNames.OBSOLETE));
    for (TypeDef type : selected.stream().sorted(Comparator.comparing(TypeDef::name)).toList()) {
      types.put(type.name(), type);
      type.supertypes()
          .map(TypeRef.Named::name)
          .distinct()
          .forEach(base -> subtypes.computeIfAbsent(base, key -> new ArrayList<>()).add(type));
    }
  }

  /** Returns the types in the order of their names. */
  public Collection<TypeDef> types() {
    return Collections.unmodifiableCollection(types.values());
  }

  public @Nullable TypeDef find(@Nullable TypeRef type) {
    return type instanceof TypeRef.Named named ? types.get(named.name()) : null;
  }

  /** Returns the types that extend or implement one directly. */
  public List<TypeDef> subtypesOf(TypeDef type) {
    return subtypes.getOrDefault(type.name(), List.of());
  }

  /** Returns a type and then its base classes, as far as the model has them. */
  public List<TypeDef> lineage(TypeDef type) {
    List<TypeDef> lineage = new ArrayList<>();
    for (TypeDef each = type; each != null; each = find(each.base())) {
      lineage.add(each);
    }
    return lineage;
  }

  /** Returns the name of the file that should have had a type, if it is known. */
  public @Nullable String homeOfMissing(ClrTypeName name) {
    return missing.get(name);
  }

  /** Returns the framework's type that is used in place of a subclass of it, or null. */
  public @Nullable TypeRef replacementFor(ClrTypeName name) {
    boolean isException = name.isFramework() && name.simpleName().endsWith("Exception");
    return isException ? TypeRef.of("System.Exception") : replaced.get(name);
  }

  /** Returns the service contracts that were passed over, which the user should hear of. */
  public List<TypeDef> leftOut() {
    return leftOut;
  }

  public boolean hasObsoleteType() {
    return hasObsoleteType;
  }

  /** Returns whether a type is the interface of a Dapr actor. */
  public boolean isActor(TypeDef type) {
    return Roles.isActor(type, types::get);
  }
}
