package dev.counterpart.json.internal.rules;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonPolymorphic.UnknownDerivedTypeHandling;
import dev.counterpart.core.Limits;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.MixIns;
import dev.counterpart.json.internal.tokens.Escaping;
import dev.counterpart.json.internal.tokens.Syntax;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The values behind the options. Only their builder changes them, and only in its own copy. */
public final class Settings {
  public enum Flag {
    CASE_INSENSITIVE,
    INDENTED,
    IGNORE_READ_ONLY,
    IGNORE_NULLS,
    IGNORE_DEFAULTS,
    PRIVATE_FIELDS,
    COMMENTS,
    TRAILING_COMMAS,
    DUPLICATES,
    REFUSE_UNKNOWN,
    POPULATE,
    RESPECT_NULLNESS,
    REQUIRE_PARAMETERS,
    PRESERVE_REFERENCES,
    IGNORE_CYCLES,
    LATE_METADATA,
    IGNORE_UNKNOWN_DISCRIMINATORS,
    IGNORE_DATA_CONTRACTS,
    MICROSOFT_DATES,
    WRITE_MICROSOFT_DATES,
    OVERRIDE_SPECIFIED_NAMES,
    /** A value whose class is not the declared one has its .NET type name. */
    NAME_SUBTYPES,
    /** Every object, map and byte array has its .NET type name. */
    NAME_OBJECTS,
    /** Every list has its .NET type name. */
    NAME_LISTS
  }

  public record DerivedType(Class<?> base, Class<?> subtype, String discriminator) {}

  /** The policy that changes no name. */
  public static final UnaryOperator<String> AS_TYPED = UnaryOperator.identity();

  private final EnumSet<Flag> flags = EnumSet.noneOf(Flag.class);
  public final List<DerivedType> derivedTypes = new ArrayList<>();

  public final List<Surrogate<?, ?>> surrogates = new ArrayList<>();

  /** The classes that a converter was added for by name. */
  public final Set<Class<?>> convertedClasses = new HashSet<>();

  public UnaryOperator<String> propertyNamingPolicy = AS_TYPED;
  public UnaryOperator<String> dictionaryKeyPolicy = AS_TYPED;
  public Syntax.Indent indent = new Syntax.Indent("  ", "\n");
  public Escaping escaping = Escaping.STRICT;

  public Set<JsonNumberHandling.Mode> numberModes = Set.of();
  public UnknownDerivedTypeHandling unknownSubtypes = UnknownDerivedTypeHandling.FAIL_SERIALIZATION;
  public Limits limits = Limits.DEFAULT;

  /** The .NET names that the options give to classes. */
  public final Map<Class<?>, String> typeNames = new LinkedHashMap<>();

  public @Nullable String assemblyName;

  private final Map<Class<?>, Class<?>> mixInClasses = new HashMap<>();
  public MixIns mixIns = MixIns.of(Map.of());

  /** Returns a type's contract, with the mix-ins and the surrogates. */
  public Contract contractOf(DataType type) {
    return Contract.of(type.withMixIns(mixIns), surrogates);
  }

  public void addMixIn(Class<?> target, Class<?> mixIn) {
    mixInClasses.put(target, mixIn);
    mixIns = MixIns.of(mixInClasses);
  }

  public final Conventions conventions;

  public Settings(Conventions conventions) {
    this.conventions = conventions;
  }

  String nameBy(String name) {
    return propertyNamingPolicy.apply(name);
  }

  /** Returns what a name that an annotation gives is written as. */
  String specifiedName(String name) {
    return has(Flag.OVERRIDE_SPECIFIED_NAMES) ? nameBy(name) : name;
  }

  public boolean namesTypes() {
    return has(Flag.NAME_SUBTYPES) || has(Flag.NAME_OBJECTS);
  }

  /**
   * Returns whether a property or an item that closes a cycle is left out, and not written as null.
   */
  public boolean omitsCycles() {
    return has(Flag.IGNORE_CYCLES) && conventions.omitsCycles();
  }

  public boolean has(Flag flag) {
    return flags.contains(flag);
  }

  public void set(Flag flag, boolean on) {
    if (on) {
      flags.add(flag);
    } else {
      flags.remove(flag);
    }
  }

  public Settings copy(Conventions dialect) {
    var copy = new Settings(dialect);
    copy.flags.addAll(flags);
    copy.derivedTypes.addAll(derivedTypes);
    copy.surrogates.addAll(surrogates);
    copy.convertedClasses.addAll(convertedClasses);
    copy.propertyNamingPolicy = propertyNamingPolicy;
    copy.dictionaryKeyPolicy = dictionaryKeyPolicy;
    copy.indent = indent;
    copy.escaping = escaping;
    copy.numberModes = numberModes;
    copy.unknownSubtypes = unknownSubtypes;
    copy.limits = limits;
    copy.typeNames.putAll(typeNames);
    copy.assemblyName = assemblyName;
    copy.mixInClasses.putAll(mixInClasses);
    copy.mixIns = mixIns;
    return copy;
  }

  public Syntax syntax() {
    Set<Syntax.Leniency> leniencies = new HashSet<>(conventions.leniencies());
    if (has(Flag.COMMENTS)) {
      leniencies.add(Syntax.Leniency.COMMENTS);
    }
    if (has(Flag.TRAILING_COMMAS)) {
      leniencies.add(Syntax.Leniency.TRAILING_COMMAS);
    }
    String remedy =
        has(Flag.PRESERVE_REFERENCES)
            ? conventions.cycleRemedyWithReferences()
            : "allow it with the option preserveReferences, or cut it with ignoreCycles";
    return new Syntax(leniencies, escaping, has(Flag.INDENTED) ? indent : null, limits, remedy);
  }
}
