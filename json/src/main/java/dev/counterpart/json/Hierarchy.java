package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.JsonTypeName;
import dev.counterpart.annotations.AllowOutOfOrderMetadataProperties;
import dev.counterpart.annotations.JsonDerivedType;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.annotations.JsonPolymorphic.UnknownDerivedTypeHandling;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.tokens.Name;
import dev.counterpart.json.internal.tokens.TokenWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a polymorphic type declares: its subtypes, their discriminators, and where those stand. */
final class Hierarchy {
  static final String LATE_REMEDY =
      "to read it later in the object, add @AllowOutOfOrderMetadataProperties, or set the option of that name";

  /** Where the discriminator stands. */
  enum Placement {
    PROPERTY,
    WRAPPER_OBJECT,
    WRAPPER_ARRAY
  }

  /**
   * @param discriminators Strings or Integers: the one to write, then others to read
   */
  record Subtype(DataType type, List<Object> discriminators) {}

  /** The type that is declared where this is used: the annotated one, or one of its subtypes. */
  final ObjectContract declared;

  final List<Subtype> subtypes = new ArrayList<>();
  final List<String> faults = new ArrayList<>();
  Name property = new Name("$type");
  Placement placement = Placement.PROPERTY;
  UnknownDerivedTypeHandling unknownSubtypes;
  boolean ignoresUnknown;
  boolean outOfOrder;

  /** Whether the discriminator may also be a member, as Jackson allows. */
  boolean isAlsoMember;

  /** Whether only that member writes it. */
  boolean isOnlyMember;

  @Nullable DataType fallback;

  private Hierarchy(ObjectContract declared, Settings settings) {
    this.declared = declared;
    this.unknownSubtypes = settings.unknownSubtypes;
    this.ignoresUnknown = settings.has(Settings.Flag.IGNORE_UNKNOWN_DISCRIMINATORS);
  }

  /**
   * Returns the hierarchy that applies where a type is declared, or null.
   *
   * @param isRoot whether a base's applies too; Jackson's always does
   */
  static @Nullable Hierarchy of(ObjectContract declared, boolean isRoot, Settings settings) {
    for (ObjectContract base : declared.lineage()) {
      JsonTypeInfo jackson = base.annotation(JsonTypeInfo.class);
      if (jackson != null && !isOurs(base, settings)) {
        return jackson.use() == JsonTypeInfo.Id.NONE
            ? null
            : new Hierarchy(declared, settings).fromJackson(base, jackson, settings);
      } else if (isOurs(base, settings) && (isRoot || base == declared)) {
        var hierarchy = new Hierarchy(declared, settings).fromOurs(base, settings);
        if (base == declared || !hierarchy.subtypes.isEmpty()) {
          return hierarchy;
        }
      }
    }
    return null;
  }

  static void writeDiscriminator(TokenWriter out, Object discriminator) {
    if (discriminator instanceof Integer number) {
      out.number(number);
    } else {
      out.string((String) discriminator);
    }
  }

  /** Returns whether an object with no discriminator cannot be read. */
  boolean needsDiscriminator() {
    return fallback == null && declared.isAbstract();
  }

  private static boolean isOurs(ObjectContract base, Settings settings) {
    if (base.has(JsonPolymorphic.class) || base.has(JsonDerivedType.class)) {
      return true;
    }
    for (Settings.DerivedType derived : settings.derivedTypes) {
      if (derived.base() == base.type().rawClass()) {
        return !base.has(JsonTypeInfo.class);
      }
    }
    return false;
  }

  private Hierarchy fromOurs(ObjectContract base, Settings settings) {
    JsonPolymorphic given = base.annotation(JsonPolymorphic.class);
    if (given != null) {
      property = new Name(given.typeDiscriminatorPropertyName());
      unknownSubtypes =
          given.unknownDerivedTypeHandling() == UnknownDerivedTypeHandling.FAIL_SERIALIZATION
              ? unknownSubtypes
              : given.unknownDerivedTypeHandling();
      ignoresUnknown |= given.ignoreUnrecognizedTypeDiscriminators();
      setFallback(given.fallbackType(), base);
    }
    outOfOrder = CodecPlanner.inherited(declared, AllowOutOfOrderMetadataProperties.class) != null;
    boolean found = addFromOptions(base, settings);
    for (JsonDerivedType derived : base.annotations(JsonDerivedType.class)) {
      if (!derived.name().isEmpty() && derived.id() != JsonDerivedType.NO_ID) {
        faults.add(
            "@JsonDerivedType gives "
                + derived.value().getSimpleName()
                + " both a name and an id; keep one");
      }
      add(
          derived.value(),
          base,
          !derived.name().isEmpty()
              ? List.of(derived.name())
              : derived.id() != JsonDerivedType.NO_ID ? List.of(derived.id()) : List.of());
    }
    if (!base.has(JsonDerivedType.class)) {
      List<ObjectContract> discovered = concrete(base.knownTypes(), base);
      discovered =
          found || !discovered.isEmpty() ? discovered : concrete(base.subtypesInPackage(), base);
      for (ObjectContract subtype : discovered) {
        add(subtype.type().rawClass(), base, List.of(subtype.type().rawClass().getSimpleName()));
      }
      if (!found && discovered.isEmpty()) {
        faults.add(
            base
                + " is @JsonPolymorphic, but its package has no subtype of it; declare them with @JsonDerivedType or the option derivedType");
      }
    }
    return this;
  }

  private Hierarchy fromJackson(ObjectContract base, JsonTypeInfo info, Settings settings) {
    if (info.use() != JsonTypeInfo.Id.NAME && info.use() != JsonTypeInfo.Id.SIMPLE_NAME) {
      faults.add(
          "@JsonTypeInfo(use = "
              + info.use()
              + ") is not honoured"
              + (info.use() == JsonTypeInfo.Id.DEDUCTION
                  ? ""
                  : ", since a document never names a class")
              + "; use NAME, with @JsonSubTypes");
      return this;
    }
    switch (info.include()) {
      case PROPERTY, EXISTING_PROPERTY -> placement = Placement.PROPERTY;
      case WRAPPER_OBJECT -> placement = Placement.WRAPPER_OBJECT;
      case WRAPPER_ARRAY -> placement = Placement.WRAPPER_ARRAY;
      default ->
          faults.add(
              "@JsonTypeInfo(include = "
                  + info.include()
                  + ") is not honoured; use PROPERTY, EXISTING_PROPERTY or a wrapper");
    }
    property =
        new Name(info.property().isEmpty() ? info.use().getDefaultPropertyName() : info.property());
    outOfOrder = true;
    isOnlyMember = info.include() == JsonTypeInfo.As.EXISTING_PROPERTY;
    isAlsoMember = true;
    setFallback(
        info.defaultImpl() == JsonTypeInfo.class || info.defaultImpl() == Void.class
            ? void.class
            : info.defaultImpl(),
        base);
    addFromOptions(base, settings);
    addFromJackson(base, base, info.use(), new HashSet<>());
    // Jackson names any class that it is given, listed or not.
    List<ObjectContract> unlisted = concrete(base.knownTypes(), base);
    unlisted.addAll(concrete(List.of(declared.type()), base));
    for (ObjectContract subtype : unlisted) {
      add(subtype.type().rawClass(), base, List.of(jacksonName(subtype, info.use())));
    }
    if (subtypes.isEmpty() && fallback == null) {
      faults.add(base + " has @JsonTypeInfo, but no subtypes; list them in @JsonSubTypes");
    }
    return this;
  }

  private void addFromJackson(
      ObjectContract listing, ObjectContract base, JsonTypeInfo.Id use, Set<Class<?>> seen) {
    JsonSubTypes listed =
        seen.add(listing.type().rawClass()) ? listing.annotation(JsonSubTypes.class) : null;
    for (JsonSubTypes.Type entry :
        listed == null ? List.<JsonSubTypes.Type>of() : List.of(listed.value())) {
      ObjectContract subtype = ObjectContract.viewOf(base.type().subtype(entry.value()));
      List<Object> names =
          new ArrayList<>(entry.name().isEmpty() ? List.of() : List.of(entry.name()));
      names.addAll(List.of(entry.names()));
      if (names.isEmpty() || subtype.has(JsonTypeName.class)) {
        names.add(jacksonName(subtype, use));
      }
      if (!subtype.isAbstract()) {
        add(entry.value(), base, names);
      }
      addFromJackson(subtype, base, use, seen);
    }
  }

  private static String jacksonName(ObjectContract subtype, JsonTypeInfo.Id use) {
    JsonTypeName given = subtype.annotation(JsonTypeName.class);
    Class<?> raw = subtype.type().rawClass();
    return given != null && !given.value().isEmpty()
        ? given.value()
        : use == JsonTypeInfo.Id.SIMPLE_NAME
            ? raw.getSimpleName()
            : raw.getName().substring(raw.getName().lastIndexOf('.') + 1);
  }

  private boolean addFromOptions(ObjectContract base, Settings settings) {
    boolean found = false;
    for (Settings.DerivedType derived : settings.derivedTypes) {
      if (derived.base() == base.type().rawClass()) {
        add(derived.subtype(), base, List.of(derived.discriminator()));
        found = true;
      }
    }
    return found;
  }

  /**
   * Returns those of some types, and of the types that they declare in turn, that can stand for the
   * base.
   */
  private static List<ObjectContract> concrete(List<DataType> types, ObjectContract base) {
    List<ObjectContract> found = new ArrayList<>();
    Set<DataType> seen = new HashSet<>();
    for (Queue<DataType> queue = new ArrayDeque<>(types); !queue.isEmpty(); ) {
      DataType type = queue.remove();
      if (seen.add(type) && base.type().rawClass().isAssignableFrom(type.rawClass())) {
        ObjectContract contract = ObjectContract.viewOf(type);
        queue.addAll(contract.knownTypes());
        if (!contract.isAbstract()) {
          found.add(contract);
        }
      }
    }
    return found;
  }

  /** The first declaration of a class counts. */
  private void add(Class<?> subclass, ObjectContract base, List<Object> discriminators) {
    if (isSubclass(subclass, base)) {
      for (Subtype other : subtypes) {
        if (other.type.rawClass() == subclass) {
          return;
        } else if (!Collections.disjoint(other.discriminators, discriminators)) {
          faults.add(
              other.type.rawClass().getName()
                  + " and "
                  + subclass.getName()
                  + " both have the discriminator "
                  + discriminators.get(0)
                  + "; give each its own with @JsonDerivedType");
        }
      }
      subtypes.add(new Subtype(declared.type().subtype(subclass), discriminators));
    }
  }

  private void setFallback(Class<?> subclass, ObjectContract base) {
    fallback =
        subclass != void.class && isSubclass(subclass, base)
            ? declared.type().subtype(subclass)
            : null;
  }

  /**
   * Returns whether a class can stand where this is declared. One outside the hierarchy is a fault.
   */
  private boolean isSubclass(Class<?> subclass, ObjectContract base) {
    if (!base.type().rawClass().isAssignableFrom(subclass)) {
      faults.add(subclass.getName() + " is declared as a subtype of " + base + ", but is none");
    }
    return declared.type().rawClass().isAssignableFrom(subclass);
  }
}
