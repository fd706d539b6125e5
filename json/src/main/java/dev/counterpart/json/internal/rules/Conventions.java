package dev.counterpart.json.internal.rules;

import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.Operation;
import java.util.List;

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
}
