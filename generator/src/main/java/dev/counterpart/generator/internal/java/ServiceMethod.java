package dev.counterpart.generator.internal.java;

import static dev.counterpart.generator.internal.java.ServiceMarks.mark;
import static dev.counterpart.generator.internal.model.ServiceAttributes.all;
import static dev.counterpart.generator.internal.model.ServiceAttributes.find;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.MessageParts;
import dev.counterpart.generator.internal.model.Model;
import dev.counterpart.generator.internal.model.Nullness;
import dev.counterpart.generator.internal.model.Operation;
import dev.counterpart.generator.internal.model.ServiceAttributes;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import dev.counterpart.generator.internal.model.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Writes one operation of a service contract. What the runtime would choose is left unsaid. */
final class ServiceMethod {
  private static final ClassName FUTURE = ClassName.get(CompletableFuture.class);

  private final Operation operation;
  private final Operation declarations;
  private final Warnings.Site site;
  private final JavaTypes.Use use;
  private final Model model;

  /**
   * @param declarations the method that has the operation's faults, known types and format
   */
  ServiceMethod(Plan plan, TypeDef service, Operation operation, Operation declarations) {
    this.operation = operation;
    this.declarations = declarations;
    this.site = plan.warnings().at(service, operation.name());
    this.use = plan.types().in(service, site);
    this.model = plan.model();
  }

  static boolean returnsTask(Operation operation) {
    return operation.result().type() instanceof TypeRef.Named task
        && task.name().toString().matches("System\\.Threading\\.Tasks\\.(Value)?Task");
  }

  /** Returns the name that messages give an operation. */
  static String nameOf(Operation operation) {
    Attribute given = find(operation, ServiceAttributes.OPERATION_CONTRACT);
    String name = operation.name();
    if (given != null && given.flag("AsyncPattern", false)) {
      name = name.replaceFirst("^Begin", "");
    }
    return requireNonNullElse(
        given == null ? null : given.text("Name"), withoutAsync(name, operation));
  }

  /**
   * @param actions what each of the contract's default actions starts with
   */
  MethodSpec write(
      String javaName, String actions, FaultClasses exceptions, TypeSpec.Builder service) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(javaName).addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT);
    String action = actions + nameOf(operation);
    method.addAnnotation(contractOf(javaName, action).build());
    addFaults(method, action, exceptions);
    Stream.concat(
            ServiceMarks.format(declarations, site),
            ServiceMarks.knownTypes(declarations, use, site, service, javaName + "KnownTypes"))
        .forEach(each -> method.addAnnotation(each.build()));
    String resultName = elementOf(operation.result());
    if (!resultName.isEmpty() && !resultName.equals(nameOf(operation) + "Result")) {
      method.addAnnotation(mark("MessageParameter").text("name", resultName).build());
    }
    List<CodeBlock> tags = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Operation.Parameter parameter : operation.parameters()) {
      String name = Words.claim(MemberNames.of(parameter.name()), taken);
      method.addParameter(parameterOf(parameter, name));
      tags.add(Javadoc.tag("@param " + name, parameter.doc()));
    }
    method.returns(resultType());
    tags.add(Javadoc.tag("@return", operation.result().doc()));
    tags.add(Javadoc.deprecation(operation));
    if (Javadoc.isDeprecated(operation)) {
      method.addAnnotation(Deprecated.class);
    }
    return method.addJavadoc(Javadoc.of(site.marked(operation.doc()), tags)).build();
  }

  private Mark contractOf(String javaName, String action) {
    Attribute given = requireNonNull(find(operation, ServiceAttributes.OPERATION_CONTRACT));
    if ("*".equals(given.text("Action"))) {
      site.warn(
          "The action \"*\" does not take every request here. Give the operation its own action.");
    }
    return mark("OperationContract")
        .name("name", nameOf(operation), withoutAsync(Words.capitalized(javaName), operation))
        .text("action", unlessDefault(given.text("Action"), action))
        .text("replyAction", unlessDefault(given.text("ReplyAction"), action + "Response"))
        .flag("isOneWay", given.flag("IsOneWay", false), false);
  }

  private void addFaults(MethodSpec.Builder method, String action, FaultClasses exceptions) {
    Set<ClassName> thrown = new LinkedHashSet<>();
    for (Attribute given : all(declarations, ServiceAttributes.FAULT_CONTRACT)) {
      TypeRef detail = given.argument(TypeRef.class);
      CodeBlock literal = detail == null ? null : use.literal(detail);
      if (detail == null || literal == null) {
        site.warn(
            "A fault whose detail has a generic type is not declared. It arrives as a FaultException"
                + " with its detail as XML.");
        continue;
      }
      TypeName java = use.argument(detail.with(Nullness.NOT_NULL));
      String name = given.text("Name");
      // The runtime would name the fault after the Java class, which need not be the .NET one's
      // name.
      String clrName = detail instanceof TypeRef.Named named ? named.name().simpleName() : null;
      boolean keepsName = java instanceof ClassName same && same.simpleName().equals(clrName);
      String implied =
          name != null ? action + name : clrName != null ? action + clrName + "Fault" : null;
      String stated = given.text("Action") != null ? given.text("Action") : implied;
      method.addAnnotation(
          mark("FaultContract")
              .code("value", literal)
              .text("name", name)
              .text("namespace", name == null ? null : given.text("Namespace"))
              .text(
                  "action",
                  (name != null || keepsName) && Objects.equals(stated, implied) ? null : stated)
              .build());
      thrown.add(exceptions.of(java));
    }
    method.addExceptions(thrown);
  }

  private ParameterSpec parameterOf(Operation.Parameter parameter, String name) {
    TypeRef type = MessageParts.plainType(parameter.type());
    TypeName java =
        switch (parameter.direction()) {
          case IN -> use.declared(type);
          case OUT ->
              ParameterizedTypeName.get(ClassName.get(FaultClasses.WCF, "Out"), use.argument(type));
          case REF ->
              ParameterizedTypeName.get(ClassName.get(FaultClasses.WCF, "Ref"), use.argument(type));
        };
    ParameterSpec.Builder spec = ParameterSpec.builder(java, name);
    TypeDef declared = model.find(type);
    if (declared == null || !ServiceAttributes.isMessage(declared)) {
      spec.addAnnotation(mark("MessageParameter").text("name", elementOf(parameter)).build());
    }
    return spec.build();
  }

  private String elementOf(Operation.Parameter parameter) {
    String xmlName = ServiceMarks.xmlNameOf(parameter, parameter.type(), site);
    Attribute given = find(parameter, ServiceAttributes.PARAMETER);
    return xmlName != null
        ? xmlName
        : requireNonNullElse(given == null ? null : given.text("Name"), parameter.name());
  }

  private TypeName resultType() {
    TypeRef result = operation.result().type();
    if (!returnsTask(operation)) {
      return result.is("System.Void")
          ? TypeName.VOID
          : use.declared(MessageParts.plainType(result));
    }
    List<TypeRef> value = ((TypeRef.Named) result).arguments();
    return ParameterizedTypeName.get(
        FUTURE,
        value.isEmpty() ? TypeName.VOID.box() : use.argument(MessageParts.plainType(value.get(0))));
  }

  private static String withoutAsync(String name, Operation operation) {
    return returnsTask(operation) ? name.replaceFirst("(?<=.)Async$", "") : name;
  }

  /** An asterisk means that the action is not checked. */
  private static @Nullable String unlessDefault(@Nullable String action, String byDefault) {
    return byDefault.equals(action) || "*".equals(action) ? null : action;
  }
}
