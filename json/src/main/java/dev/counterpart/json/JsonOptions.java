package dev.counterpart.json;

import dev.counterpart.annotations.JsonNumberHandling;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.annotations.JsonPolymorphic.UnknownDerivedTypeHandling;
import dev.counterpart.annotations.JsonUnmappedMemberHandling;
import dev.counterpart.core.Limits;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.model.DataType;
import dev.counterpart.json.internal.codec.CodecFactory;
import dev.counterpart.json.internal.codec.Codecs;
import dev.counterpart.json.internal.codec.Dialect;
import dev.counterpart.json.internal.dialects.jackson.JacksonDialect;
import dev.counterpart.json.internal.dialects.newtonsoft.NewtonsoftDialect;
import dev.counterpart.json.internal.dialects.textjson.TextJsonDialect;
import dev.counterpart.json.internal.rules.Settings;
import dev.counterpart.json.internal.tokens.Escaping;
import dev.counterpart.json.internal.tokens.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * The twin of .NET's {@code JsonSerializerOptions}. Start from a preset and change it with {@link
 * #toBuilder()}.
 *
 * <p>Options are immutable and thread-safe. They hold the plans of the types that they have met, so
 * build them once and keep them.
 */
public final class JsonOptions {
  /**
   * .NET's Web preset, and the default: camel case, names matched in any case, and numbers also
   * read from strings.
   */
  public static final JsonOptions WEB =
      new Builder(TextJsonDialect.INSTANCE, new Settings(TextJsonDialect.INSTANCE), List.of())
          .propertyNamingPolicy(JsonNamingPolicy.CAMEL_CASE)
          .propertyNameCaseInsensitive(true)
          .numberHandling(JsonNumberHandling.Mode.ALLOW_READING_FROM_STRING)
          .build();

  /** .NET's general preset: C# names, matched exactly, and numbers only as numbers. */
  public static final JsonOptions GENERAL =
      new JsonOptions(TextJsonDialect.INSTANCE, new Settings(TextJsonDialect.INSTANCE), List.of());

  /**
   * Jackson databind's spellings, for a Jackson model and what it stored: names as typed, enums by
   * name, ISO durations, and subclasses with all their members.
   */
  public static final JsonOptions JACKSON =
      new JsonOptions(JacksonDialect.INSTANCE, JacksonDialect.defaults(), List.of());

  /**
   * The defaults of Newtonsoft's Json.NET 13: C# names matched in any case, the members of each
   * value's runtime type, and lenient reading.
   */
  public static final JsonOptions NEWTONSOFT =
      new JsonOptions(NewtonsoftDialect.INSTANCE, NewtonsoftDialect.defaults(), List.of());

  /** Which values are written with a {@code $type} that names their .NET type, as in Json.NET. */
  public enum TypeNameHandling {
    /** None. The type name of an object that is read is ignored. */
    NONE,
    /** Those whose class is not the declared one. */
    AUTO,
    /** All objects, maps and byte arrays. */
    OBJECTS,
    /** All objects, maps, byte arrays and lists. */
    ALL
  }

  /** Which members are left out when an object is written. */
  public enum IgnoreCondition {
    /** None. */
    NEVER,
    /** Those that are null, or an empty {@code Optional}. */
    WHEN_WRITING_NULL,
    /** Those, and primitives that are zero or false. */
    WHEN_WRITING_DEFAULT
  }

  final Codecs codecs;

  private JsonOptions(Dialect dialect, Settings settings, List<CodecFactory> factories) {
    this.codecs = new Codecs(dialect, settings, factories, Converters::named);
  }

  /** Returns a builder that holds the defaults, which are {@link #WEB}. */
  public static Builder builder() {
    return WEB.toBuilder();
  }

  /** Returns a builder that holds these options. */
  public Builder toBuilder() {
    return new Builder(codecs.dialect, codecs.settings.copy(codecs.dialect), codecs.factories);
  }

  /** Builds {@link JsonOptions}. Each method returns this builder. Not thread-safe. */
  public static final class Builder {
    private final Dialect dialect;
    private final Settings settings;

    private final List<CodecFactory> factories;

    private Builder(Dialect dialect, Settings settings, List<CodecFactory> factories) {
      this.dialect = dialect;
      this.settings = settings;
      this.factories = new ArrayList<>(factories);
    }

    /** Sets the policy for the names of members that are not named explicitly. */
    public Builder propertyNamingPolicy(JsonNamingPolicy policy) {
      Objects.requireNonNull(policy, "policy");
      settings.propertyNamingPolicy = renaming(policy, dialect);
      return this;
    }

    /** Sets the policy for writing the keys of maps that are strings or enums. */
    public Builder dictionaryKeyPolicy(JsonNamingPolicy policy) {
      Objects.requireNonNull(policy, "policy");
      settings.dictionaryKeyPolicy = renaming(policy, dialect);
      return this;
    }

    /** Sets whether a property matches a member whatever its case. */
    public Builder propertyNameCaseInsensitive(boolean insensitive) {
      return set(Settings.Flag.CASE_INSENSITIVE, insensitive);
    }

    /** Sets whether each property and item is written on a line of its own. */
    public Builder writeIndented(boolean indented) {
      return set(Settings.Flag.INDENTED, indented);
    }

    /**
     * Sets the spaces or tabs of one level, and the line break. They default to two spaces and a
     * line feed.
     */
    public Builder indentation(String unit, String newLine) {
      Objects.requireNonNull(unit, "unit");
      Objects.requireNonNull(newLine, "newLine");
      if (!unit.matches("[ \t]*") || !newLine.matches("\r?\n")) {
        throw new IllegalArgumentException(
            "Indent with spaces or tabs, and break lines with LF or CR LF");
      }
      settings.indent = new Syntax.Indent(unit, newLine);
      return this;
    }

    /**
     * Sets whether letters beyond ASCII and HTML's special characters are written unescaped, as by
     * .NET's {@code UnsafeRelaxedJsonEscaping}.
     */
    public Builder relaxedEscaping(boolean relaxed) {
      settings.escaping = relaxed ? Escaping.RELAXED : Escaping.STRICT;
      return this;
    }

    /** Sets which members are left out, unless they have {@code @JsonInclude}. */
    public Builder defaultIgnoreCondition(IgnoreCondition condition) {
      Objects.requireNonNull(condition, "condition");
      return set(Settings.Flag.IGNORE_NULLS, condition == IgnoreCondition.WHEN_WRITING_NULL)
          .set(Settings.Flag.IGNORE_DEFAULTS, condition == IgnoreCondition.WHEN_WRITING_DEFAULT);
    }

    /** Sets whether members that cannot be read back are left out, collections excepted. */
    public Builder ignoreReadOnlyProperties(boolean ignore) {
      return set(Settings.Flag.IGNORE_READ_ONLY, ignore);
    }

    /**
     * Sets whether fields of any visibility are members, as they are to Gson. A class with no
     * usable constructor is then made without one. On {@link #JACKSON} it gives Gson's rules:
     * fields alone, in their order, and enums by {@code name()}.
     */
    public Builder includePrivateFields(boolean include) {
      return set(Settings.Flag.PRIVATE_FIELDS, include);
    }

    /** Sets how numbers depart from strict JSON. With no mode, they do not. */
    public Builder numberHandling(JsonNumberHandling.Mode... modes) {
      Objects.requireNonNull(modes, "modes");
      settings.numberModes = Set.copyOf(Arrays.asList(modes));
      return this;
    }

    /** Sets whether comments are passed over. */
    public Builder allowComments(boolean allow) {
      return set(Settings.Flag.COMMENTS, allow);
    }

    /** Sets whether a comma may come before a closing bracket. */
    public Builder allowTrailingCommas(boolean allow) {
      return set(Settings.Flag.TRAILING_COMMAS, allow);
    }

    /** Sets whether the last of two properties with one name wins, as in .NET, and is no error. */
    public Builder allowDuplicateProperties(boolean allow) {
      return set(Settings.Flag.DUPLICATES, allow);
    }

    /** Sets what is done with a property that matches no member. */
    public Builder unmappedMemberHandling(JsonUnmappedMemberHandling.Mode mode) {
      Objects.requireNonNull(mode, "mode");
      return set(Settings.Flag.REFUSE_UNKNOWN, mode == JsonUnmappedMemberHandling.Mode.DISALLOW);
    }

    /** Sets whether a member's existing collection or object is replaced or filled. */
    public Builder preferredObjectCreationHandling(JsonObjectCreationHandling.Mode mode) {
      Objects.requireNonNull(mode, "mode");
      return set(Settings.Flag.POPULATE, mode == JsonObjectCreationHandling.Mode.POPULATE);
    }

    /** Sets whether null is an error for a member that JSpecify's annotations say is never null. */
    public Builder respectNullableAnnotations(boolean respect) {
      return set(Settings.Flag.RESPECT_NULLNESS, respect);
    }

    /** Sets whether a constructor's parameters are required, but for those that are Optional. */
    public Builder respectRequiredConstructorParameters(boolean respect) {
      return set(Settings.Flag.REQUIRE_PARAMETERS, respect);
    }

    /**
     * Sets whether objects get {@code $id} and {@code $ref}, so that shared ones stay shared and
     * cycles are allowed.
     */
    public Builder preserveReferences(boolean preserve) {
      return set(Settings.Flag.PRESERVE_REFERENCES, preserve);
    }

    /** Sets whether null is written where an object would contain itself. */
    public Builder ignoreCycles(boolean ignore) {
      return set(Settings.Flag.IGNORE_CYCLES, ignore);
    }

    /** Sets whether a discriminator or {@code $id} may stand anywhere in its object. */
    public Builder allowOutOfOrderMetadataProperties(boolean allow) {
      return set(Settings.Flag.LATE_METADATA, allow);
    }

    /**
     * Sets what is written for an undeclared subtype, where {@code @JsonPolymorphic} leaves it an
     * error.
     */
    public Builder unknownDerivedTypeHandling(UnknownDerivedTypeHandling handling) {
      Objects.requireNonNull(handling, "handling");
      settings.unknownSubtypes = handling;
      return this;
    }

    /** Sets whether an object with an unknown discriminator is read as its base type. */
    public Builder ignoreUnrecognizedTypeDiscriminators(boolean ignore) {
      return set(Settings.Flag.IGNORE_UNKNOWN_DISCRIMINATORS, ignore);
    }

    /**
     * Declares a subtype, whose discriminator is its simple name. That makes the base polymorphic.
     */
    public <B> Builder derivedType(Class<B> base, Class<? extends B> subtype) {
      Objects.requireNonNull(subtype, "subtype");
      return derivedType(base, subtype, subtype.getSimpleName());
    }

    /** Declares a subtype and its discriminator. That makes the base polymorphic. */
    public <B> Builder derivedType(
        Class<B> base, Class<? extends B> subtype, String discriminator) {
      Objects.requireNonNull(base, "base");
      Objects.requireNonNull(subtype, "subtype");
      Objects.requireNonNull(discriminator, "discriminator");
      settings.derivedTypes.add(new Settings.DerivedType(base, subtype, discriminator));
      return this;
    }

    /**
     * Sets whether the data-contract annotations choose, name and require members. They do by
     * default; .NET ignores them.
     */
    public Builder honorDataContracts(boolean honor) {
      return set(Settings.Flag.IGNORE_DATA_CONTRACTS, !honor);
    }

    /**
     * Sets whether dates are also read in WCF's and Json.NET's form, {@code /Date(1709168523000)/}.
     */
    public Builder readMicrosoftDates(boolean read) {
      return set(Settings.Flag.MICROSOFT_DATES, read);
    }

    /**
     * Sets whether dates are written in that form too, as with Json.NET's {@code
     * MicrosoftDateFormat}. They are then also read in it.
     */
    public Builder writeMicrosoftDates(boolean write) {
      return set(Settings.Flag.WRITE_MICROSOFT_DATES, write);
    }

    /**
     * Sets whether the property naming policy also applies to the names that annotations give, as
     * it does in Json.NET's {@code CamelCasePropertyNamesContractResolver}.
     */
    public Builder overrideSpecifiedNames(boolean override) {
      return set(Settings.Flag.OVERRIDE_SPECIFIED_NAMES, override);
    }

    /**
     * Sets which values are written with a {@code $type}, on {@link #NEWTONSOFT}. Unless it is
     * {@code NONE}, a {@code $type} that is read selects among the types that the program declares.
     * It never loads a class.
     */
    public Builder typeNameHandling(TypeNameHandling handling) {
      Objects.requireNonNull(handling, "handling");
      return set(Settings.Flag.NAME_SUBTYPES, handling == TypeNameHandling.AUTO)
          .set(
              Settings.Flag.NAME_OBJECTS,
              handling == TypeNameHandling.OBJECTS || handling == TypeNameHandling.ALL)
          .set(Settings.Flag.NAME_LISTS, handling == TypeNameHandling.ALL);
    }

    /**
     * Sets the assembly in a {@code $type}, for the packages whose {@code @ContractNamespace} names
     * none. It is written as given. By default it is the type's namespace.
     *
     * @throws IllegalArgumentException if the name is blank
     */
    public Builder assemblyName(String name) {
      if (Objects.requireNonNull(name, "name").isBlank()) {
        throw new IllegalArgumentException("The assembly name is blank");
      }
      settings.assemblyName = name;
      return this;
    }

    /**
     * Gives a class the name that it has in a {@code $type}, and declares it wherever one of its
     * supertypes is expected.
     *
     * @param clrName the full name, perhaps with an assembly, as in {@code "Shop.Orders.Rush,
     *     Shop"}. A generic type is named without its arguments.
     * @throws IllegalArgumentException if that is not the name of a .NET class
     */
    public Builder typeName(Class<?> type, String clrName) {
      Objects.requireNonNull(type, "type");
      if (!Objects.requireNonNull(clrName, "clrName").matches("[^\\s,\\[\\]]+(,[^\\[\\]]+)?")) {
        throw new IllegalArgumentException(
            "Expected a name such as \"Shop.Order, Shop\", but found \"" + clrName + "\"");
      }
      settings.typeNames.put(type, clrName);
      return this;
    }

    /** Adds a converter for one class. It wins over the class's own {@code @JsonConverter}. */
    public <T> Builder converter(Class<T> type, JsonValueConverter<T> converter) {
      Objects.requireNonNull(type, "type");
      Objects.requireNonNull(converter, "converter");
      Class<?> boxed = DataType.of(type).boxedClass();
      settings.convertedClasses.add(boxed);
      return converter((candidate, context) -> candidate.boxedClass() == boxed ? converter : null);
    }

    /** Adds a factory of converters. Factories are asked in the order in which they were added. */
    public Builder converter(JsonValueConverter.Factory factory) {
      Objects.requireNonNull(factory, "factory");
      factories.add(Converters.of(factory));
      return this;
    }

    /** Adds a surrogate. It wins over the type's own {@code @SerializedAs}. */
    public Builder surrogate(Surrogate<?, ?> surrogate) {
      Objects.requireNonNull(surrogate, "surrogate");
      settings.surrogates.add(surrogate);
      return this;
    }

    /**
     * Gives a class annotations from outside it: those of the mix-in, and of the mix-in's fields,
     * methods and constructors that have the same names and parameter types as the class's.
     */
    public Builder mixIn(Class<?> target, Class<?> mixIn) {
      Objects.requireNonNull(target, "target");
      Objects.requireNonNull(mixIn, "mixIn");
      settings.addMixIn(target, mixIn);
      return this;
    }

    /** Sets the limits. */
    public Builder limits(Limits limits) {
      Objects.requireNonNull(limits, "limits");
      settings.limits = limits;
      return this;
    }

    /**
     * Returns the options.
     *
     * @throws IllegalStateException if references are to be both preserved and ignored, or if type
     *     names are asked of a preset other than {@link #NEWTONSOFT}
     */
    public JsonOptions build() {
      if (settings.has(Settings.Flag.PRESERVE_REFERENCES)
          && settings.has(Settings.Flag.IGNORE_CYCLES)) {
        throw new IllegalStateException("Choose one of preserveReferences and ignoreCycles");
      }
      if ((settings.namesTypes() || settings.assemblyName != null || !settings.typeNames.isEmpty())
          && !dialect.has(Dialect.Habit.USES_TYPE_NAMES)) {
        throw new IllegalStateException(
            "Only Json.NET writes type names; start from JsonOptions.NEWTONSOFT.toBuilder()");
      }
      return new JsonOptions(dialect, settings, List.copyOf(factories));
    }

    private static UnaryOperator<String> renaming(JsonNamingPolicy policy, Dialect dialect) {
      return policy == JsonNamingPolicy.NONE
          ? Settings.AS_TYPED
          : name -> NamingPolicies.apply(policy, name, dialect);
    }

    private Builder set(Settings.Flag flag, boolean on) {
      settings.set(flag, on);
      return this;
    }
  }
}
