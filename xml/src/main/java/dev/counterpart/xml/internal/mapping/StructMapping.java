package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** A class or record with attributes and elements. */
public final class StructMapping extends Mapping {
  /** An attribute or an element, and the index of the member that it belongs to. */
  record Target(int index, Accessor accessor) {}

  final ObjectContract contract;
  private @Nullable StructMapping base;

  /** The latest first, which is the order in which .NET tries them. */
  private final List<StructMapping> derived = new ArrayList<>();

  List<MemberMapping> own = List.of();

  /**
   * A base's first. A member's index is its slot in a draft; those of the booleans follow, and then
   * those of the choice identifiers.
   */
  MemberMapping[] members = {};

  private final Map<String, List<Target>> elements = new HashMap<>();
  private final Map<String, List<Target>> attributes = new HashMap<>();
  private final Map<String, List<Target>> inAnyCase = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  int textMember = -1;
  int anyAttributeMember = -1;
  int declarationsMember = -1;
  boolean hasElements;

  /** The class that this type's own {@code @XmlInclude} names for unknown subtypes. */
  private @Nullable Class<?> fallbackClass;

  /** What an unknown {@code xsi:type} is read as where this type is declared. */
  @Nullable StructMapping fallback;

  /**
   * Whether this is some type's fallback, and so keeps an {@code xsi:type} among its attributes.
   */
  boolean isFallback;

  private @Nullable Assembler assembler;
  private @Nullable MemberSteps steps;

  StructMapping(ObjectContract contract, QName name) {
    super(contract.type(), name);
    this.contract = contract;
  }

  public @Nullable StructMapping base() {
    return base;
  }

  /** Returns the types that extend this one directly. */
  public List<StructMapping> derived() {
    return derived;
  }

  /** Returns the members that the type itself declares. */
  public List<MemberMapping> ownMembers() {
    return own;
  }

  public boolean isAbstract() {
    return contract.isAbstract();
  }

  @Override
  boolean describes(Object value) {
    return isExactly(value);
  }

  void extend(StructMapping mapped) {
    base = mapped;
    mapped.derived.add(0, this);
  }

  /** Returns the mapping of a class among the types that extend this one, or null. */
  @Nullable StructMapping subtype(Class<?> wanted) {
    for (StructMapping next : derived) {
      StructMapping found = next.type().rawClass() == wanted ? next : next.subtype(wanted);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** Notes the class to read unknown subtypes as, and returns false if it cannot be that. */
  boolean fallBackTo(Class<?> given, Planning<?> planning) {
    if (fallbackClass != null || !type().rawClass().isAssignableFrom(given)) {
      planning.fault(
          this
              + " may have one fallbackType, which must be that type or a subtype; correct "
              + given.getSimpleName());
      return false;
    }
    fallbackClass = given;
    return true;
  }

  private void findFallback(Planning<?> planning) {
    for (StructMapping at = this; at != null && fallback == null; at = at.base) {
      Class<?> wanted = at.fallbackClass;
      fallback = wanted == null ? null : wanted == type().rawClass() ? this : subtype(wanted);
    }
    boolean keepsType =
        fallback != null
            && !fallback.isAbstract()
            && fallback.inherited().stream().anyMatch(MemberMapping::takesAnyAttribute);
    if (fallbackClass != null
        && !(keepsType && fallbackClass == Objects.requireNonNull(fallback).type().rawClass())) {
      planning.fault(
          fallbackClass.getSimpleName()
              + " is a fallbackType, so it must be a concrete class or record with an @XmlAnyAttribute member, which keeps the xsi:type");
    } else if (fallback != null) {
      fallback.isFallback = true;
    }
  }

  boolean extendsOrIs(Mapping other) {
    return this == other || (base != null && base.extendsOrIs(other));
  }

  List<Target> elementsNamed(String name) {
    return elements.getOrDefault(name, List.of());
  }

  List<Target> attributesNamed(String name) {
    return attributes.getOrDefault(name, List.of());
  }

  /** Returns the elements and attributes that have a name, in any case. */
  List<Target> namedInAnyCase(String name) {
    return inAnyCase.getOrDefault(name, List.of());
  }

  /** Returns the member that takes an unknown element, or -1. One that names it comes first. */
  int wildcardFor(String name, String namespace) {
    int taker = -1;
    for (int i = 0; i < members.length; i++) {
      Content content = members[i].content;
      Content.Wildcard any = content == null ? null : content.any();
      if (any != null && any.takes(name, namespace) && (taker < 0 || any.name() != null)) {
        taker = i;
      }
    }
    return taker;
  }

  Draft start() {
    if (assembler == null) {
      throw Errors.expected("an xsi:type attribute, since " + this + " is abstract", "none");
    }
    return assembler.start();
  }

  MemberSteps steps() {
    return Objects.requireNonNull(steps);
  }

  /** Gathers the members of all its bases, once every mapping has its own. */
  void complete(Planning<?> planning) {
    members = inherited().toArray(members);
    List<Assembler.Slot> slots = new ArrayList<>();
    for (int i = 0; i < members.length; i++) {
      index(i, members[i], planning);
      slots.add(Assembler.Slot.of(members[i].step(), members[i].member, contract, false, false));
    }
    for (MemberMapping member : members) {
      slots.add(slotOf(member.specified));
    }
    for (MemberMapping member : members) {
      slots.add(slotOf(member.choice == null ? null : member.choice.member));
    }
    findFallback(planning);
    Operation creator =
        contract.memberCreator() != null ? contract.memberCreator() : contract.constructor();
    planning.fault(contract.constructorFault(creator, "a no-argument constructor"));
    assembler =
        creator == null ? null : Assembler.calling(creator, contract, slots).withoutCallbacks();
    steps = MemberSteps.of(this, assembler);
  }

  private Assembler.Slot slotOf(@Nullable Member companion) {
    return companion == null
        ? new Assembler.Slot("", null, Assembler.NO_PARAMETER, false, false)
        : Assembler.Slot.of(companion.name(), companion, contract, false, false);
  }

  /** A subclass's member takes the place of a base's with its name. */
  private List<MemberMapping> inherited() {
    List<MemberMapping> all = base == null ? new ArrayList<>() : base.inherited();
    all.removeIf(
        hidden ->
            own.stream().anyMatch(member -> member.member.name().equals(hidden.member.name())));
    all.addAll(own);
    return all;
  }

  private void index(int index, MemberMapping member, Planning<?> planning) {
    Content content = member.content;
    if (member.attribute != null) {
      add(attributes, new Target(index, member.attribute), false, planning);
    } else if (member.holdsDeclarations) {
      planning.fault(
          member.member,
          declarationsMember < 0 ? null : "is a second @XmlNamespaceDeclarations; keep one");
      declarationsMember = index;
    } else if (content == null) {
      planning.fault(
          member.member, anyAttributeMember < 0 ? null : "is a second @XmlAnyAttribute; keep one");
      anyAttributeMember = index;
    } else {
      for (Accessor element : content.elements()) {
        add(elements, new Target(index, element), member.order >= 0, planning);
      }
      hasElements |= member.hasElements();
      if (content.text() != null) {
        planning.fault(member.member, textMember < 0 ? null : "is a second @XmlText; keep one");
        textMember = index;
      }
    }
  }

  /** With an explicit order, position tells two elements of one name apart. */
  private void add(
      Map<String, List<Target>> table, Target added, boolean ordered, Planning<?> planning) {
    List<Target> namesakes =
        table.computeIfAbsent(added.accessor.name(), name -> new ArrayList<>());
    for (Target other : namesakes) {
      if (other.accessor.namespace().equals(added.accessor.namespace())
          && (!ordered || other.index == added.index)) {
        planning.fault(
            members[added.index].member,
            "has the name \""
                + added.accessor.name()
                + "\", as "
                + members[other.index].member
                + " does; rename one");
      }
    }
    namesakes.add(added);
    inAnyCase.computeIfAbsent(added.accessor.name(), name -> new ArrayList<>()).add(added);
  }
}
