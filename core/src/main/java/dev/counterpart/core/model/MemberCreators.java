package dev.counterpart.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Chooses {@link ObjectContract#memberCreator}. */
final class MemberCreators {
  private MemberCreators() {}

  static @Nullable Operation choose(ObjectContract contract) {
    if (contract.type().rawClass().isRecord()) {
      return contract.canonicalConstructor();
    }
    if (contract.isAbstract()
        || contract.isInner()
        || Reflection.isJdk(contract.type().rawClass())) {
      return null;
    }
    boolean hasBlank = contract.constructor() != null;
    boolean hasSetters = contract.members().stream().anyMatch(Member::isPubliclyWritable);
    List<@Nullable Operation> candidates = new ArrayList<>();
    // A class that can be built without them keeps to that, unless it says otherwise.
    if (!hasBlank || !hasSetters || Builders.declaredBy(contract) != null) {
      candidates.add(contract.builder());
    }
    candidates.add(contract.kotlinConstructor());
    if (!hasBlank || !hasSetters) {
      candidates.add(onlyPublicConstructor(contract));
    }
    for (Operation candidate : candidates) {
      if (candidate != null
          && takesOnlyMembers(candidate, contract)
          && (!hasBlank || takesReadOnlyMember(candidate, contract))) {
        return candidate;
      }
    }
    return null;
  }

  private static @Nullable Operation onlyPublicConstructor(ObjectContract contract) {
    List<Operation> taking =
        contract.constructors().stream()
            .filter(each -> each.isPublic() && each.parameterCount() > 0)
            .toList();
    return taking.size() == 1 ? taking.get(0) : null;
  }

  /**
   * Returns whether each parameter that needs an argument gets one from a member that is written.
   */
  private static boolean takesOnlyMembers(Operation creator, ObjectContract contract) {
    List<Integer> taken =
        contract.members().stream()
            .filter(Member::isPubliclyReadable)
            .map(creator::parameterFor)
            .filter(index -> index >= 0)
            .toList();
    List<Operation.Parameter> parameters = creator.parameters();
    return !taken.isEmpty()
        && IntStream.range(0, parameters.size())
            .allMatch(i -> taken.contains(i) || parameters.get(i).isOptional());
  }

  private static boolean takesReadOnlyMember(Operation creator, ObjectContract contract) {
    return contract.members().stream()
        .anyMatch(
            member ->
                member.isPubliclyReadable()
                    && !member.isPubliclyWritable()
                    && creator.parameterFor(member) >= 0);
  }
}
