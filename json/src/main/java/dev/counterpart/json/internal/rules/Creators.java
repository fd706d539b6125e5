package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonConstructor;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses how JSON builds an object. */
public final class Creators {
  private static final String HOW_TO_NAME =
      "name each with @JsonPropertyName, list them in @ConstructorProperties, or compile with -parameters";

  public static final String HOW_TO_CHOOSE =
      "mark a constructor @JsonConstructor, and for its parameters " + HOW_TO_NAME;

  /**
   * The way to build an object.
   *
   * @param operation the constructor or factory, or null to run none
   * @param fault why objects cannot be read, or null
   */
  public record Choice(@Nullable Operation operation, @Nullable String fault) {
    public List<Operation.Parameter> parameters() {
      return operation == null ? List.of() : operation.parameters();
    }
  }

  private Creators() {}

  /** Returns the constructors and factories that are marked as the way to build a type. */
  public static List<Operation> marked(ObjectContract contract) {
    List<Operation> marked = new ArrayList<>();
    for (List<Operation> candidates : List.of(contract.constructors(), contract.methods())) {
      for (Operation candidate : candidates) {
        if ((candidate.has(JsonConstructor.class) || candidate.has(JsonCreator.class))
            && !isDisabled(candidate)) {
          marked.add(candidate);
        }
      }
    }
    // Kotlin copies the mark to the constructor that it adds where all parameters have defaults.
    if (marked.size() > 1 && ForeignAnnotations.find(contract, "kotlin.Metadata") != null) {
      marked.removeIf(creator -> creator.parameterCount() == 0);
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
    return !isMarked(only)
        && (!namesMember(only, contract)
            || ValueMarks.valueOf(contract) != null
            || contract.type().rawClass().isEnum());
  }

  public static Choice choose(ObjectContract contract, Settings settings) {
    List<Operation> marked = marked(contract);
    marked.removeIf(creator -> delegates(creator, contract));
    if (marked.size() > 1) {
      return new Choice(
          null, contract + " marks more than one constructor or factory as its creator; keep one");
    } else if (contract.isInner()) {
      return new Choice(null, contract.constructorFault(null, "a constructor"));
    }
    Operation chosen =
        DatabindAnnotations.namesBuilder(contract)
            ? contract.builder()
            : marked.isEmpty() ? contract.canonicalConstructor() : marked.get(0);
    if (chosen != null) {
      return checked(chosen);
    }
    if (contract.isAbstract()) {
      return new Choice(null, null);
    }
    Choice usual = chooseUnmarked(contract, settings);
    Operation builder = setsNothing(usual, contract, settings) ? contract.builder() : null;
    return builder != null && builder.parameterCount() > 0 ? checked(builder) : usual;
  }

  /** Returns whether a choice would fail, or would give an object that nothing can be read into. */
  private static boolean setsNothing(Choice choice, ObjectContract contract, Settings settings) {
    if (choice.fault() != null) {
      return true;
    }
    return choice.operation() != null
        && choice.parameters().isEmpty()
        && !settings.conventions.readsThroughAnyPart()
        && !settings.has(Settings.Flag.PRIVATE_FIELDS)
        && contract.members().stream()
            .noneMatch(
                member ->
                    member.isPubliclyWritable()
                        || ExplicitNames.optsIn(member)
                        || member.has(DataMember.class));
  }

  /** Returns whether an abstract type says how its values are made. */
  public static boolean canCreateAbstract(ObjectContract contract) {
    return !marked(contract).isEmpty() || DatabindAnnotations.namesBuilder(contract);
  }

  /** Returns why a creator cannot be called, or null. */
  public static @Nullable String faultOf(Operation creator) {
    return creator.isCreator()
        ? creator.accessFault()
        : creator + " must be static to be a creator";
  }

  private static Choice chooseUnmarked(ObjectContract contract, Settings settings) {
    List<Operation> all = contract.constructors();
    all.removeIf(Creators::isDisabled);
    boolean mayAllocate =
        contract.has(DataContract.class) || settings.has(Settings.Flag.PRIVATE_FIELDS);
    // Where references are kept, a Kotlin object must exist before its members, which may refer to
    // it.
    if (mayAllocate
        && settings.has(Settings.Flag.PRESERVE_REFERENCES)
        && contract.kotlinConstructor() != null) {
      all.removeIf(each -> each.parameterCount() > 0);
    }
    List<List<Operation>> preferences =
        new ArrayList<>(
            settings.conventions.constructorPreferences(new Constructors(contract, settings, all)));
    preferences.add(
        mayAllocate ? List.of() : Stream.ofNullable(contract.kotlinConstructor()).toList());
    for (List<Operation> candidates : preferences) {
      if (candidates.size() == 1
          && (!mayAllocate || takesOnlyMembers(candidates.get(0), contract))) {
        return checked(candidates.get(0));
      }
    }
    return new Choice(
        null,
        mayAllocate
            ? null
            : contract
                + " has no constructor to use; give it one with no arguments, or mark one @JsonConstructor and for its parameters "
                + HOW_TO_NAME);
  }

  static boolean namesMember(Operation.Parameter parameter, ObjectContract contract) {
    for (Member member : contract.members()) {
      if (member.javaName().equals(parameter.name())
          && (member.isPubliclyReadable() || ExplicitNames.optsIn(member))) {
        return true;
      }
    }
    return false;
  }

  private static boolean isDisabled(Operation creator) {
    JsonCreator mark = creator.annotation(JsonCreator.class);
    JsonIgnore ignore = creator.annotation(JsonIgnore.class);
    return (mark != null && mark.mode() == JsonCreator.Mode.DISABLED)
        || (ignore != null && ignore.value());
  }

  static boolean isMarked(Operation.Parameter parameter) {
    return ExplicitNames.nameOf(parameter) != null
        || parameter.has(JsonProperty.class)
        || parameter.has(JsonAnySetter.class);
  }

  private static boolean takesOnlyMembers(Operation constructor, ObjectContract contract) {
    for (Operation.Parameter parameter : constructor.parameters()) {
      boolean known = isMarked(parameter);
      for (Member member : contract.members()) {
        known |=
            member.javaName().equalsIgnoreCase(parameter.name())
                && !member.has(IgnoreDataMember.class)
                && !member.annotations().isEmpty();
      }
      if (!known) {
        return false;
      }
    }
    return true;
  }

  private static Choice checked(Operation creator) {
    if (!creator.isCreator()) {
      return new Choice(null, faultOf(creator));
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
                + " (or add setters and a constructor with no arguments)");
      }
    }
    return new Choice(creator, faultOf(creator));
  }
}
