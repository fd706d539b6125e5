package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonConstructor;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Chooses how JSON builds an object. */
public final class Creators {
  private static final String HOW_TO_NAME =
      "name each with @JsonPropertyName, list them in @ConstructorProperties, or compile with -parameters";

  /** With one of these, a member that has no setter is read another way, or is meant not to be. */
  private static final List<Class<? extends Annotation>> SETTLED_BY =
      List.of(
          DataMember.class,
          JsonObjectCreationHandling.class,
          IgnoreDataMember.class,
          JsonIgnore.class);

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
    Operation chosen = marked.isEmpty() ? contract.canonicalConstructor() : marked.get(0);
    if (chosen != null) {
      return checked(chosen);
    }
    return contract.isAbstract() ? new Choice(null, null) : chooseUnmarked(contract, settings);
  }

  /** Returns why a creator cannot be called, or null. */
  public static @Nullable String faultOf(Operation creator) {
    return creator.isCreator()
        ? creator.accessFault()
        : creator + " must be static to be a creator";
  }

  private static Choice chooseUnmarked(ObjectContract contract, Settings settings) {
    List<Operation> all = those(contract.constructors(), each -> !isDisabled(each));
    List<Operation> blank = those(all, each -> each.parameterCount() == 0);
    List<Operation> taking = those(all, each -> each.parameterCount() > 0);
    List<Operation> annotated =
        those(taking, each -> each.parameters().stream().allMatch(Creators::isMarked));
    List<Operation> listed =
        those(
            taking,
            each -> ForeignAnnotations.find(each, "java.beans.ConstructorProperties") != null);
    List<Operation> visible = those(taking, Operation::isPublic);
    // .NET prefers the constructor with no arguments; databind, one whose parameters have names.
    List<List<Operation>> preferences =
        settings.followsDatabind()
            ? List.of(annotated, listed, implied(taking, contract), blank, taking, visible)
            : List.of(
                annotated,
                those(visible, each -> isOnlyWayIn(each, contract, settings)),
                blank,
                listed,
                taking,
                visible);
    boolean mayAllocate =
        contract.has(DataContract.class) || settings.has(Settings.Flag.PRIVATE_FIELDS);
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

  private static List<Operation> those(List<Operation> constructors, Predicate<Operation> test) {
    List<Operation> chosen = new ArrayList<>(constructors);
    chosen.removeIf(test.negate());
    return chosen;
  }

  /** Returns whether a constructor takes only members, among them one that nothing else can set. */
  private static boolean isOnlyWayIn(
      Operation constructor, ObjectContract contract, Settings settings) {
    List<String> names = constructor.parameters().stream().map(Operation.Parameter::name).toList();
    List<Member> taken =
        contract.members().stream().filter(member -> names.contains(member.javaName())).toList();
    return taken.size() == names.size()
        && !settings.has(Settings.Flag.PRIVATE_FIELDS)
        && !settings.has(Settings.Flag.POPULATE)
        && taken.stream().anyMatch(Creators::isUnreadGetter);
  }

  private static boolean isUnreadGetter(Member member) {
    return member.isPubliclyReadable()
        && !member.isPubliclyWritable()
        && !ExplicitNames.optsIn(member)
        && SETTLED_BY.stream().noneMatch(member::has);
  }

  /** Returns the only constructor with parameters, if databind would use it unasked. */
  private static List<Operation> implied(List<Operation> taking, ObjectContract contract) {
    if (taking.size() != 1 || !taking.get(0).isPublic()) {
      return List.of();
    }
    List<Operation.Parameter> parameters = taking.get(0).parameters();
    boolean named =
        parameters.size() > 1
            ? parameters.get(0).name() != null
            : namesMember(parameters.get(0), contract);
    return named ? taking : List.of();
  }

  private static boolean namesMember(Operation.Parameter parameter, ObjectContract contract) {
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

  private static boolean isMarked(Operation.Parameter parameter) {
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
