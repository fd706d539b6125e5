package dev.counterpart.core;

import dev.counterpart.core.internal.io.XmlProlog;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settings for the data-contract serializers, in XML and in JSON. Immutable. */
public final class DataContractSettings {
  /** The settings that apply unless others are given. */
  public static final DataContractSettings DEFAULT = builder().build();

  /** When data-contract JSON writes a {@code __type} hint. */
  public enum EmitTypeInformation {
    /** Where an object's type is not the declared one. */
    AS_NEEDED,
    /** On every object. */
    ALWAYS,
    /** Nowhere. */
    NEVER
  }

  private final Builder values;

  private DataContractSettings(Builder values) {
    this.values = values;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these settings. */
  public Builder toBuilder() {
    return new Builder(values);
  }

  /** Returns the types that are known everywhere in a document. */
  public List<TypeToken<?>> knownTypes() {
    return values.knownTypes;
  }

  /** Returns the resolver for types that are not known, or null. */
  public @Nullable DataContractResolver resolver() {
    return values.resolver;
  }

  /** Returns the surrogates, in the order in which they are tried. */
  public List<Surrogate<?, ?>> surrogates() {
    return values.surrogates;
  }

  /** Returns whether XML gives every object an id. */
  public boolean preserveObjectReferences() {
    return values.preserveObjectReferences;
  }

  /** Returns whether {@link ExtensionData} is neither filled nor written. */
  public boolean ignoreExtensionData() {
    return values.ignoreExtensionData;
  }

  /** Returns the name of the root element, or null for the contract's. */
  public @Nullable String rootName() {
    return values.rootName;
  }

  /** Returns the namespace of the root element, or null for the contract's. */
  public @Nullable String rootNamespace() {
    return values.rootNamespace;
  }

  /** Returns whether text is indented. */
  public boolean writeIndented() {
    return values.indent;
  }

  /** Returns the declaration that text XML starts with, or null for none. */
  public @Nullable String xmlDeclaration() {
    return values.xmlDeclaration;
  }

  /** Returns whether text XML starts with a byte-order mark. */
  public boolean writeByteOrderMark() {
    return values.byteOrderMark;
  }

  /** Returns whether reading refuses a document that the model would write differently. */
  public boolean strict() {
    return values.strict;
  }

  /** Returns when JSON writes type hints. */
  public EmitTypeInformation emitTypeInformation() {
    return values.emitTypeInformation;
  }

  /** Returns the format of dates in JSON, or null for {@code /Date(...)/}. */
  public @Nullable DateTimeFormatter dateTimeFormat() {
    return values.dateTimeFormat;
  }

  /** Returns whether JSON writes a map as an object. */
  public boolean useSimpleDictionaryFormat() {
    return values.useSimpleDictionaryFormat;
  }

  /** Returns the .NET names given to Java packages and classes, by their Java names. */
  public Map<String, String> clrNames() {
    return values.clrNames;
  }

  /** Returns the mix-ins, each under the class that it annotates. */
  public Map<Class<?>, Class<?>> mixIns() {
    return values.mixIns;
  }

  /** Returns the limits. */
  public Limits limits() {
    return values.limits;
  }

  /** Builds {@link DataContractSettings}. Not thread-safe. */
  public static final class Builder {
    private List<TypeToken<?>> knownTypes = List.of();
    private @Nullable DataContractResolver resolver;
    private List<Surrogate<?, ?>> surrogates = List.of();
    private boolean preserveObjectReferences;
    private boolean ignoreExtensionData;
    private @Nullable String rootName;
    private @Nullable String rootNamespace;
    private boolean indent;
    private @Nullable String xmlDeclaration;
    private boolean byteOrderMark;
    private boolean strict;
    private EmitTypeInformation emitTypeInformation = EmitTypeInformation.AS_NEEDED;
    private @Nullable DateTimeFormatter dateTimeFormat;
    private boolean useSimpleDictionaryFormat;
    private Map<String, String> clrNames = Map.of();
    private Map<Class<?>, Class<?>> mixIns = Map.of();
    private Limits limits = Limits.DEFAULT;

    private Builder() {}

    private Builder(Builder other) {
      knownTypes = other.knownTypes;
      resolver = other.resolver;
      surrogates = other.surrogates;
      preserveObjectReferences = other.preserveObjectReferences;
      ignoreExtensionData = other.ignoreExtensionData;
      rootName = other.rootName;
      rootNamespace = other.rootNamespace;
      indent = other.indent;
      xmlDeclaration = other.xmlDeclaration;
      byteOrderMark = other.byteOrderMark;
      strict = other.strict;
      emitTypeInformation = other.emitTypeInformation;
      dateTimeFormat = other.dateTimeFormat;
      useSimpleDictionaryFormat = other.useSimpleDictionaryFormat;
      clrNames = other.clrNames;
      mixIns = other.mixIns;
      limits = other.limits;
    }

    /** Adds types that are known everywhere in a document. */
    public Builder knownTypes(Class<?>... types) {
      Objects.requireNonNull(types, "types");
      return knownTypes(Arrays.asList(types));
    }

    /** Adds types that are known everywhere in a document. */
    public Builder knownTypes(Collection<? extends Class<?>> types) {
      Objects.requireNonNull(types, "types");
      Objects.requireNonNull(types, "types");
      return knownTypes(types.stream().map(TypeToken::of).toArray(TypeToken<?>[]::new));
    }

    /** Adds generic types that are known everywhere in a document. */
    public Builder knownTypes(TypeToken<?>... types) {
      Objects.requireNonNull(types, "types");
      knownTypes = Stream.concat(knownTypes.stream(), Arrays.stream(types)).toList();
      return this;
    }

    /** Sets a resolver, which is asked about types that are not known. */
    public Builder resolver(@Nullable DataContractResolver resolver) {
      this.resolver = resolver;
      return this;
    }

    /** Adds a surrogate. It wins over the type's own {@code @SerializedAs}. */
    public Builder surrogate(Surrogate<?, ?> surrogate) {
      Objects.requireNonNull(surrogate, "surrogate");
      surrogates = Stream.concat(surrogates.stream(), Stream.of(surrogate)).toList();
      return this;
    }

    /**
     * Sets whether XML gives every object an id, so that shared objects stay shared and cycles are
     * allowed. Data-contract JSON has no references, and refuses this.
     */
    public Builder preserveObjectReferences(boolean preserve) {
      preserveObjectReferences = preserve;
      return this;
    }

    /** Sets whether {@link ExtensionData} is neither filled nor written. */
    public Builder ignoreExtensionData(boolean ignore) {
      ignoreExtensionData = ignore;
      return this;
    }

    /** Sets the name of the root element. */
    public Builder rootName(@Nullable String name) {
      rootName = name;
      return this;
    }

    /** Sets the namespace of the root element; {@code ""} means none. */
    public Builder rootNamespace(@Nullable String namespace) {
      rootNamespace = namespace;
      return this;
    }

    /** Sets whether text XML and JSON are indented, by two spaces. */
    public Builder writeIndented(boolean indented) {
      indent = indented;
      return this;
    }

    /**
     * Sets the declaration that text XML starts with, such as {@code <?xml version="1.0"
     * encoding="utf-8"?>}. The default is null, for none.
     *
     * @throws IllegalArgumentException if it is not a declaration for XML 1.0 in UTF-8
     */
    public Builder xmlDeclaration(@Nullable String declaration) {
      xmlDeclaration = declaration == null ? null : XmlProlog.checked(declaration);
      return this;
    }

    /**
     * Sets whether bytes, streams and files of text XML start with the byte-order mark of UTF-8. A
     * string never does.
     */
    public Builder writeByteOrderMark(boolean write) {
      byteOrderMark = write;
      return this;
    }

    /**
     * Sets whether reading refuses a document that the model would write differently: XML members
     * out of order, forms that .NET does not read, and members that are neither declared nor kept
     * as {@link ExtensionData}. Use it in a test, to prove a model against a document that .NET
     * wrote. {@code BinaryFormatter} and {@code SoapFormatter} are not affected.
     */
    public Builder strict(boolean refuse) {
      strict = refuse;
      return this;
    }

    /** Sets when JSON writes type hints. */
    public Builder emitTypeInformation(EmitTypeInformation when) {
      Objects.requireNonNull(when, "when");
      emitTypeInformation = when;
      return this;
    }

    /**
     * Sets the format of dates in JSON, in place of {@code /Date(...)/}. An {@code Instant} is
     * formatted in UTC unless the formatter has a zone.
     */
    public Builder dateTimeFormat(@Nullable DateTimeFormatter format) {
      dateTimeFormat = format;
      return this;
    }

    /**
     * Sets whether JSON writes a map as an object, and not as an array of {@code Key} and {@code
     * Value} pairs. Both forms are always read.
     */
    public Builder useSimpleDictionaryFormat(boolean simple) {
      useSimpleDictionaryFormat = simple;
      return this;
    }

    /**
     * Says where the C# twins of a package, or the twin of a class, live. It wins over the {@code
     * clrNamespace} and {@code assembly} of {@code @ContractNamespace}, and a contract's default
     * name and namespace follow from it.
     *
     * @param javaName a package's name, or a class's as {@link Class#getName} has it
     * @param clrName the C# namespace or the class's full name, and after a comma any assembly, as
     *     in {@code "Acme.Shop, Acme.Model"}
     */
    public Builder clrName(String javaName, String clrName) {
      Objects.requireNonNull(javaName, "javaName");
      Objects.requireNonNull(clrName, "clrName");
      Map<String, String> names = new HashMap<>(clrNames);
      names.put(javaName, clrName);
      clrNames = Map.copyOf(names);
      return this;
    }

    /**
     * Gives a class annotations from outside it: those of the mix-in, and of the mix-in's fields,
     * methods and constructors that have the same names and parameter types as the class's.
     */
    public Builder mixIn(Class<?> target, Class<?> mixIn) {
      Objects.requireNonNull(target, "target");
      Objects.requireNonNull(mixIn, "mixIn");
      Map<Class<?>, Class<?>> all = new HashMap<>(mixIns);
      all.put(target, mixIn);
      mixIns = Map.copyOf(all);
      return this;
    }

    /** Sets the limits. */
    public Builder limits(Limits limits) {
      Objects.requireNonNull(limits, "limits");
      this.limits = limits;
      return this;
    }

    /** Returns the settings. */
    public DataContractSettings build() {
      return new DataContractSettings(new Builder(this));
    }
  }
}
