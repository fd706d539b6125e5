package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlRoot;
import dev.counterpart.annotations.xml.XmlSchemaForm;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.Limits;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.model.DataType;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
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
      Map<Class<?>, Class<?>> mixIns,
      @Nullable BiConsumer<Class<?>, Element> onUnknownElement,
      @Nullable BiConsumer<Class<?>, Attr> onUnknownAttribute,
      boolean strict,
      Limits limits) {}

  final Settings settings;
  final IncludedTypes included;
  private final Accessor root;
  private final List<Mapping> all;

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
    Mapping mapping = types.mapping(value.end(), namespace, "", ArrayImporter.Wrapper.NONE);
    String name =
        Objects.requireNonNullElse(
            settings.rootName(),
            given == null || given.name().isEmpty() ? mapping.name().getLocalPart() : given.name());
    root =
        Accessor.element(name, namespace, XmlSchemaForm.NONE, value, mapping, value.isNullable());
    List<Accessor> known = types.finish();
    all = known.stream().map(Accessor::mapping).distinct().toList();
    included = new IncludedTypes(known, settings.surrogates());
  }

  public Accessor root() {
    return root;
  }

  /** Returns the mappings of the types that have been given a name. Equal arrays may repeat. */
  public List<Mapping> all() {
    return all;
  }
}
