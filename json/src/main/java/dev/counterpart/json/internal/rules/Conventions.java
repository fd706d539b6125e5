package dev.counterpart.json.internal.rules;

import dev.counterpart.core.internal.datacontract.DataMembers;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.ListContract;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.tokens.Syntax;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a dialect finds and names the members of a type, and chooses its constructor. The defaults
 * are those of .NET's serializers.
 */
public interface Conventions {
  /** Returns a member's name before any naming policy, where no annotation gives one. */
  default String nameOf(Member member) {
    return member.name();
  }

  /** Returns the same for a constructor's parameter that no member has. */
  default String nameOfParameter(String javaName) {
    return Character.toUpperCase(javaName.charAt(0)) + javaName.substring(1);
  }

  /** Returns the other names under which a member is read, before any naming policy. */
  default List<String> otherNamesOf(Member member) {
    return List.of();
  }

  /**
   * Returns whether an annotation may list a member by its Java name, since the name in JSON is
   * spelled otherwise.
   */
  default boolean allowsJavaNames() {
    return true;
  }

  /** Returns whether a member with no annotation is a property. */
  default boolean exposes(Member member) {
    return member.isPubliclyReadable() || member.isPubliclyWritable();
  }

  /** Returns whether {@code transient} leaves a member out. */
  default boolean isTransient(Member member) {
    return member.isTransient();
  }

  /** Returns whether a property is read through a setter or a field of any visibility and type. */
  default boolean readsThroughAnyPart() {
    return false;
  }

  /**
   * Returns the groups of unmarked constructors to try in turn. A group counts if it has exactly
   * one.
   */
  default List<List<Operation>> constructorPreferences(Constructors candidates) {
    // .NET prefers the one with no arguments, even where that loses a member that only a parameter
    // can set.
    return List.of(
        candidates.withAnnotatedParameters(),
        candidates.neededForAMember(),
        candidates.withoutParameters(),
        candidates.withConstructorProperties(),
        candidates.withParameters(),
        candidates.publicWithParameters());
  }

  /** Returns how the data-contract annotations choose among the members of a member's class. */
  default DataMembers.Rule ruleFor(Member member, ObjectContract owner) {
    return DataMembers.ruleFor(member, owner);
  }

  /** Returns the method of an object that says whether a member is written, or null. */
  default @Nullable Operation writeCondition(Member member, ObjectContract owner) {
    return null;
  }

  /** Returns a name with a separator between its words, for snake case and kebab case. */
  default String separateWords(String name, char separator) {
    return Words.separate(name, separator);
  }

  /** Returns what is read beyond standard JSON, whatever the options. */
  default Set<Syntax.Leniency> leniencies() {
    return Set.of();
  }

  /** Returns whether the values of an object, list or map type are written with an {@code $id}. */
  default boolean writesId(Contract contract, Settings settings) {
    if (!settings.has(Settings.Flag.PRESERVE_REFERENCES)) {
      return false;
    }
    // As in .NET, a struct, an array and an immutable collection have no id.
    if (contract instanceof ListContract list) {
      return list.fillsInPlace();
    }
    return contract instanceof MapContract map ? map.fillsInPlace() : !contract.isValueType();
  }

  /** Returns what to tell a user whose objects form a cycle although references are preserved. */
  default String cycleRemedyWithReferences() {
    return "an array or an immutable collection has no $id, so declare a List";
  }

  /** Returns whether an ignored cycle is left out, and not written as null. */
  default boolean omitsCycles() {
    return false;
  }
}
