package dev.counterpart.generator.internal.java;

import static dev.counterpart.generator.internal.java.ServiceMarks.mark;
import static dev.counterpart.generator.internal.model.ServiceAttributes.find;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.Operation;
import dev.counterpart.generator.internal.model.ServiceAttributes;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import dev.counterpart.generator.internal.model.Words;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the annotations, methods and exceptions of a WCF service contract. */
final class ServiceBody {
  private static final String DEFAULT_NAMESPACE = "http://tempuri.org/";

  /** A method may have one of these names of Object's methods as long as it has parameters. */
  private static final Set<String> OVERLOADABLE =
      Set.of("Clone", "Finalize", "Notify", "NotifyAll");

  private final Plan plan;
  private final TypeDef type;
  private final Attribute contract;

  ServiceBody(Plan plan, TypeDef type) {
    this.plan = plan;
    this.type = type;
    this.contract = requireNonNull(find(type, ServiceAttributes.SERVICE_CONTRACT));
  }

  void add(TypeSpec.Builder spec) {
    Warnings.Site site = plan.warnings().at(type);
    ClassName className = plan.names().of(type.name());
    String name = requireNonNullElse(contract.text("Name"), type.name().simpleName());
    String namespace = requireNonNullElse(contract.text("Namespace"), DEFAULT_NAMESPACE);
    spec.addAnnotation(
        mark("ServiceContract")
            .name("name", name, className.simpleName())
            .text("namespace", namespace.equals(DEFAULT_NAMESPACE) ? null : namespace)
            .build());
    if (contract.property("CallbackContract", TypeRef.class) != null) {
      site.warn("Its callback contract needs a duplex binding, which is not supported.");
    }
    Stream.concat(
            ServiceMarks.format(type, site),
            ServiceMarks.knownTypes(
                type, plan.types().in(type, site), site, spec, KnownTypeList.METHOD))
        .forEach(each -> spec.addAnnotation(each.build()));
    String actions =
        (namespace.isEmpty() ? "urn:" : namespace.replaceFirst("(?<!/)$", "/")) + name + "/";
    var faults = new FaultClasses(className);
    Set<String> taken = new HashSet<>();
    for (Operation operation : type.operations()) {
      if (isCallable(operation)) {
        var method = new ServiceMethod(plan, type, operation, declarationsFor(operation));
        spec.addMethod(
            method.write(Words.claim(javaNameOf(operation), taken), actions, faults, spec));
      }
    }
    faults.addTo(spec);
  }

  private boolean isCallable(Operation operation) {
    Attribute given = find(operation, ServiceAttributes.OPERATION_CONTRACT);
    if (given == null) {
      return false;
    }
    String problem = null;
    if (given.flag("AsyncPattern", false)) {
      if (otherFormsOf(operation).findAny().isPresent()) {
        return false;
      }
      problem =
          "has only a Begin and an End method. Declare it in C# with a Task, or with no future";
    } else if (operation.types().anyMatch(ServiceBody::isUntypedMessage)) {
      problem = "takes or returns an untyped Message. Declare it with a message contract";
    }
    if (problem != null) {
      plan.warnings()
          .at(type)
          .warn("The operation " + operation.name() + " is left out, since it " + problem + ".");
    }
    return problem == null;
  }

  private static boolean isUntypedMessage(TypeRef type) {
    return type.namedTypes()
        .anyMatch(
            each ->
                each.is(ServiceAttributes.WCF + "Channels.Message")
                    || each.is(ServiceAttributes.CORE_WCF + "Channels.Message"));
  }

  /**
   * Where an operation has several methods, .NET has its faults and known types on the plain one.
   */
  private Operation declarationsFor(Operation operation) {
    return otherFormsOf(operation)
        .filter(other -> !ServiceMethod.returnsTask(other))
        .findFirst()
        .orElse(operation);
  }

  private Stream<Operation> otherFormsOf(Operation operation) {
    String name = ServiceMethod.nameOf(operation);
    return type.operations().stream()
        .filter(
            other ->
                !other.name().equals(operation.name()) && ServiceMethod.nameOf(other).equals(name))
        .filter(
            other -> {
              Attribute given = find(other, ServiceAttributes.OPERATION_CONTRACT);
              return given != null && !given.flag("AsyncPattern", false);
            });
  }

  private static String javaNameOf(Operation operation) {
    return OVERLOADABLE.contains(operation.name()) && !operation.parameters().isEmpty()
        ? Words.camelCase(operation.name())
        : MemberNames.of(operation.name());
  }
}
