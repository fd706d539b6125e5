package dev.counterpart.core.internal.datacontract;

import dev.counterpart.annotations.ClrName;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.FrameworkType;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.OptionalField;
import dev.counterpart.annotations.RuntimeSerializable;
import dev.counterpart.core.ExtensionData;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.internal.plan.Planning;
import dev.counterpart.core.internal.text.ClrNames;
import dev.counterpart.core.internal.text.XmlNames;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which members of a class its data contract has, under what names and in what order. */
public final class DataMembers {
  /** How one class of a hierarchy chooses among the members that it declares. */
  public enum Rule {
    /** Its public read/write members and record components. */
    PUBLIC,
    /** Those marked {@code @DataMember}. */
    MARKED,
    /** All its fields. */
    FIELDS
  }

  /** A chosen member, before its type has been planned. */
  record Choice(
      Member member,
      String name,
      String namespace,
      List<String> aliases,
      int order,
      boolean required,
      boolean omitsDefault,
      boolean getOnly,
      boolean overridden) {
    Choice(
        Member member,
        String name,
        String namespace,
        List<String> aliases,
        int order,
        boolean required,
        boolean omitsDefault,
        boolean getOnly) {
      this(member, name, namespace, aliases, order, required, omitsDefault, getOnly, false);
    }

    /**
     * Returns whether calling this member's getter calls a later one's, which has a field of its
     * own.
     */
    boolean isOverriddenBy(Choice later) {
      return name.equals(later.name)
          && member.javaName().equals(later.member.javaName())
          && usesGetter()
          && later.usesGetter();
    }

    Choice asOverridden() {
      return new Choice(
          member, name, namespace, aliases, order, required, omitsDefault, getOnly, true);
    }

    @SuppressWarnings(
        "ReferenceEquality") // A member gives itself if it is read through its getter.
    private boolean usesGetter() {
      return member.through(Member.Part.GETTER) == member;
    }
  }

  private DataMembers() {}

  /** Returns the rule of the class or interface that a member belongs to. */
  public static Rule ruleFor(Member member, ObjectContract contract) {
    Class<?> level = levelOf(member, contract);
    if (contract.has(FrameworkType.class)) {
      return Rule.FIELDS;
    } else if (!ancestor(contract, level).has(DataContract.class)) {
      return ancestor(contract, level).has(RuntimeSerializable.class) ? Rule.FIELDS : Rule.PUBLIC;
    }
    for (Member other : contract.members()) {
      if (other.has(DataMember.class)
          && (levelOf(other, contract) == level || other.declaringClass() == level)) {
        return Rule.MARKED;
      }
    }
    return Rule.PUBLIC;
  }

  /** Says how a member's class asks for it to be left out of its data contract, or returns null. */
  public static @Nullable String reasonToLeaveOut(Member member, ObjectContract contract) {
    if (member.has(IgnoreDataMember.class)) {
      return "has @IgnoreDataMember";
    }
    return ruleFor(member, contract) == Rule.MARKED && !member.has(DataMember.class)
        ? "has no @DataMember"
        : null;
  }

  /** Returns the class or interface whose data contract has a member. */
  public static Contract contractHaving(Member member, ObjectContract contract) {
    return ancestor(contract, levelOf(member, contract));
  }

  /** Returns a member's method such as {@code shouldSerializeCount()}, or null. */
  public static @Nullable Operation shouldSerialize(Member member, ObjectContract owner) {
    String name = member.javaName();
    return owner.predicate(
        "shouldSerialize" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
  }

  /** Returns a marked member as it is accessed: where the mark is, as in .NET. */
  public static Member asMarked(Member member) {
    return member.annotationsOn(Member.Part.FIELD).has(DataMember.class) ? byField(member) : member;
  }

  /** Returns a member as reached through its field, if it has one. */
  public static Member byField(Member member) {
    return Objects.requireNonNullElse(member.through(Member.Part.FIELD), member);
  }

  /** Returns why a member's {@code @DataMember} can have no effect, or null. */
  public static @Nullable String strayMark(Member member, Rule rule) {
    if (member.has(DataMember.class) && member.has(IgnoreDataMember.class)) {
      return "has both @DataMember and @IgnoreDataMember; remove one";
    }
    boolean lost = rule == Rule.PUBLIC && member.has(DataMember.class) && !isPublic(member);
    return lost
        ? "has @DataMember, which only counts in a @DataContract; add that to "
            + member.declaringClass().getSimpleName()
        : null;
  }

  /** Returns the members in .NET's order: a base's first, then by their order and their name. */
  static List<Choice> of(
      ObjectContract contract,
      ContractNames contractNames,
      boolean prefersFields,
      Planning<?> planning) {
    List<Choice> all = new ArrayList<>();
    List<ObjectContract> lineage = contract.lineage();
    for (int i = lineage.size() - 1; i >= 0; i--) {
      Class<?> level = lineage.get(i).type().rawClass();
      String namespace = contractNames.namespaceOf(lineage.get(i)).intern();
      List<Choice> own = new ArrayList<>();
      for (Member member : contract.members()) {
        Choice choice = null;
        if (prefersFields
            && ancestor(contract, member.declaringClass()).has(RuntimeSerializable.class)) {
          choice = member.declaringClass() == level ? field(member, namespace, contract) : null;
        } else if (levelOf(member, contract) == level) {
          choice = choose(member, namespace, contract, planning);
        }
        if (choice != null) {
          own.add(choice);
        }
      }
      own.sort(Comparator.comparingInt(Choice::order).thenComparing(Choice::name));
      Set<String> names = new HashSet<>();
      for (Choice choice : own) {
        planning.fault(
            choice.member,
            names.add(choice.name)
                ? null
                : "another member is also named \""
                    + choice.name
                    + "\"; rename one with @DataMember");
      }
      for (Choice choice : own) {
        addUnlessOverriding(choice, all);
      }
    }
    return all;
  }

  /** As in C#, an overriding property stays its base's member. */
  private static void addUnlessOverriding(Choice choice, List<Choice> all) {
    for (int i = 0; i < all.size(); i++) {
      if (all.get(i).isOverriddenBy(choice) && (choice.getOnly || !all.get(i).getOnly)) {
        all.set(i, all.get(i).asOverridden());
        return;
      }
    }
    all.add(choice);
  }

  /**
   * Returns whether objects are made with no constructor, as .NET makes those of a marked class.
   */
  static boolean isAllocated(ObjectContract contract) {
    return !contract.type().rawClass().isRecord()
        && !contract.isInner()
        && (contract.has(DataContract.class) || contract.has(RuntimeSerializable.class));
  }

  /** Returns the creator that takes members as arguments, or null. */
  static @Nullable Operation creatorOf(ObjectContract contract) {
    return isAllocated(contract) ? null : contract.memberCreator();
  }

  /** Says how to expose a class that has fields but would be written as empty, or returns null. */
  public static @Nullable String allHidden(ObjectContract contract) {
    boolean hasState = false;
    for (Member member : contract.members()) {
      if (member.isPubliclyReadable()
          || member.isPubliclyWritable()
          || !member.annotations().isEmpty()) {
        return null;
      }
      hasState |= !member.isTransient() && member.type().rawClass() != ExtensionData.class;
    }
    return hasState
        ? contract
            + " has fields, but none is public or has public accessors, so nothing would be serialized; make them public, or mark the class @DataContract and them @DataMember"
        : null;
  }

  /**
   * Says so if a class with no member to read has state all the same, which only a constructor can
   * give it; or returns null.
   *
   * @param remedy the format's ways to read such a class
   */
  public static @Nullable String onlyGetters(ObjectContract contract, String remedy) {
    boolean hasState =
        contract.members().stream()
            .anyMatch(
                member ->
                    member.hasField()
                        && member.isPubliclyReadable()
                        && !member.isPubliclyWritable()
                        && !member.isTransient()
                        && !member.has(IgnoreDataMember.class)
                        && member.type().rawClass() != ExtensionData.class);
    return hasState && contract.constructors().stream().anyMatch(each -> each.parameterCount() > 0)
        ? contract + " has no member that can be set, so it would be read back empty; " + remedy
        : null;
  }

  private static @Nullable Choice choose(
      Member member, String namespace, ObjectContract contract, Planning<?> planning) {
    Rule rule = ruleFor(member, contract);
    planning.fault(member, strayMark(member, rule));
    if (member.has(IgnoreDataMember.class) || member.type().rawClass() == ExtensionData.class) {
      return null;
    } else if (rule == Rule.FIELDS) {
      return field(member, namespace, contract);
    }
    Operation creator = creatorOf(contract);
    boolean isArgument = creator != null && creator.parameterFor(member) >= 0;
    boolean fillable =
        member.canGet()
            && (creator == null || member.canSet())
            && GetOnlyCollections.canFill(Contract.of(member.type()));
    if (rule == Rule.PUBLIC) {
      boolean chosen =
          !member.isTransient()
              && (isPublic(member) || ((fillable || isArgument) && member.isPubliclyReadable()));
      // With no constructor run, there would be no collection to fill.
      boolean isSet =
          isArgument
              || isPublic(member)
              || (member.canSet() && (creator != null || contract.has(DataContract.class)));
      return chosen
          ? new Choice(
              member,
              XmlNames.encode(member.name()),
              namespace,
              List.of(),
              -1,
              false,
              false,
              !isSet)
          : null;
    }
    DataMember mark = member.annotation(DataMember.class);
    if (mark == null) {
      return null;
    }
    Member marked = asMarked(member);
    boolean getOnly = !marked.canSet() && !marked.isComponent() && !contract.isAbstract();
    if (!marked.canGet() || (getOnly && !fillable)) {
      planning.fault(
          member,
          "is a @DataMember that cannot be "
              + (marked.canGet()
                  ? "set; give it a setter or a field"
                  : "written; give it a getter or a field"));
    }
    return new Choice(
        marked,
        XmlNames.encode(mark.name().isEmpty() ? member.name() : mark.name()),
        namespace,
        List.of(),
        mark.order(),
        mark.isRequired(),
        !mark.emitDefaultValue(),
        getOnly);
  }

  private static @Nullable Choice field(Member member, String namespace, ObjectContract contract) {
    if (!member.hasField()
        || member.isTransient()
        || member.type().rawClass() == ExtensionData.class) {
      return null;
    }
    FrameworkType tuple = contract.annotation(FrameworkType.class);
    if (tuple != null) {
      String prefix = tuple.value() == FrameworkType.Kind.TUPLE ? "m_" : "";
      return new Choice(
          member, prefix + member.name(), namespace, List.of(), -1, true, false, false);
    }
    String bare = member.javaName().replaceFirst("^m?_(?=.)", "");
    String upper = Character.toUpperCase(bare.charAt(0)) + bare.substring(1);
    String lower = Character.toLowerCase(bare.charAt(0)) + bare.substring(1);
    ClrName given = member.annotation(ClrName.class);
    String backing = XmlNames.encode("<" + ClrNames.orElse(given, upper) + ">k__BackingField");
    boolean auto =
        Objects.requireNonNull(
                ancestor(contract, member.declaringClass()).annotation(RuntimeSerializable.class))
            .autoProperties();
    String implied = auto ? backing : XmlNames.encode(ClrNames.orElse(given, member.javaName()));
    List<String> aliases = List.of(upper, lower, "_" + lower, "m_" + lower, backing);
    return new Choice(
        byField(member),
        given == null || given.field().isEmpty() ? implied : XmlNames.encode(given.field()),
        namespace,
        aliases,
        -1,
        !member.has(OptionalField.class),
        false,
        false);
  }

  private static boolean isPublic(Member member) {
    return member.isComponent() || (member.isPubliclyReadable() && member.isPubliclyWritable());
  }

  /** A contract interface that marks an accessor is the base contract that has the member. */
  private static Class<?> levelOf(Member member, ObjectContract contract) {
    Class<?> marking = member.annotatedIn(DataMember.class);
    return marking != null && ancestor(contract, marking).has(DataContract.class)
        ? marking
        : member.declaringClass();
  }

  private static Contract ancestor(ObjectContract contract, Class<?> type) {
    return type == contract.type().rawClass()
        ? contract
        : Contract.of(Objects.requireNonNull(contract.type().supertype(type)));
  }
}
