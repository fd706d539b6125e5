package dev.counterpart.json;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonPolymorphic.UnknownDerivedTypeHandling;
import dev.counterpart.core.Limits;
import dev.counterpart.core.Surrogate;
import dev.counterpart.json.internal.tokens.Escaping;
import dev.counterpart.json.internal.tokens.Syntax;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The values behind {@link JsonOptions}. Only a builder changes them, and only in its own copy. */
final class Settings {
  enum Flag {
    CASE_INSENSITIVE,
    INDENTED,
    IGNORE_READ_ONLY,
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
    DATABIND
  }

  record DerivedType(Class<?> base, Class<?> subtype, String discriminator) {}

  private final EnumSet<Flag> flags = EnumSet.noneOf(Flag.class);
  final List<DerivedType> derivedTypes = new ArrayList<>();
  final List<JsonValueConverter.Factory> factories = new ArrayList<>();
  final List<Surrogate<?, ?>> surrogates = new ArrayList<>();

  /** The classes that some of the factories were added for. */
  final Set<Class<?>> convertedClasses = new HashSet<>();

  JsonNamingPolicy propertyNamingPolicy = JsonNamingPolicy.NONE;
  JsonNamingPolicy dictionaryKeyPolicy = JsonNamingPolicy.NONE;
  Syntax.Indent indent = new Syntax.Indent("  ", "\n");
  Escaping escaping = Escaping.STRICT;
  JsonOptions.IgnoreCondition ignoreCondition = JsonOptions.IgnoreCondition.NEVER;
  Set<JsonNumberHandling.Mode> numberModes = Set.of();
  UnknownDerivedTypeHandling unknownSubtypes = UnknownDerivedTypeHandling.FAIL_SERIALIZATION;
  Limits limits = Limits.DEFAULT;

  static Settings databind() {
    var settings = new Settings();
    settings.flags.addAll(List.of(Flag.DATABIND, Flag.LATE_METADATA));
    settings.escaping = Escaping.MINIMAL;
    settings.numberModes =
        Set.of(
            JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING,
            JsonNumberHandling.Mode.ALLOW_NAMED_FLOATING_POINT_LITERALS);
    return settings;
  }

  boolean has(Flag flag) {
    return flags.contains(flag);
  }

  void set(Flag flag, boolean on) {
    if (on) {
      flags.add(flag);
    } else {
      flags.remove(flag);
    }
  }

  Settings copy() {
    var copy = new Settings();
    copy.flags.addAll(flags);
    copy.derivedTypes.addAll(derivedTypes);
    copy.factories.addAll(factories);
    copy.surrogates.addAll(surrogates);
    copy.convertedClasses.addAll(convertedClasses);
    copy.propertyNamingPolicy = propertyNamingPolicy;
    copy.dictionaryKeyPolicy = dictionaryKeyPolicy;
    copy.indent = indent;
    copy.escaping = escaping;
    copy.ignoreCondition = ignoreCondition;
    copy.numberModes = numberModes;
    copy.unknownSubtypes = unknownSubtypes;
    copy.limits = limits;
    return copy;
  }

  Syntax syntax() {
    Set<Syntax.Leniency> leniencies = new HashSet<>();
    if (has(Flag.COMMENTS)) {
      leniencies.add(Syntax.Leniency.COMMENTS);
    }
    if (has(Flag.TRAILING_COMMAS)) {
      leniencies.add(Syntax.Leniency.TRAILING_COMMAS);
    }
    String remedy =
        has(Flag.PRESERVE_REFERENCES)
            ? "an array or an immutable collection has no $id, so declare a List"
            : "allow it with the option preserveReferences, or cut it with ignoreCycles";
    return new Syntax(leniencies, escaping, has(Flag.INDENTED) ? indent : null, limits, remedy);
  }
}
