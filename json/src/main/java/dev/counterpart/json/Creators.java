package dev.counterpart.json;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonConstructor;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses how JSON builds an object. */
final class Creators {
  private static final String HOW_TO_NAME =
      "name each with @JsonPropertyName, list them in @ConstructorProperties, or compile with -parameters";

  /**
   * The way to build an object.
   *
   * @param operation the constructor or factory, or null to run none
   * @param fault why objects cannot be read, or null
   */
  record Choice(@Nullable Operation operation, @Nullable String fault) {}

  private Creators() {}

  /** Returns the constructors and factories that are marked as the way to build a type. */
  static List<Operation> marked(ObjectContract contract) {
    List<Operation> marked = new ArrayList<>();
    for (List<Operation> candidates : List.of(contract.constructors(), contract.methods())) {
      for (Operation candidate : candidates) {
        JsonCreator jackson = candidate.annotation(JsonCreator.class);
        if (candidate.has(JsonConstructor.class)
            || (jackson != null && jackson.mode() != JsonCreator.Mode.DISABLED)) {
          marked.add(candidate);
        }
      }
    }
    return marked;
  }

  /** Returns whether a creator takes the whole JSON value, and not some of its properties. */
  static boolean delegates(Operation creator, ObjectContract contract) {
    JsonCreator jackson = creator.annotation(JsonCreator.class);
    if (jackson == null
        || jackson.mode() != JsonCreator.Mode.DEFAULT
        || creator.parameterCount() != 1) {
      return jackson != null && jackson.mode() == JsonCreator.Mode.DELEGATING;
    }
    Operation.Parameter only = creator.parameters().get(0);
    boolean namesMember = false;
    for (Member member : contract.members()) {
      namesMember |=
          member.javaName().equals(only.name())
              && (member.isPubliclyReadable() || ExplicitNames.optsIn(member));
    }
    boolean isNamed = ExplicitNames.nameOf(only) != null || only.has(JsonProperty.class);
    return !isNamed
        && (!namesMember
            || ValueTypes.valueOf(contract) != null
            || contract.type().rawClass().isEnum());
  }

  static Choice choose(ObjectContract contract, Settings settings) {
    List<Operation> marked = marked(contract);
    marked.removeIf(creator -> delegates(creator, contract));
    if (marked.size() > 1) {
      return new Choice(
          null, contract + " marks more than one constructor or factory as its creator; keep one");
    } else if (contract.isInner()) {
      return new Choice(
          null,
          contract
              + " is an inner class, which cannot be built without its outer object; make it static");
    }
    Operation chosen = marked.isEmpty() ? contract.canonicalConstructor() : marked.get(0);
    chosen = chosen != null ? chosen : contract.constructor();
    if (chosen != null) {
      return checked(chosen);
    }
    List<Operation> constructors = contract.constructors();
    if (constructors.size() > 1) {
      List<Operation> annotated =
          constructors.stream()
              .filter(c -> c.parameters().stream().allMatch(p -> ExplicitNames.nameOf(p) != null))
              .toList();
      constructors =
          annotated.size() == 1
              ? annotated
              : constructors.stream().filter(Operation::isPublic).toList();
    }
    boolean mayAllocate =
        contract.has(DataContract.class) || settings.has(Settings.Flag.PRIVATE_FIELDS);
    if (constructors.size() == 1
        && (!mayAllocate || takesOnlyMembers(constructors.get(0), contract))) {
      return checked(constructors.get(0));
    }
    return new Choice(
        null,
        mayAllocate
            ? null
            : contract
                + " has no constructor to use; give it one with no arguments, or mark one @JsonConstructor and for its parameters "
                + HOW_TO_NAME);
  }

  private static boolean takesOnlyMembers(Operation constructor, ObjectContract contract) {
    return constructor.parameters().stream()
        .allMatch(
            parameter ->
                ExplicitNames.nameOf(parameter) != null
                    || contract.members().stream()
                        .anyMatch(
                            member ->
                                member.javaName().equalsIgnoreCase(parameter.name())
                                    && !member.has(IgnoreDataMember.class)
                                    && !member.annotations().isEmpty()));
  }

  private static Choice checked(Operation creator) {
    if (!creator.isCreator()) {
      return new Choice(null, creator + " must be static to be a creator");
    }
    for (Operation.Parameter parameter : creator.parameters()) {
      if (parameter.name() == null
          && ExplicitNames.nameOf(parameter) == null
          && !parameter.has(JsonAnySetter.class)) {
        return new Choice(
            null,
            "the parameters of "
                + creator
                + " have no names; "
                + HOW_TO_NAME
                + " (or add a constructor with no arguments)");
      }
    }
    return new Choice(creator, creator.accessFault());
  }
}
