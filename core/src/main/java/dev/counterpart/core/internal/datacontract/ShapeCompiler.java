package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.CollectionDataContract;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.CustomSerializable;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.Defaults;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.EnumContract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.core.model.ScalarContract;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Node;

/** Compiles a root type, and all that it reaches, into shapes. */
final class ShapeCompiler {
  private final DataContracts contracts;
  private final Planning<Shape> planning;
  private final ContractNames names;
  private final DeclaredKnownTypes declarations;
  @Nullable XmlShape firstXmlShape;

  ShapeCompiler(DataContracts contracts, DataType root) {
    this.contracts = contracts;
    this.planning = new Planning<>(root, true);
    this.names = new ContractNames(contracts::contractOf, contracts.settings());
    this.declarations = new DeclaredKnownTypes(contracts.providers(), planning);
  }

  void finish() {
    planning.finish();
  }

  Site site(DataType type) {
    return site(type, contracts.contractOf(type));
  }

  /** Returns the given types, and those that they declare in turn, as known types. */
  KnownSet known(Collection<DataType> declared) {
    var known = new KnownSet();
    Set<DataType> seen = new HashSet<>();
    for (Queue<DataType> queue = new ArrayDeque<>(declared); !queue.isEmpty(); ) {
      DataType type = contracts.withMixIns(queue.remove().withNullable(false));
      if (seen.add(type)) {
        Site site = planning.within(" (known type " + type + ")", true, () -> site(type));
        queue.addAll(declarations.of(type));
        Site rival =
            site.shape() instanceof AnyShape || site.shape() instanceof PrimitiveShape
                ? null
                : known.add(site);
        if (rival != null) {
          planning.fault(
              "the known types "
                  + rival.type().rawClass().getName()
                  + " and "
                  + type.rawClass().getName()
                  + " are both named "
                  + Namespaces.describe(site.shape().name())
                  + "; rename one with @DataContract");
        }
      }
    }
    return known.isEmpty() ? KnownSet.EMPTY : known;
  }

  private Site site(DataType type, Contract start) {
    try {
      Indirection way = Indirection.of(type, start, contracts::contractOf);
      return new Site(way, planning.plan(way.end().type(), "", () -> shape(way.end())));
    } catch (InvalidContractException e) {
      // Going on finds the other faults.
      planning.fault(e.getMessage());
      return new Site(Indirection.none(), new AnyShape(start));
    }
  }

  private Shape shape(Contract contract) {
    planning.faults(contract.faults());
    if (contract instanceof ScalarContract scalar) {
      return new PrimitiveShape(scalar);
    }
    Shape shape;
    try {
      shape = contract.faults().isEmpty() ? unlinked(contract) : new AnyShape(contract);
    } catch (InvalidContractException e) {
      planning.fault(e.getMessage());
      return new AnyShape(contract);
    }
    CollectionDataContract collection = contract.annotation(CollectionDataContract.class);
    boolean isCollection = shape instanceof ListShape || shape instanceof MapShape;
    if (isCollection ? contract.has(DataContract.class) : collection != null) {
      planning.fault(
          contract
              + (isCollection
                  ? " is a collection; mark it @CollectionDataContract, not @DataContract"
                  : " is no collection; mark it @DataContract, not @CollectionDataContract"));
    }
    shape.reference = collection != null && collection.isReference();
    planning.later(() -> shape.known = known(declarations.of(contract.type())));
    return shape;
  }

  private Shape unlinked(Contract contract) {
    QName name = names.of(contract);
    if (contract instanceof EnumContract enumeration) {
      var shape = new EnumShape(name, enumeration);
      planning.faults(shape.names.faults());
      return shape;
    } else if (contract.type().rawClass() == Node[].class) {
      return xmlShape(name, contract);
    } else if (contract instanceof ListContract list) {
      var shape = new ListShape(name, list);
      planning.fault(list.readFault());
      planning.later(() -> linkList(shape));
      return shape;
    } else if (contract instanceof MapContract map) {
      var shape = new MapShape(name, map, names.ofEntry(map));
      planning.fault(map.readFault());
      planning.later(
          () -> {
            shape.key = planning.within(".key", true, () -> site(map.keyType()));
            shape.value = planning.within("[]", true, () -> site(map.valueType()));
          });
      return shape;
    }
    return unlinkedObject(name, (ObjectContract) contract);
  }

  private XmlShape xmlShape(QName name, Contract contract) {
    var shape = new XmlShape(name, contract);
    firstXmlShape = firstXmlShape == null ? shape : firstXmlShape;
    return shape;
  }

  private Shape unlinkedObject(QName name, ObjectContract contract) {
    Class<?> raw = contract.type().rawClass();
    if (ContractNames.isAnyType(contract)) {
      return new AnyShape(contract);
    } else if (XmlShape.isElement(raw) || writesOwnXml(raw)) {
      XmlShape shape = xmlShape(name, contract);
      planning.fault(
          contract.constructorFault(
              shape.constructor, "a no-argument constructor, as an XmlSerializable"));
      return shape;
    } else if (CustomSerializable.class.isAssignableFrom(raw)) {
      var shape = new BagShape(name, contract);
      planning.fault(
          contract.constructorFault(
              shape.constructor,
              "a constructor that takes a SerializationInfo, as a CustomSerializable"));
      return shape;
    }
    var shape = new ClassShape(name, contract);
    planning.later(() -> linkClass(shape));
    return shape;
  }

  /** BinaryFormatter and SoapFormatter ask a type that can do both for its values instead. */
  private boolean writesOwnXml(Class<?> raw) {
    return XmlSerializable.class.isAssignableFrom(raw)
        && !(contracts.prefersFields() && CustomSerializable.class.isAssignableFrom(raw));
  }

  private void linkList(ListShape shape) {
    shape.item = planning.within("[]", true, () -> site(shape.contract().itemType()));
    CollectionDataContract given = shape.contract().annotation(CollectionDataContract.class);
    shape.itemName =
        MapShape.elementName(
            given == null ? "" : given.itemName(), shape.item.shape().name().getLocalPart());
    if (given != null && !(given.keyName() + given.valueName()).isEmpty()) {
      planning.fault(
          shape + " is no map; remove keyName and valueName from its @CollectionDataContract");
    }
  }

  private void linkClass(ClassShape shape) {
    ObjectContract contract = shape.contract();
    for (ObjectContract ancestor : contract.lineage()) {
      DataContract given = ancestor.annotation(DataContract.class);
      shape.reference |= given != null && given.isReference();
    }
    List<DataMembers.Choice> choices =
        DataMembers.of(contract, names, contracts.prefersFields(), planning);
    if (choices.isEmpty() && !contract.isAbstract()) {
      planning.fault(contract.has(DataContract.class) ? null : DataMembers.allHidden(contract));
      planning.fault(
          DataMembers.onlyGetters(
              contract, "mark it @DataContract and its fields @DataMember, or make it a record"));
    }
    List<DataField> fields = new ArrayList<>();
    List<Assembler.Slot> slots = new ArrayList<>();
    for (DataMembers.Choice choice : choices) {
      fields.add(field(choice, choices));
      slots.add(
          Assembler.Slot.of(
              choice.name(),
              choice.member(),
              contract,
              choice.required(),
              choice.omitsDefault() && !choice.getOnly()));
    }
    Member extension = null;
    for (Member member : contract.members()) {
      if (member.type().rawClass() == ExtensionData.class
          && extension == null
          && !contracts.settings().ignoreExtensionData()) {
        extension = DataMembers.byField(member);
        planning.fault(
            member,
            extension.canGet() && (extension.canSet() || extension.isComponent())
                ? extension.accessFault(true)
                : "needs a field, or both a getter and a setter, to hold extension data");
        slots.add(Assembler.Slot.of(member.name(), extension, contract, false, false));
      }
    }
    shape.complete(fields, extension, assembler(contract, slots));
  }

  private DataField field(DataMembers.Choice choice, List<DataMembers.Choice> all) {
    Member member = choice.member();
    planning.fault(member, member.accessFault(!choice.getOnly() && !member.isComponent()));
    Contract own = member.ownContract();
    Site site =
        planning.within(
            "." + member.javaName(),
            true,
            () -> own == null ? site(member.type()) : site(member.type(), own));
    boolean conflicts = false;
    for (DataMembers.Choice other : all) {
      conflicts |=
          other.name().equals(choice.name())
              && other.namespace().equals(choice.namespace())
              && !other.member().type().equals(member.type());
    }
    return new DataField(
        choice.name().intern(),
        XmlNames.decode(choice.name()),
        choice.namespace(),
        choice.aliases(),
        member,
        site,
        choice.required(),
        choice.omitsDefault() ? Defaults.test(member.type()) : null,
        choice.getOnly(),
        conflicts,
        choice.overridden());
  }

  private @Nullable Assembler assembler(ObjectContract contract, List<Assembler.Slot> slots) {
    Operation creator = DataMembers.creatorOf(contract);
    if (contract.isAbstract()) {
      return null;
    } else if (DataMembers.isAllocated(contract)) {
      return Assembler.allocating(contract, slots);
    }
    creator = creator != null ? creator : contract.constructor();
    planning.fault(
        contract.constructorFault(
            creator,
            "a no-argument constructor, or @DataContract, with @DataMember on its fields, to be built without one"));
    return creator == null ? null : Assembler.calling(creator, contract, slots);
  }
}
