package dev.counterpart.generator.internal.model;

import dev.counterpart.generator.GeneratorException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tells data types and remote interfaces from the rest of a program. */
final class Roles {
  private Roles() {}

  static boolean isActor(TypeDef type, Function<ClrTypeName, @Nullable TypeDef> types) {
    return type.kind() == TypeDef.Kind.INTERFACE
        && ancestry(type, types).stream().anyMatch(each -> each.lists("Dapr.Actors.IActor"));
  }

  static boolean isServiceContract(TypeDef type) {
    return type.has("System.ServiceModel.ServiceContract") || type.has("CoreWCF.ServiceContract");
  }

  /**
   * Returns whether a type looks made to be serialized. A service, a converter or a stream is not.
   */
  static boolean isData(TypeDef type, Function<ClrTypeName, @Nullable TypeDef> types) {
    if (type.kind() == TypeDef.Kind.ENUM) {
      return true;
    }
    List<TypeDef> ancestry = ancestry(type, types);
    if (ancestry.stream().anyMatch(each -> extendsMachinery(each, types))) {
      return false;
    }
    if (type.attributes().stream().anyMatch(each -> AttributeNames.isForSerializer(each.type()))) {
      return true;
    }
    if (type.kind() == TypeDef.Kind.INTERFACE
        || ancestry.stream()
            .anyMatch(
                each -> each.lists("System.IDisposable") || each.lists("Dapr.Actors.IActor"))) {
      return false;
    }
    return type.is(TypeDef.Trait.SERIALIZABLE)
        || ancestry.stream().noneMatch(each -> each.is(TypeDef.Trait.HAS_METHODS))
        || ancestry.stream()
            .anyMatch(
                each -> !each.members().isEmpty() || CollectionTypes.declaredBy(each) != null);
  }

  /**
   * Returns the exception, data set or data table of the framework that a type extends, or null.
   */
  static @Nullable TypeRef replacementFor(
      TypeDef type, Function<ClrTypeName, @Nullable TypeDef> types) {
    for (TypeDef ancestor : ancestry(type, types)) {
      TypeRef.Named base = ancestor.base();
      if (base == null || !base.name().isFramework()) {
        continue;
      }
      if (base.name().simpleName().endsWith("Exception")) {
        return TypeRef.of("System.Exception");
      } else if (base.is("System.Data.DataTable") || base.is("System.Data.TypedTableBase`1")) {
        return TypeRef.of("System.Data.DataTable");
      } else if (base.is("System.Data.DataSet")) {
        return base;
      }
    }
    return null;
  }

  /** Returns a type and all the classes and interfaces above it that can be found. */
  static List<TypeDef> ancestry(TypeDef type, Function<ClrTypeName, @Nullable TypeDef> types) {
    List<TypeDef> found = new ArrayList<>(List.of(type));
    Set<ClrTypeName> seen = new HashSet<>();
    for (int i = 0; i < found.size(); i++) {
      for (TypeRef.Named above : found.get(i).supertypes().toList()) {
        if (above.name().equals(type.name())) {
          throw new GeneratorException(
              type.origin().file() + ": the type " + type.name() + " derives from itself");
        }
        TypeDef next = seen.add(above.name()) ? types.apply(above.name()) : null;
        if (next != null) {
          found.add(next);
        }
      }
    }
    return found;
  }

  private static boolean extendsMachinery(
      TypeDef type, Function<ClrTypeName, @Nullable TypeDef> types) {
    TypeRef.Named base = type.base();
    return base != null
        && types.apply(base.name()) == null
        && (base.name().isFramework() || base.name().namespace().startsWith("Microsoft."))
        && CollectionTypes.shapeOf(base) == null
        && !base.is("System.EventArgs");
  }
}
