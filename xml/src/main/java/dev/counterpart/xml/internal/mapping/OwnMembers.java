package dev.counterpart.xml.internal.mapping;

import dev.counterpart.annotations.xml.XmlIgnore;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Which of the members that a class declares are in its documents, and in what order. */
final class OwnMembers {
  private final TypeImporter types;
  private final Planning<Mapping> planning;
  private final StructMapping struct;
  private final ObjectContract contract;

  OwnMembers(TypeImporter types, StructMapping struct) {
    this.types = types;
    this.planning = types.planning;
    this.struct = struct;
    this.contract = struct.contract;
  }

  List<MemberMapping> map() {
    List<Member> candidates = candidates();
    List<MemberMapping> mapped = new ArrayList<>();
    for (Member member : candidates) {
      if (isSettable(member) || isFillable(member)) {
        var importer = new MemberImporter(types, struct, member, !isSettable(member));
        mapped.add(planning.within("." + member.javaName(), true, importer::map));
      } else if (JaxbCheck.hasOurs(member)) {
        planning.fault(
            member,
            "is marked for XmlSerializer, which needs it to be public, or to have a public getter and setter");
      }
    }
    if (mapped.isEmpty()
        && candidates.stream().anyMatch(Member::hasField)
        && contract.members().stream().noneMatch(Member::isPubliclyWritable)) {
      planning.fault(
          contract
              + " has fields, but none can be both read and set in public, so nothing would be serialized; give them public getters and setters, or make it a record");
    }
    applyStatedOrder(mapped);
    return mapped;
  }

  /** Returns those that are not left out on purpose, in .NET's order: fields, then properties. */
  private List<Member> candidates() {
    List<Member> candidates = new ArrayList<>();
    for (Member member : contract.members()) {
      if (member.declaringClass() == contract.type().rawClass()
          && !member.declaringClass().isInterface()) {
        planning.fault(member, JaxbCheck.fault(member));
        if (!member.has(XmlIgnore.class)
            && !member.isTransient()
            && member.type().rawClass() != ExtensionData.class) {
          candidates.add(member);
        }
      }
    }
    candidates.sort(Comparator.comparing(member -> member.through(Member.Part.GETTER) != null));
    return candidates;
  }

  private boolean isSettable(Member member) {
    Operation creator = contract.memberCreator();
    // An object that is made last has no collection to fill, so its field is set instead.
    boolean byCreator =
        creator != null
            && (creator.parameterFor(member) >= 0 || (member.canSet() && holdsCollection(member)));
    return member.isComponent()
        || (member.isPubliclyReadable() && (byCreator || member.isPubliclyWritable()));
  }

  private boolean isFillable(Member member) {
    return member.isPubliclyReadable()
        && contract.memberCreator() == null
        && holdsCollection(member);
  }

  private static boolean holdsCollection(Member member) {
    return !member.type().rawClass().isArray()
        && GetOnlyCollections.canFill(Contract.of(member.type()));
  }

  private void applyStatedOrder(List<MemberMapping> mapped) {
    if (mapped.stream().noneMatch(member -> member.order >= 0)) {
      return;
    }
    for (MemberMapping member : mapped) {
      if (member.order < 0 && member.hasElements()) {
        planning.fault(
            member.member, "has no order, while other elements of its type do; give it one");
      }
    }
    mapped.sort(Comparator.comparingInt(member -> member.order));
  }
}
