package dev.counterpart.json.internal.rules;

import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.rules.MemberRules.Access;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;

/** Pairs a creator's parameters with members, and gives each pair, or lone one, its name. */
public final class ParameterBinding {
  /** The ways for a parameter to belong to a member, strongest first. */
  private enum Match {
    JAVA_NAME,
    JSON_NAME,
    LOOSE_NAME
  }

  private final List<Operation.Parameter> parameters;
  private final MemberRules rules;
  private final BitSet bound = new BitSet();

  /**
   * @param taken a parameter that is no property's, or {@link Assembler#NO_PARAMETER}
   */
  public ParameterBinding(List<Operation.Parameter> parameters, MemberRules rules, int taken) {
    this.parameters = parameters;
    this.rules = rules;
    if (taken >= 0) {
      bound.set(taken);
    }
  }

  /** Returns the members' claims in their order, and then those of the parameters that are left. */
  public List<Claim> claims(List<Access> members) {
    int[] paired = new int[members.size()];
    Arrays.fill(paired, Assembler.NO_PARAMETER);
    for (Match match : Match.values()) {
      for (int i = 0; i < paired.length; i++) {
        paired[i] = paired[i] >= 0 ? paired[i] : bind(members.get(i), match);
      }
    }
    List<Claim> claims = new ArrayList<>();
    for (int i = 0; i < paired.length; i++) {
      claims.add(claimOf(members.get(i), paired[i]));
    }
    for (int i = bound.nextClearBit(0); i < parameters.size(); i = bound.nextClearBit(i + 1)) {
      claims.add(new Claim(nameOf(parameters.get(i)), null, i, parameters.get(i).annotations()));
    }
    return claims;
  }

  private int bind(Access access, Match match) {
    for (int i = bound.nextClearBit(0); i < parameters.size(); i = bound.nextClearBit(i + 1)) {
      if (matches(access, parameters.get(i), match)) {
        bound.set(i);
        return i;
      }
    }
    return Assembler.NO_PARAMETER;
  }

  private boolean matches(Access access, Operation.Parameter parameter, Match match) {
    Member member = access.member();
    String given = ExplicitNames.nameOf(parameter);
    return switch (match) {
      case JAVA_NAME -> member.javaName().equals(parameter.name());
      case JSON_NAME -> nameOf(access).equals(nameOf(parameter));
      case LOOSE_NAME ->
          given == null
              ? member.javaName().equalsIgnoreCase(parameter.name())
                  || member.beanName().equals(parameter.name())
              : member.beanName().equals(given);
    };
  }

  private Claim claimOf(Access access, int index) {
    Member member = access.member();
    if (index < 0) {
      return new Claim(nameOf(access), access, index, member.annotations());
    }
    Operation.Parameter parameter = parameters.get(index);
    List<Annotation> annotations = new ArrayList<>(member.annotations());
    annotations.addAll(parameter.annotations());
    boolean renames =
        ExplicitNames.nameOf(member) == null && ExplicitNames.nameOf(parameter) != null;
    return new Claim(
        renames ? nameOf(parameter) : nameOf(access),
        JacksonAccess.withParameter(access, parameter),
        index,
        annotations);
  }

  private String nameOf(Access access) {
    String given = ExplicitNames.nameOf(access.member());
    return given != null ? rules.specifiedName(given) : rules.nameOf(access);
  }

  private String nameOf(Operation.Parameter parameter) {
    String given = ExplicitNames.nameOf(parameter);
    return given != null
        ? rules.specifiedName(given)
        : rules.nameOfParameter(Objects.requireNonNull(parameter.name()));
  }
}
