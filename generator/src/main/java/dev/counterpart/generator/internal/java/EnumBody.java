package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.Constant;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Writes an enum's constants, with only the names and numbers that the runtime would not infer. */
final class EnumBody {
  private final Plan plan;
  private final TypeDef type;
  private final ContractAnnotations contracts;

  EnumBody(Plan plan, TypeDef type, ContractAnnotations contracts) {
    this.plan = plan;
    this.type = type;
    this.contracts = contracts;
  }

  void add(TypeSpec.Builder spec) {
    boolean isFlags = type.has(AttributeNames.FLAGS);
    if (isFlags) {
      spec.addAnnotation(Mark.own("Flags").build());
    }
    Set<String> taken = new HashSet<>();
    List<Constant> constants = type.constants();
    List<String> names =
        constants.stream()
            .map(each -> Words.claim(Words.constantCase(each.name()), taken))
            .toList();
    boolean isVerbatim =
        names.equals(constants.stream().map(Constant::name).toList())
            && !names.stream().allMatch(name -> impliedName(name).equals(name));
    if (isVerbatim) {
      spec.addAnnotation(Mark.own("VerbatimNames").build());
    }
    long next = 0;
    for (int i = 0; i < constants.size(); i++) {
      Constant constant = constants.get(i);
      List<Mark> marks = new ArrayList<>();
      if (!isVerbatim && !impliedName(names.get(i)).equals(constant.name())) {
        marks.add(Mark.own("ClrName").text("value", constant.name()));
      }
      long number = constant.number();
      if (number != (isFlags ? 1L << i : next)) {
        marks.add(
            Mark.own("EnumValue")
                .code("value", CodeBlock.of(number == (int) number ? "$L" : "$LL", number)));
      }
      next = number + 1;
      spec.addEnumConstant(names.get(i), declare(constant, marks));
    }
  }

  private TypeSpec declare(Constant constant, List<Mark> marks) {
    Warnings.Site site = plan.warnings().at(type, constant.name());
    contracts.ofConstant(constant).ifPresent(marks::add);
    new JsonAnnotations(plan, type, site).ofConstant(constant).ifPresent(marks::add);
    new XmlAnnotations(plan, type, site).ofConstant(constant).ifPresent(marks::add);
    UnreadAttributes.report(constant, site);
    TypeSpec.Builder spec = TypeSpec.anonymousClassBuilder("");
    marks.forEach(mark -> spec.addAnnotation(mark.build()));
    if (Javadoc.isDeprecated(constant)) {
      spec.addAnnotation(Deprecated.class);
    }
    return spec.addJavadoc(
            Javadoc.of(site.marked(constant.doc()), List.of(Javadoc.deprecation(constant))))
        .build();
  }

  /** Returns the C# name that the runtime gives to a constant: {@code IN_USE} is {@code InUse}. */
  private static String impliedName(String javaName) {
    var name = new StringBuilder();
    for (int i = 0; i < javaName.length(); i++) {
      char c = javaName.charAt(i);
      if (c != '_') {
        name.append(i == 0 || javaName.charAt(i - 1) == '_' ? c : Character.toLowerCase(c));
      }
    }
    return name.toString();
  }
}
