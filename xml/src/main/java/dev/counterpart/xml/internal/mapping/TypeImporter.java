package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.ProvidedSchema;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.MixIns;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * Maps a root type and all that it reaches. It goes depth first, as .NET does, since the order
 * decides which of two collections gets a number on its name.
 */
final class TypeImporter {
  private static final int DEEPEST_TYPE = 300;

  final Planning<Mapping> planning;
  private final Mappings.Settings settings;
  private final MixIns mixIns;
  private final ArrayImporter arrays = new ArrayImporter(this);
  private final List<StructMapping> structs = new ArrayList<>();
  private final Map<QName, Mapping> byName = new HashMap<>();

  /** The types that {@code xsi:type} may name, as they are declared. */
  private final List<Accessor> known = new ArrayList<>();

  private final Set<DataType> included = new LinkedHashSet<>();
  private int depth;

  TypeImporter(DataType root, Mappings.Settings settings) {
    this.planning = new Planning<>(root, true);
    this.settings = settings;
    this.mixIns = MixIns.of(settings.mixIns());
  }

  /** Completes every mapping, and returns the types that {@code xsi:type} may name. */
  List<Accessor> finish() {
    for (int i = 0; i < structs.size(); i++) {
      adoptSubtypes(structs.get(i));
    }
    planning.finish();
    return known;
  }

  /** Returns the first mapping with a name, or null. */
  @Nullable Mapping named(QName name) {
    return byName.get(name);
  }

  /**
   * @param own the contract that a member's own surrogate gives it, or null
   */
  Indirection follow(DataType type, @Nullable Contract own) {
    try {
      return Indirection.of(type, own != null ? own : contractOf(type), this::contractOf);
    } catch (InvalidContractException e) {
      planning.fault(e.getMessage());
      return Indirection.none();
    }
  }

  /** Makes a type one that a document may name. */
  void include(DataType type) {
    if (included.add(type)) {
      include(type, settings.defaultNamespace());
    }
  }

  /**
   * @param around the namespace of the element that holds the value
   */
  Mapping mapping(
      Contract contract, String around, String dataType, ArrayImporter.Wrapper wrapper) {
    if (depth == DEEPEST_TYPE) {
      throw new InvalidContractException(
          "the types nest more than "
              + DEEPEST_TYPE
              + " deep; make a recursive member use the same type arguments as its class");
    }
    depth++;
    try {
      planning.faults(contract.faults());
      return contract.faults().isEmpty()
          ? faultless(contract, around, dataType, wrapper)
          : new AnyMapping(contract.type());
    } catch (InvalidContractException | SerializationException e) {
      // Going on finds the other faults.
      planning.fault(e.getMessage());
      return new AnyMapping(contract.type());
    } finally {
      depth--;
    }
  }

  /** Returns the type that an annotation's {@code type} picks where another is declared. */
  DataType narrowed(DataType declared, Class<?> given) {
    DataType plain =
        Contract.of(declared) instanceof OptionalContract optional
            ? optional.valueType()
            : declared;
    if (given == void.class || DataType.of(given).boxedClass() == plain.boxedClass()) {
      return declared;
    } else if (!plain.boxedClass().isAssignableFrom(DataType.of(given).boxedClass())) {
      planning.fault(
          "the type "
              + given.getSimpleName()
              + " cannot stand where "
              + plain
              + " is declared; correct the annotation");
      return declared;
    }
    return plain.subtype(given);
  }

  private void include(DataType type, String namespace) {
    planning.within(
        " (included " + type + ")",
        true,
        () -> {
          Indirection value = follow(type, null);
          Mapping mapping = mapping(value.end(), namespace, "", ArrayImporter.Wrapper.NONE);
          return known.add(Accessor.unnamed(value, mapping));
        });
  }

  /**
   * An included class is mapped in the default namespace, which leaves .NET unable to write it
   * where its base has taken on another. Here it takes that one too.
   */
  private void adoptSubtypes(StructMapping base) {
    for (DataType type : List.copyOf(included)) {
      Class<?> raw = type.rawClass();
      if (raw != base.type().rawClass()
          && base.type().rawClass().isAssignableFrom(raw)
          && base.subtype(raw) == null) {
        include(type, base.name().getNamespaceURI());
      }
    }
  }

  private Mapping faultless(
      Contract contract, String around, String dataType, ArrayImporter.Wrapper wrapper) {
    Repetition repetition = Repetition.of(contract);
    if (contract instanceof ScalarContract scalar) {
      return new ScalarMapping(scalar, dataType);
    } else if (!dataType.isEmpty()) {
      throw new InvalidContractException(
          "a dataType is for a scalar, which " + contract + " is not; remove it");
    } else if (repetition != null) {
      return register(arrays.map(contract, repetition, around, wrapper), contract);
    } else if (contract.type().rawClass() == Object.class
        || contract.type().rawClass() == Number.class) {
      return new AnyMapping(contract.type());
    }
    QName name = TypeNames.of(contract, around);
    int before = structs.size();
    Mapping mapping =
        planning.plan(contract.type(), name, () -> register(unlinked(contract, name), contract));
    if (structs.size() > before) {
      link((StructMapping) mapping);
    }
    return mapping;
  }

  private Mapping register(Mapping mapping, Contract contract) {
    Mapping rival = byName.putIfAbsent(mapping.name(), mapping);
    if (rival != null
        && !(mapping instanceof ArrayMapping || mapping instanceof VerbatimMapping)
        && classOf(rival) != classOf(mapping)) {
      planning.fault(
          classOf(rival).getTypeName()
              + " and "
              + classOf(mapping).getTypeName()
              + " are both named "
              + Namespaces.describe(mapping.name())
              + "; rename one with @XmlType");
    }
    known.add(Accessor.unnamed(Indirection.of(contract.type(), contract, Contract::of), mapping));
    return mapping;
  }

  private static Class<?> classOf(Mapping mapping) {
    return mapping instanceof EnumMapping enumeration
        ? enumeration.contract().enumClass()
        : mapping.type().rawClass();
  }

  private Mapping unlinked(Contract contract, QName name) {
    planning.fault(JaxbCheck.fault(contract));
    if (contract instanceof EnumContract enumeration) {
      var mapping = new EnumMapping(enumeration, name);
      planning.faults(mapping.names().faults());
      enumeration.constants().forEach(constant -> planning.fault(JaxbCheck.fault(constant)));
      return mapping;
    }
    var object = (ObjectContract) contract;
    Class<?> raw = object.type().rawClass();
    if (DomContent.twinOf(raw) != null || XmlSerializable.class.isAssignableFrom(raw)) {
      planning.fault(
          object.constructorFault(
              object.constructor(), "a no-argument constructor, as an XmlSerializable"));
      return new VerbatimMapping(object, name, ProvidedSchema.of(object));
    }
    var struct = new StructMapping(object, name);
    structs.add(struct);
    planning.later(() -> struct.complete(planning));
    return struct;
  }

  private void link(StructMapping struct) {
    ObjectContract contract = struct.contract;
    ObjectContract base = baseOf(contract);
    if (base != null
        && mapping(base, struct.name().getNamespaceURI(), "", ArrayImporter.Wrapper.NONE)
            instanceof StructMapping mapped) {
      struct.extend(mapped);
    }
    struct.own = new OwnMembers(this, struct).map();
    List<Class<?>> subclasses = new ArrayList<>();
    for (XmlInclude include : contract.annotations(XmlInclude.class)) {
      subclasses.addAll(List.of(include.value()));
      if (include.fallbackType() != void.class
          && struct.fallBackTo(include.fallbackType(), planning)) {
        subclasses.add(include.fallbackType());
      }
    }
    if (contract.type().rawClass().isSealed()) {
      subclasses.addAll(List.of(contract.type().rawClass().getPermittedSubclasses()));
    }
    subclasses.forEach(subclass -> include(contract.type().subtype(subclass)));
  }

  /** Returns the superclass, or else an interface that stands for an abstract base, or null. */
  private @Nullable ObjectContract baseOf(ObjectContract contract) {
    Class<?> raw = contract.type().rawClass();
    ObjectContract found = null;
    for (ObjectContract ancestor : contract.lineage()) {
      Class<?> base = ancestor.type().rawClass();
      if (base == raw.getSuperclass()) {
        return ancestor;
      } else if (found == null && base != raw && base.isInterface() && standsForBase(ancestor)) {
        found = ancestor;
      }
    }
    return found;
  }

  private boolean standsForBase(ObjectContract anInterface) {
    return anInterface.has(XmlInclude.class)
        || anInterface.has(XmlType.class)
        || structs.stream()
            .anyMatch(struct -> struct.type().rawClass() == anInterface.type().rawClass());
  }

  private Contract contractOf(DataType type) {
    return Contract.of(type.withMixIns(mixIns), settings.surrogates());
  }
}
