package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.IgnoreDataMember;
import dev.counterpart.annotations.JsonObjectCreationHandling;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** A class's constructors, in the groups that dialects choose among. */
public final class Constructors {
  /** With one of these, a member that has no setter is read another way, or is meant not to be. */
  private static final List<Class<? extends Annotation>> SETTLED_BY =
      List.of(
          DataMember.class,
          JsonObjectCreationHandling.class,
          IgnoreDataMember.class,
          JsonIgnore.class);

  private final ObjectContract contract;
  private final Settings settings;
  private final List<Operation> all;

  Constructors(ObjectContract contract, Settings settings, List<Operation> all) {
    this.contract = contract;
    this.settings = settings;
    this.all = all;
  }

  public List<Operation> withoutParameters() {
    return those(all, each -> each.parameterCount() == 0);
  }

  public List<Operation> withParameters() {
    return those(all, each -> each.parameterCount() > 0);
  }

  public List<Operation> publicWithParameters() {
    return those(withParameters(), Operation::isPublic);
  }

  /** Returns those whose parameters all have annotations that name them. */
  public List<Operation> withAnnotatedParameters() {
    return those(withParameters(), each -> each.parameters().stream().allMatch(Creators::isMarked));
  }

  public List<Operation> withConstructorProperties() {
    return those(
        withParameters(),
        each -> ForeignAnnotations.find(each, "java.beans.ConstructorProperties") != null);
  }

  /** Returns the public ones that take only members, among them one that nothing else can set. */
  public List<Operation> neededForAMember() {
    return those(publicWithParameters(), this::isOnlyWayIn);
  }

  /** Returns whether a parameter has the name of a member that is written. */
  public boolean namesMember(Operation.Parameter parameter) {
    return Creators.namesMember(parameter, contract);
  }

  private boolean isOnlyWayIn(Operation constructor) {
    List<String> names = constructor.parameters().stream().map(Operation.Parameter::name).toList();
    List<Member> taken =
        contract.members().stream().filter(member -> names.contains(member.javaName())).toList();
    return taken.size() == names.size()
        && !settings.has(Settings.Flag.PRIVATE_FIELDS)
        && !settings.has(Settings.Flag.POPULATE)
        && taken.stream().anyMatch(Constructors::isUnreadGetter);
  }

  private static boolean isUnreadGetter(Member member) {
    return member.isPubliclyReadable()
        && !member.isPubliclyWritable()
        && !ExplicitNames.optsIn(member)
        && SETTLED_BY.stream().noneMatch(member::has);
  }

  private static List<Operation> those(List<Operation> constructors, Predicate<Operation> test) {
    List<Operation> chosen = new ArrayList<>(constructors);
    chosen.removeIf(test.negate());
    return chosen;
  }
}
