package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.annotations.xml.XmlSchemaForm;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;

/** The compiled mappings of one XmlSerializer: its root, and the types that documents may name. */
public final class Mappings {
  /**
   * What the serializer's settings say.
   *
   * @param prefixes the namespaces to declare on the root, by prefix
   */
  public record Settings(
      @Nullable String rootName,
      @Nullable String rootNamespace,
      String defaultNamespace,
      Map<String, String> prefixes,
      List<DataType> knownTypes,
      List<Surrogate<?, ?>> surrogates,
      @Nullable BiConsumer<Class<?>, Element> onUnknownElement,
      @Nullable BiConsumer<Class<?>, Attr> onUnknownAttribute,
      Limits limits) {}

  final Settings settings;
  private final Accessor root;
  private final List<Mapping> all;
  private final Map<Class<?>, List<Accessor>> byClass = new HashMap<>();
  private final Map<String, List<Accessor>> byLocalName = new HashMap<>();
  private final List<Accessor> collections = new ArrayList<>();

  /**
   * @throws InvalidContractException if any type that the root reaches is at fault
   */
  public Mappings(DataType type, Settings settings) {
    this.settings = settings;
    var types = new TypeImporter(type, settings);
    settings.knownTypes().forEach(types::include);
    Indirection value = types.follow(type, null);
    XmlRoot given = value.end().annotation(XmlRoot.class);
    String namespace =
        TypeNames.orElse(
            settings.rootNamespace(),
            TypeNames.orElse(
                given == null ? null : given.namespace(), settings.defaultNamespace()));
    Mapping mapping = types.mapping(value.end(), namespace, "", TypeImporter.ItemNames.NONE);
    String name =
        Objects.requireNonNullElse(
            settings.rootName(),
            given == null || given.name().isEmpty() ? mapping.name().getLocalPart() : given.name());
    root =
        TypeImporter.element(
            name, namespace, XmlSchemaForm.NONE, value, mapping, value.isNullable());
    all = List.copyOf(types.finish());
    for (Accessor named : types.named()) {
      byClass
          .computeIfAbsent(named.value().type().boxedClass(), key -> new ArrayList<>())
          .add(named);
      byLocalName
          .computeIfAbsent(named.mapping().name().getLocalPart(), key -> new ArrayList<>())
          .add(named);
      if (named.mapping() instanceof ArrayMapping
          || (named.mapping() instanceof EnumMapping flags && flags.contract().isFlags())) {
        collections.add(named);
      }
    }
  }

  public Accessor root() {
    return root;
  }

  /** Returns the mappings of all but the scalars and {@code Object}. Equal arrays may repeat. */
  public List<Mapping> all() {
    return all;
  }

  /** Returns the type to write a value as, where the declared one does not describe it. */
  Accessor typeOf(Object value, Mapping declared) {
    DataType type = DataType.ofValue(value);
    Accessor found = null;
    for (Accessor candidate :
        value instanceof Collection<?>
            ? List.<Accessor>of()
            : byClass.getOrDefault(type.rawClass(), List.of())) {
      found =
          found == null
                  || (candidate.mapping() instanceof StructMapping struct
                      && struct.extendsOrIs(declared))
              ? candidate
              : found;
    }
    for (Accessor candidate : collections) {
      found = found == null && holds(candidate.mapping(), value) ? candidate : found;
    }
    found = found == null && type.rawClass().getClassLoader() == null ? scalar(type) : found;
    if (found == null) {
      String owner =
          declared instanceof AnyMapping
              ? "the type that holds it"
              : declared.type().rawClass().getSimpleName();
      throw new SerializationException(
          "found "
              + value.getClass().getTypeName()
              + " where "
              + declared
              + " is declared, and it is not included; add @XmlInclude("
              + type.rawClass().getSimpleName()
              + ".class) to "
              + owner
              + ", or pass it to XmlSerializerSettings.builder().knownTypes");
    }
    return found;
  }

  /**
   * Returns the type that a document names, which must fit the declared one; null for that one
   * itself.
   */
  @Nullable Accessor typeNamed(QName name, Mapping declared, boolean anyNamespace) {
    if (name.getLocalPart().equals(declared.name().getLocalPart())
        && (anyNamespace || name.equals(declared.name()))) {
      return null;
    }
    List<Accessor> candidates =
        new ArrayList<>(byLocalName.getOrDefault(name.getLocalPart(), List.of()));
    for (ScalarKind kind : ScalarKind.values()) {
      if (declared instanceof AnyMapping && ScalarMapping.nameOf(kind).equals(name)) {
        candidates.add(Objects.requireNonNull(scalar(DataType.of(kind.untypedClass()))));
      }
    }
    for (Accessor candidate : candidates) {
      boolean isNamed =
          anyNamespace
              || candidate.mapping() instanceof ScalarMapping
              || candidate.mapping().name().equals(name);
      if (isNamed
          && declared.type().rawClass().isAssignableFrom(candidate.value().type().boxedClass())) {
        return candidate;
      }
    }
    throw new SerializationException(
        "the type "
            + Namespaces.describe(name)
            + " is not an included subtype of "
            + declared
            + "; declare its class with @XmlInclude, or pass it to XmlSerializerSettings.builder().knownTypes");
  }

  private @Nullable Accessor scalar(DataType type) {
    Indirection value =
        Indirection.of(type, Contract.of(type, settings.surrogates()), Contract::of);
    return value.end() instanceof ScalarContract scalar
        ? new Accessor("", "", value, new ScalarMapping(scalar, ""), false)
        : null;
  }

  /** A collection does not show its type arguments, so its items decide among those included. */
  private static boolean holds(Mapping mapping, Object value) {
    Class<?> item =
        mapping instanceof ArrayMapping array
            ? array.repetition.itemType().boxedClass()
            : ((EnumMapping) mapping).contract().enumClass();
    return mapping.type().rawClass().isInstance(value)
        && (!(value instanceof Collection<?> items)
            || items.stream().allMatch(each -> each == null || item.isInstance(each)));
  }
}
