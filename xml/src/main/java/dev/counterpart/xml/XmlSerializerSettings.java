package dev.counterpart.xml;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.TypeToken;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.io.XmlProlog;
import dev.counterpart.core.model.DataType;
import dev.counterpart.xml.internal.mapping.Mappings;
import dev.counterpart.xml.internal.tokens.NamespaceScope;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** Settings for {@link XmlSerializer}. Immutable. */
public final class XmlSerializerSettings {
  /** The settings that apply unless others are given. */
  public static final XmlSerializerSettings DEFAULT = builder().build();

  final Mappings.Settings mapping;
  final boolean indent;
  final boolean omitXmlDeclaration;
  final String xmlDeclaration;
  final boolean byteOrderMark;

  private XmlSerializerSettings(Builder values) {
    mapping =
        new Mappings.Settings(
            values.rootName,
            values.rootNamespace,
            values.defaultNamespace,
            values.prefixes,
            List.copyOf(values.knownTypes),
            List.copyOf(values.surrogates),
            Map.copyOf(values.mixIns),
            values.onUnknownElement,
            values.onUnknownAttribute,
            values.strict,
            values.limits);
    indent = values.indent;
    omitXmlDeclaration = values.omitXmlDeclaration;
    xmlDeclaration = values.xmlDeclaration;
    byteOrderMark = values.byteOrderMark;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that holds these settings. */
  public Builder toBuilder() {
    Builder copy =
        builder()
            .defaultNamespace(mapping.defaultNamespace())
            .limits(mapping.limits())
            .writeIndented(indent)
            .omitXmlDeclaration(omitXmlDeclaration)
            .writeByteOrderMark(byteOrderMark)
            .strict(mapping.strict());
    copy.xmlDeclaration = xmlDeclaration;
    copy.rootName = mapping.rootName();
    copy.rootNamespace = mapping.rootNamespace();
    copy.prefixes = mapping.prefixes();
    copy.knownTypes.addAll(mapping.knownTypes());
    copy.surrogates.addAll(mapping.surrogates());
    copy.mixIns.putAll(mapping.mixIns());
    copy.onUnknownElement = mapping.onUnknownElement();
    copy.onUnknownAttribute = mapping.onUnknownAttribute();
    return copy;
  }

  /** Builds {@link XmlSerializerSettings}. Each method returns this builder. Not thread-safe. */
  public static final class Builder {
    private static final Map<String, String> USUAL_PREFIXES =
        with(Map.of("xsi", Namespaces.INSTANCE), "xsd", Namespaces.SCHEMA);

    private @Nullable String rootName;
    private @Nullable String rootNamespace;
    private String defaultNamespace = "";
    private Map<String, String> prefixes = USUAL_PREFIXES;
    private final List<DataType> knownTypes = new ArrayList<>();
    private final List<Surrogate<?, ?>> surrogates = new ArrayList<>();
    private final Map<Class<?>, Class<?>> mixIns = new HashMap<>();
    private @Nullable BiConsumer<Class<?>, Element> onUnknownElement;
    private @Nullable BiConsumer<Class<?>, Attr> onUnknownAttribute;
    private boolean indent = true;
    private boolean omitXmlDeclaration;
    private String xmlDeclaration = XmlProlog.USUAL_DECLARATION;
    private boolean byteOrderMark;
    private boolean strict;
    private Limits limits = Limits.DEFAULT;

    private Builder() {}

    /** Sets the name of the root element, in place of {@code @XmlRoot}'s. */
    public Builder rootName(@Nullable String name) {
      rootName = name;
      return this;
    }

    /** Sets the namespace of the root element, in place of {@code @XmlRoot}'s. */
    public Builder rootNamespace(@Nullable String namespace) {
      rootNamespace = namespace;
      return this;
    }

    /** Sets the namespace of every type that names none. */
    public Builder defaultNamespace(String namespace) {
      Objects.requireNonNull(namespace, "namespace");
      defaultNamespace = namespace;
      return this;
    }

    /**
     * Declares a prefix on the root. As in .NET, the first call drops {@code xsi} and {@code xsd},
     * so {@code prefix("", "")} leaves the root with no declarations.
     */
    public Builder prefix(String prefix, String namespace) {

      Objects.requireNonNull(prefix, "prefix");
      Objects.requireNonNull(namespace, "namespace");

      if (!NamespaceScope.canBind(prefix, namespace)) {

        throw new IllegalArgumentException(
            "A prefix must be an XML name, and needs a namespace: " + prefix);
      }
      prefixes = with(prefixes == USUAL_PREFIXES ? Map.of() : prefixes, prefix, namespace);
      return this;
    }

    /** Adds types as if the root had them in {@code @XmlInclude}. */
    public Builder knownTypes(Class<?>... types) {
      Objects.requireNonNull(types, "types");
      return knownTypes(Arrays.asList(types));
    }

    /** Adds types as if the root had them in {@code @XmlInclude}. */
    public Builder knownTypes(Collection<? extends Class<?>> types) {
      Objects.requireNonNull(types, "types");
      types.forEach(type -> knownTypes.add(DataType.of(type)));
      return this;
    }

    /** Adds generic types as if the root had them in {@code @XmlInclude}. */
    public Builder knownTypes(TypeToken<?>... types) {
      Objects.requireNonNull(types, "types");
      Arrays.stream(types).map(DataType::of).forEach(knownTypes::add);
      return this;
    }

    /** Adds a surrogate. It wins over the type's own {@code @SerializedAs}. */
    public Builder surrogate(Surrogate<?, ?> surrogate) {
      Objects.requireNonNull(surrogate, "surrogate");
      surrogates.add(surrogate);
      return this;
    }

    /**
     * Sets what is told of an element that nothing takes, with the class being read. It may throw a
     * {@link SerializationException} to refuse the document.
     */
    public Builder onUnknownElement(@Nullable BiConsumer<Class<?>, Element> hook) {
      onUnknownElement = hook;
      return this;
    }

    /**
     * Sets what is told of an object's attribute that nothing takes, with the class being read. It
     * may throw a {@link SerializationException} to refuse the document.
     */
    public Builder onUnknownAttribute(@Nullable BiConsumer<Class<?>, Attr> hook) {
      onUnknownAttribute = hook;
      return this;
    }

    /** Sets whether elements are indented, as they are by default. */
    public Builder writeIndented(boolean indented) {
      indent = indented;
      return this;
    }

    /** Sets whether a document starts without {@code <?xml ...?>}. */
    public Builder omitXmlDeclaration(boolean omit) {
      omitXmlDeclaration = omit;
      return this;
    }

    /**
     * Sets the declaration that a document starts with, such as {@code <?xml version="1.0"?>}.
     *
     * @throws IllegalArgumentException if it is not a declaration for XML 1.0 in UTF-8
     */
    public Builder xmlDeclaration(String declaration) {
      xmlDeclaration = XmlProlog.checked(Objects.requireNonNull(declaration, "declaration"));
      return this;
    }

    /**
     * Sets whether bytes, streams and files start with the byte-order mark of UTF-8. A string never
     * does.
     */
    public Builder writeByteOrderMark(boolean write) {
      byteOrderMark = write;
      return this;
    }

    /**
     * Sets whether reading refuses a document that the model would write differently: elements out
     * of order, names that only match loosely, and elements or attributes that no member or hook
     * takes. Use it in a test, to prove a model against a document that .NET wrote.
     */
    public Builder strict(boolean refuse) {
      strict = refuse;
      return this;
    }

    /**
     * Gives a class annotations from outside it, as .NET's {@code XmlAttributeOverrides} does:
     * those of the mix-in, and of the mix-in's fields, methods and constructors that have the same
     * names and parameter types as the class's.
     */
    public Builder mixIn(Class<?> target, Class<?> mixIn) {
      mixIns.put(Objects.requireNonNull(target, "target"), Objects.requireNonNull(mixIn, "mixIn"));
      return this;
    }

    /** Sets the limits. */
    public Builder limits(Limits limits) {
      Objects.requireNonNull(limits, "limits");
      this.limits = limits;
      return this;
    }

    /** Returns the settings. */
    public XmlSerializerSettings build() {
      return new XmlSerializerSettings(this);
    }

    private static Map<String, String> with(
        Map<String, String> known, String prefix, String namespace) {
      Map<String, String> more = new LinkedHashMap<>(known);
      more.put(prefix, namespace);
      return Collections.unmodifiableMap(more);
    }
  }
}
