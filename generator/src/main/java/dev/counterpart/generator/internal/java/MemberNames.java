package dev.counterpart.generator.internal.java;

import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** Gives members and parameters their Java names. */
final class MemberNames {
  /** A record's component cannot be named as a method of Object, and the last two are ours. */
  private static final Set<String> RESERVED =
      Set.of(
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait",
          "knownTypes",
          "serialVersionUID");

  private MemberNames() {}

  /** Returns a legal name in camel case, which may still clash with another. */
  static String of(String clrName) {
    // The compiler's own fields are named as in <count>P.
    int end = clrName.indexOf('>');
    String bare = clrName.startsWith("<") && end > 1 ? clrName.substring(1, end) : clrName;
    String name = Words.camelCase(bare.startsWith("m_") ? bare.substring(2) : bare);
    return SourceVersion.isKeyword(name) || RESERVED.contains(name) ? name + "Value" : name;
  }

  /** Returns the members that a type's class declares: its own, less those that a base has. */
  static List<Member> declaredBy(TypeDef type, Model model) {
    return type.members().stream()
        .filter(member -> overridden(member, type, model) == null)
        .toList();
  }

  /** Returns the base's member that one overrides, if the model has it. */
  static @Nullable Member overridden(Member member, TypeDef owner, Model model) {
    return !member.is(Member.Trait.OVERRIDE)
        ? null
        : model.lineage(owner).stream()
            .skip(1)
            .flatMap(base -> base.members().stream())
            .filter(inherited -> inherited.name().equals(member.name()))
            .findFirst()
            .orElse(null);
  }

  /** Names the members of a type and its bases. No two names differ in case alone. */
  static IdentityHashMap<Member, String> inLineage(TypeDef type, Model model) {
    List<TypeDef> lineage = new ArrayList<>(model.lineage(type));
    Collections.reverse(lineage);
    IdentityHashMap<Member, String> names = new IdentityHashMap<>();
    Set<String> taken = new HashSet<>();
    for (TypeDef level : lineage) {
      // A member whose C# name follows from its Java name chooses first.
      List<Member> renamed = new ArrayList<>();
      for (Member member : declaredBy(level, model)) {
        String name = of(member.name());
        if (Words.capitalized(name).equals(member.name())) {
          names.put(member, Words.claim(name, taken));
        } else {
          renamed.add(member);
        }
      }
      renamed.forEach(member -> names.put(member, Words.claim(of(member.name()), taken)));
    }
    return names;
  }
}
