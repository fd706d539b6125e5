package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlArrayItem;
import dev.counterpart.annotations.xml.XmlInclude;
import dev.counterpart.annotations.xml.XmlSchemaForm;
import dev.counterpart.annotations.xml.XmlType;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.ProvidedSchema;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.OptionalContract;
import dev.counterpart.core.model.ScalarContract;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * Maps a root type and all that it reaches. It goes depth first, as .NET does, since the order
 * decides which of two collections gets a number on its name.
 */
final class TypeImporter {
  private static final int DEEPEST_TYPE = 300;

  final Planning<Mapping> planning;
  private final Mappings.Settings settings;
  private final List<Mapping> all = new ArrayList<>();

  /** The types that {@code xsi:type} may name, as they are declared. */
  private final List<Accessor> named = new ArrayList<>();

  private final Set<DataType> included = new HashSet<>();
  private final Set<DataType> openArrays = new HashSet<>();
  private int depth;

  TypeImporter(DataType root, Mappings.Settings settings) {
    this.planning = new Planning<>(root, true);
    this.settings = settings;
  }

  /** Returns every mapping, once all are complete. */
  List<Mapping> finish() {
    for (Mapping mapping : all) {
      if (mapping instanceof StructMapping struct) {
        planning.within(
            all.get(0) == struct ? "" : " (" + struct + ")",
            true,
            () -> {
              struct.complete(planning);
              return struct;
            });
      }
    }
    planning.finish();
    return all;
  }

  List<Accessor> named() {
    return named;
  }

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
      planning.within(
          " (included " + type + ")",
          true,
          () -> {
            Indirection value = follow(type, null);
            Mapping mapping = mapping(value.end(), settings.defaultNamespace(), "", ItemNames.NONE);
            return named.add(new Accessor("", "", value, mapping, false));
          });
    }
  }

  /** The {@code @XmlArrayItem}s of a member, at one level of its collections. */
  record ItemNames(List<XmlArrayItem> all, int level) {
    static final ItemNames NONE = new ItemNames(List.of(), 0);
  }

  /**
   * @param around the namespace of the element that holds the value
   */
  Mapping mapping(Contract contract, String around, String dataType, ItemNames items) {
    if (++depth > DEEPEST_TYPE) {
      throw new InvalidContractException(
          "the types nest more than "
              + DEEPEST_TYPE
              + " deep; make a recursive member use the same type arguments as its class");
    }
    try {
      planning.faults(contract.faults());
      return contract.faults().isEmpty()
          ? checked(contract, around, dataType, items)
          : new AnyMapping(contract.type());
    } catch (InvalidContractException | SerializationException e) {
      planning.fault(e.getMessage());
      return new AnyMapping(contract.type());
    } finally {
      depth--;
    }
  }

  private Mapping checked(Contract contract, String around, String dataType, ItemNames items) {
    Repetition repetition = Repetition.of(contract);
    if (contract instanceof ScalarContract scalar) {
      return new ScalarMapping(scalar, dataType);
    } else if (!dataType.isEmpty()) {
      throw new InvalidContractException(
          "a dataType is for a scalar, which " + contract + " is not; remove it");
    } else if (repetition != null) {
      return array(contract, repetition, around, items);
    } else if (contract.type().rawClass() == Object.class) {
      return new AnyMapping(contract.type());
    }
    QName name = TypeNames.of(contract, around);
    int known = all.size();
    Mapping mapping =
        planning.plan(
            contract.type(),
            name,
            () ->
                register(
                    contract instanceof EnumContract enumeration
                        ? enumeration(enumeration, name)
                        : object((ObjectContract) contract, name)));
    if (all.size() > known && mapping instanceof StructMapping struct) {
      link(struct);
    }
    return mapping;
  }

  private Mapping register(Mapping mapping) {
    all.add(mapping);
    named.add(
        new Accessor(
            "",
            "",
            Indirection.of(mapping.type(), Contract.of(mapping.type()), Contract::of),
            mapping,
            false));
    return mapping;
  }

  private Mapping enumeration(EnumContract contract, QName name) {
    var mapping = new EnumMapping(contract, name);
    planning.faults(mapping.names().faults());
    planning.fault(MemberImporter.jaxbFault(contract));
    for (EnumContract.Constant constant : contract.constants()) {
      planning.fault(MemberImporter.jaxbFault(constant));
    }
    return mapping;
  }

  private Mapping object(ObjectContract contract, QName name) {
    Class<?> raw = contract.type().rawClass();
    planning.fault(MemberImporter.jaxbFault(contract));
    if (raw != Element.class && !XmlSerializable.class.isAssignableFrom(raw)) {
      return new StructMapping(contract, name);
    }
    planning.fault(
        contract.constructorFault(
            contract.constructor(), "a no-argument constructor, as an XmlSerializable"));
    return new VerbatimMapping(contract, name, ProvidedSchema.of(contract));
  }

  private void link(StructMapping struct) {
    ObjectContract contract = struct.contract;
    Class<?> raw = contract.type().rawClass();
    for (ObjectContract ancestor : contract.lineage()) {
      Class<?> base = ancestor.type().rawClass();
      boolean isContractInterface =
          base.isInterface()
              && (ancestor.has(XmlInclude.class) || ancestor.has(XmlType.class) || isMapped(base));
      if (struct.base == null
          && base != raw
          && (base == raw.getSuperclass() || isContractInterface)) {
        struct.base =
            mapping(ancestor, struct.name().getNamespaceURI(), "", ItemNames.NONE)
                    instanceof StructMapping mapped
                ? mapped
                : null;
      }
    }
    struct.own = new MemberImporter(this, struct).members();
    for (XmlInclude include : contract.annotations(XmlInclude.class)) {
      for (Class<?> subclass : include.value()) {
        include(contract.type().subtype(subclass));
      }
    }
    for (Class<?> permitted : raw.isSealed() ? raw.getPermittedSubclasses() : new Class<?>[0]) {
      include(contract.type().subtype(permitted));
    }
  }

  private boolean isMapped(Class<?> type) {
    return all.stream().anyMatch(mapping -> mapping.type().rawClass() == type);
  }

  private Mapping array(Contract contract, Repetition repetition, String around, ItemNames items) {
    planning.fault(repetition.readFault());
    boolean isNamed =
        contract.has(XmlType.class) || contract.type().rawClass().getClassLoader() != null;
    if (isNamed && !contract.type().rawClass().isArray() && !openArrays.add(contract.type())) {
      throw new InvalidContractException(
          contract
              + " is a collection inside itself, which XmlSerializer cannot name; declare the inner one as a List");
    }
    List<Accessor> elements = new ArrayList<>();
    try {
      var inner = new ItemNames(items.all, items.level + 1);
      for (XmlArrayItem given : items.all) {
        if (given.nestingLevel() == items.level) {
          String namespace = TypeNames.orElse(given.namespace(), around);
          elements.add(
              item(
                  narrowed(repetition.itemType(), given.type()),
                  given.name(),
                  namespace,
                  given.form(),
                  given.dataType(),
                  inner));
        }
      }
      if (elements.isEmpty()) {
        elements.add(item(repetition.itemType(), "", around, XmlSchemaForm.NONE, "", inner));
      }
    } finally {
      openArrays.remove(contract.type());
    }
    var mapping =
        new ArrayMapping(
            contract.type(),
            nameOfArray(contract, elements, around),
            repetition,
            new Content(List.copyOf(elements), null, null));
    all.add(mapping);
    named.add(
        new Accessor(
            "", "", Indirection.of(contract.type(), contract, Contract::of), mapping, false));
    return mapping;
  }

  private Accessor item(
      DataType type,
      String name,
      String namespace,
      XmlSchemaForm form,
      String dataType,
      ItemNames inner) {
    return planning.within(
        "[]",
        true,
        () -> {
          Indirection value = follow(type, null);
          Mapping mapping = mapping(value.end(), namespace, dataType, inner);
          return element(
              name.isEmpty() ? mapping.name().getLocalPart() : name,
              namespace,
              form,
              value,
              mapping,
              value.isNullable());
        });
  }

  static Accessor element(
      String name,
      String namespace,
      XmlSchemaForm form,
      Indirection value,
      Mapping mapping,
      boolean nillable) {
    return new Accessor(
        XmlNames.encode(name).intern(),
        form == XmlSchemaForm.UNQUALIFIED ? "" : namespace.intern(),
        value,
        mapping,
        nillable);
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
    }
    return plain.subtype(given);
  }

  /** Of two collections with one name and different items, the later gets a number. */
  private QName nameOfArray(Contract contract, List<Accessor> elements, String around) {
    XmlType given = contract.annotation(XmlType.class);
    String namespace =
        TypeNames.orElse(
            given == null ? null : given.namespace(),
            elements.size() == 1 ? elements.get(0).namespace() : around);
    long choices =
        all.stream()
            .filter(
                other -> other instanceof ArrayMapping array && array.items().elements().size() > 1)
            .count();
    String name =
        given != null && !given.name().isEmpty()
            ? XmlNames.encode(given.name())
            : TypeNames.ofArray(
                elements.size() == 1
                    ? elements.get(0).mapping().name().getLocalPart()
                    : "Choice" + (choices + 1));
    for (int number = 0; ; number++) {
      var candidate = new QName(namespace, number == 0 ? name : name + number);
      if (all.stream()
          .allMatch(
              other ->
                  !other.name().equals(candidate)
                      || (other instanceof ArrayMapping array
                          && describe(array.items().elements()).equals(describe(elements))))) {
        return candidate;
      }
    }
  }

  private static List<String> describe(List<Accessor> elements) {
    return elements.stream()
        .map(element -> element.qualifiedName() + " " + element.nillable())
        .toList();
  }

  private Contract contractOf(DataType type) {
    return Contract.of(type, settings.surrogates());
  }
}
