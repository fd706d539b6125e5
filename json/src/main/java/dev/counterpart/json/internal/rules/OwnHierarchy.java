package dev.counterpart.json.internal.rules;

import dev.counterpart.annotations.AllowOutOfOrderMetadataProperties;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPolymorphic.UnknownDerivedTypeHandling;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.tokens.Name;
import java.util.ArrayList;
import java.util.List;

/** Reads a {@link Hierarchy} from {@code @JsonPolymorphic} and {@code @JsonDerivedType}. */
final class OwnHierarchy {
  private OwnHierarchy() {}

  static boolean isAnnotated(ObjectContract base) {
    return base.has(JsonPolymorphic.class) || base.has(JsonDerivedType.class);
  }

  static boolean isDeclared(ObjectContract base, Settings settings) {
    return isAnnotated(base) || isInOptions(base, settings);
  }

  static Hierarchy fill(Hierarchy hierarchy, Settings settings) {
    ObjectContract base = hierarchy.base;
    JsonPolymorphic given = base.annotation(JsonPolymorphic.class);
    if (given != null) {
      hierarchy.property = new Name(given.typeDiscriminatorPropertyName());
      hierarchy.ignoresUnknown |= given.ignoreUnrecognizedTypeDiscriminators();
      if (given.unknownDerivedTypeHandling() != UnknownDerivedTypeHandling.FAIL_SERIALIZATION) {
        hierarchy.unknownSubtypes = given.unknownDerivedTypeHandling();
      }
      if (given.fallbackType() != void.class) {
        hierarchy.setFallback(given.fallbackType());
      }
    }
    hierarchy.outOfOrder =
        Annotations.inherited(hierarchy.declared, AllowOutOfOrderMetadataProperties.class) != null;
    for (JsonDerivedType derived : base.annotations(JsonDerivedType.class)) {
      addListed(hierarchy, derived);
    }
    if (!base.has(JsonDerivedType.class)) {
      discover(hierarchy, isInOptions(base, settings));
    }
    return hierarchy;
  }

  private static boolean isInOptions(ObjectContract base, Settings settings) {
    for (Settings.DerivedType derived : settings.derivedTypes) {
      if (derived.base() == base.type().rawClass()) {
        return true;
      }
    }
    return false;
  }

  private static void addListed(Hierarchy hierarchy, JsonDerivedType derived) {
    List<Object> discriminators = new ArrayList<>();
    if (!derived.name().isEmpty()) {
      discriminators.add(derived.name());
    }
    if (derived.id() != JsonDerivedType.NO_ID) {
      discriminators.add(derived.id());
    }
    if (discriminators.size() > 1) {
      hierarchy.faults.add(
          "@JsonDerivedType gives "
              + derived.value().getSimpleName()
              + " both a name and an id; keep one");
    }
    hierarchy.add(derived.value(), discriminators);
  }

  /** The package is searched only if nothing else names a subtype. */
  private static void discover(Hierarchy hierarchy, boolean inOptions) {
    ObjectContract base = hierarchy.base;
    List<ObjectContract> found = hierarchy.concrete(base.knownTypes());
    if (found.isEmpty() && !inOptions) {
      found = hierarchy.concrete(base.subtypesInPackage());
      if (found.isEmpty()) {
        hierarchy.faults.add(
            base
                + " is @JsonPolymorphic, but its package has no subtype of it; declare them with @JsonDerivedType or the option derivedType");
      }
    }
    for (ObjectContract subtype : found) {
      Class<?> raw = subtype.type().rawClass();
      hierarchy.addUnlisted(raw, raw.getSimpleName());
    }
  }
}
