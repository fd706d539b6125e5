package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.Surrogate;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.SchemaTypes;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** The types that {@code xsi:type} may name in one serializer's documents. */
final class IncludedTypes {
  private final List<Surrogate<?, ?>> surrogates;
  private final Map<Class<?>, List<Accessor>> byClass = new HashMap<>();
  private final Map<String, List<Accessor>> byLocalName = new HashMap<>();
  private final Map<QName, Accessor> scalars = new HashMap<>();
  private final List<Accessor> collections = new ArrayList<>();

  IncludedTypes(List<Accessor> known, List<Surrogate<?, ?>> surrogates) {
    this.surrogates = surrogates;
    for (Accessor type : known) {
      byClass.computeIfAbsent(type.value().type().boxedClass(), key -> new ArrayList<>()).add(type);
      byLocalName
          .computeIfAbsent(type.mapping().name().getLocalPart(), key -> new ArrayList<>())
          .add(type);
      if (type.mapping() instanceof ArrayMapping
          || (type.mapping() instanceof EnumMapping flags && flags.contract().isFlags())) {
        collections.add(type);
      }
    }
    for (ScalarKind kind : ScalarKind.values()) {
      scalars.computeIfAbsent(
          ScalarMapping.nameOf(kind), name -> scalar(DataType.of(kind.untypedClass())));
    }
  }

  /** Returns what .NET reads one of XML Schema's other built-in types as, or null. */
  private static @Nullable Accessor builtIn(QName name) {
    String local = name.getLocalPart();
    Class<?> type =
        switch (local) {
          case "date", "time" -> LocalDateTime.class;
          case "hexBinary" -> byte[].class;
          case "duration", "NOTATION" -> String.class;
          default ->
              SchemaTypes.STRINGS.contains(local) || SchemaTypes.INTEGERS.contains(local)
                  ? String.class
                  : null;
        };
    if (type == null || !name.getNamespaceURI().equals(Namespaces.SCHEMA)) {
      return null;
    }
    var contract = (ScalarContract) Contract.of(DataType.of(type));
    return Accessor.unnamed(
        Indirection.of(contract.type(), contract, Contract::of),
        new ScalarMapping(contract, local));
  }

  /**
   * Returns the type to write a value as, where the declared one does not describe it.
   *
   * @param around the default namespace of the element
   */
  Accessor typeOf(Object value, Mapping declared, String around) {
    Class<?> type = DataType.classOf(value);
    Accessor found = value instanceof Collection<?> ? null : ofClass(type, declared, around);
    for (int i = 0; found == null && i < collections.size(); i++) {
      found = holds(collections.get(i).mapping(), value) ? collections.get(i) : null;
    }
    if (found == null && (type.getClassLoader() == null || value instanceof DateTime)) {
      found = scalar(DataType.ofValue(value));
    }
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
              + type.getSimpleName()
              + ".class) to "
              + owner
              + ", or pass it to XmlSerializerSettings.builder().knownTypes");
    }
    return found;
  }

  /** Returns whether a document names the declared type itself. */
  static boolean isDeclared(QName name, Mapping declared, boolean anyNamespace) {
    return name.getLocalPart().equals(declared.name().getLocalPart())
        && (anyNamespace || name.equals(declared.name()));
  }

  /** Returns the subtype of the declared type that a document names, or null if there is none. */
  @Nullable Accessor typeNamed(QName name, Mapping declared, boolean anyNamespace) {
    if (declared instanceof AnyMapping) {
      Accessor scalar = scalars.containsKey(name) ? scalars.get(name) : builtIn(name);
      if (scalar != null) {
        return scalar;
      }
    }
    Accessor inNoNamespace = null;
    for (Accessor candidate : byLocalName.getOrDefault(name.getLocalPart(), List.of())) {
      QName own = candidate.mapping().name();
      if (declared.type().rawClass().isAssignableFrom(candidate.value().type().boxedClass())) {
        if (anyNamespace || own.equals(name)) {
          return candidate;
        } else if (own.getNamespaceURI().isEmpty()
            && name.getNamespaceURI().equals(declared.name().getNamespaceURI())) {
          // .NET writes such a name with no prefix even where that puts it in the default
          // namespace.
          inNoNamespace = candidate;
        }
      }
    }
    return inNoNamespace;
  }

  static SerializationException unknown(QName name, Mapping declared) {
    return new SerializationException(
        "the type "
            + Namespaces.describe(name)
            + " is not an included subtype of "
            + declared
            + "; declare its class with @XmlInclude, pass it to XmlSerializerSettings.builder().knownTypes, or set a fallbackType in @XmlInclude");
  }

  /** One class may have a mapping in several namespaces. */
  private @Nullable Accessor ofClass(Class<?> type, Mapping declared, String around) {
    List<Accessor> candidates = byClass.getOrDefault(type, List.of());
    if (candidates.isEmpty()) {
      return null;
    }
    Mapping subtype = declared instanceof StructMapping base ? base.subtype(type) : null;
    Accessor chosen = candidates.get(0);
    for (Accessor candidate : candidates) {
      chosen = candidate.mapping() == subtype ? candidate : chosen;
    }
    if (chosen.mapping().name().getNamespaceURI().isEmpty()) {
      // .NET writes that name with no prefix, and so means its namesake in the default namespace.
      for (Accessor candidate : candidates) {
        if (candidate.mapping().name().getNamespaceURI().equals(around)
            && fits(candidate.mapping(), declared)) {
          return candidate;
        }
      }
    }
    return chosen;
  }

  private static boolean fits(Mapping mapping, Mapping declared) {
    return declared instanceof AnyMapping
        || (mapping instanceof StructMapping struct && struct.extendsOrIs(declared));
  }

  private @Nullable Accessor scalar(DataType type) {
    Indirection value = Indirection.of(type, Contract.of(type, surrogates), Contract::of);
    return value.end() instanceof ScalarContract scalar
        ? Accessor.unnamed(value, new ScalarMapping(scalar, ""))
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
