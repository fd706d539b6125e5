package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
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
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a polymorphic type declares: its subtypes, their discriminators, and where those stand.
 * {@link OwnHierarchy} or {@link JacksonHierarchy} fills it in.
 */
public final class Hierarchy {
  public static final String LATE_REMEDY =
      "to read it later in the object, add @AllowOutOfOrderMetadataProperties, or set the option of that name";

  /** Where the discriminator stands. */
  public enum Placement {
    PROPERTY,
    /** In a property that a member writes. */
    EXISTING_PROPERTY,
    WRAPPER_OBJECT,
    WRAPPER_ARRAY
  }

  /**
   * A subtype and its discriminators, Strings or Integers: the one to write, then others to read.
   */
  public record Subtype(DataType type, List<Object> discriminators) {}

  /** The type that is declared where this is used: the base, or one of its subtypes. */
  public final ObjectContract declared;

  /** The type that has the annotation, or that the options name. */
  final ObjectContract base;

  /** Jackson's annotation, or null if ours or the options declare the hierarchy. */
  public final @Nullable JsonTypeInfo jackson;

  public final List<Subtype> subtypes = new ArrayList<>();
  public final List<String> faults = new ArrayList<>();
  public Name property = new Name("$type");
  public Placement placement = Placement.PROPERTY;
  public UnknownDerivedTypeHandling unknownSubtypes;
  public boolean ignoresUnknown;
  public boolean outOfOrder;

  /** Whether the discriminator may also be a member, as Jackson allows. */
  public boolean isAlsoMember;

  /** Whether an object with no discriminator is read as the declared type. */
  public boolean readsUnnamed;

  public @Nullable DataType fallback;

  private Hierarchy(
      ObjectContract declared,
      ObjectContract base,
      @Nullable JsonTypeInfo jackson,
      Settings settings) {
    this.declared = declared;
    this.base = base;
    this.jackson = jackson;
    this.unknownSubtypes = settings.unknownSubtypes;
    this.ignoresUnknown = settings.has(Settings.Flag.IGNORE_UNKNOWN_DISCRIMINATORS);
    this.readsUnnamed = !declared.isAbstract();
    for (Settings.DerivedType derived : settings.derivedTypes) {
      if (derived.base() == base.type().rawClass()) {
        add(derived.subtype(), List.of(derived.discriminator()));
      }
    }
  }

  /**
   * Returns the hierarchy that applies where a type is declared, or null.
   *
   * @param isRoot whether a base's applies too; Jackson's always does
   */
  public static @Nullable Hierarchy of(ObjectContract declared, boolean isRoot, Settings settings) {
    Class<?> raw = declared.type().rawClass();
    if (raw.isAnonymousClass() && raw.getSuperclass() != Object.class) {
      return ofAnonymous(declared, isRoot, settings);
    }
    for (ObjectContract base : declared.lineage()) {
      JsonTypeInfo jackson = JacksonHierarchy.declaredOn(base);
      if (jackson != null) {
        return jackson.use() == JsonTypeInfo.Id.NONE
            ? null
            : JacksonHierarchy.fill(new Hierarchy(declared, base, jackson, settings), jackson);
      } else if (OwnHierarchy.isDeclared(base, settings) && (isRoot || base == declared)) {
        Hierarchy own = OwnHierarchy.fill(new Hierarchy(declared, base, null, settings), settings);
        if (base == declared || !own.subtypes.isEmpty()) {
          return own;
        }
      }
    }
    return null;
  }

  /** An anonymous class cannot be listed, and has its superclass's discriminator. */
  private static @Nullable Hierarchy ofAnonymous(
      ObjectContract declared, boolean isRoot, Settings settings) {
    Class<?> superclass = declared.type().rawClass().getSuperclass();
    Hierarchy inherited =
        of(
            ObjectContract.viewOf(Objects.requireNonNull(declared.type().supertype(superclass))),
            isRoot,
            settings);
    for (Subtype subtype : inherited == null ? List.<Subtype>of() : inherited.subtypes) {
      if (subtype.type.rawClass() == superclass) {
        var own =
            new Hierarchy(
                declared, Objects.requireNonNull(inherited).base, inherited.jackson, settings);
        own.property = inherited.property;
        own.placement = inherited.placement;
        own.subtypes.add(new Subtype(declared.type(), subtype.discriminators));
        return own;
      }
    }
    return null;
  }

  public static void writeDiscriminator(TokenWriter out, Object discriminator) {
    if (discriminator instanceof Integer number) {
      out.number(number);
    } else {
      out.string((String) discriminator);
    }
  }

  /** Returns whether an object with no discriminator cannot be read. */
  public boolean needsDiscriminator() {
    return fallback == null && !readsUnnamed;
  }

  public boolean isWrapped() {
    return placement == Placement.WRAPPER_OBJECT || placement == Placement.WRAPPER_ARRAY;
  }

  /** Returns the annotation that lists subtypes, for a remedy. */
  public String listing() {
    return jackson != null ? "@JsonSubTypes" : "@JsonDerivedType";
  }

  /** Returns those of some types, and of the ones that they declare in turn, that can be built. */
  List<ObjectContract> concrete(List<DataType> types) {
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

  /**
   * The first declaration of a class gives the discriminator to write; a later one, more to read.
   */
  void add(Class<?> subclass, List<Object> discriminators) {
    if (!canStandHere(subclass)) {
      return;
    }
    for (Subtype other : subtypes) {
      if (other.type.rawClass() != subclass
          && !Collections.disjoint(other.discriminators, discriminators)) {
        faults.add(
            other.type.rawClass().getName()
                + " and "
                + subclass.getName()
                + " both have the discriminator "
                + discriminators.get(0)
                + "; give each its own with "
                + listing());
      }
    }
    subtypes.add(new Subtype(declared.type().subtype(subclass), discriminators));
  }

  /** Adds a class that was found and not listed, unless it is listed too. */
  void addUnlisted(Class<?> subclass, String discriminator) {
    for (Subtype listed : subtypes) {
      if (listed.type.rawClass() == subclass) {
        return;
      }
    }
    add(subclass, List.of(discriminator));
  }

  void setFallback(Class<?> subclass) {
    fallback = canStandHere(subclass) ? declared.type().subtype(subclass) : null;
  }

  /** A class outside the hierarchy is a fault. */
  private boolean canStandHere(Class<?> subclass) {
    if (!base.type().rawClass().isAssignableFrom(subclass)) {
      faults.add(subclass.getName() + " is declared as a subtype of " + base + ", but is none");
    }
    return declared.type().rawClass().isAssignableFrom(subclass);
  }
}
