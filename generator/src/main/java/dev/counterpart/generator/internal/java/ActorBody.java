package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.internal.model.Operation;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import dev.counterpart.generator.internal.model.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Writes the methods of a Dapr actor's interface. */
final class ActorBody {
  private static final String DAPR = "dev.counterpart.dapr";
  private static final ClassName FUTURE =
      ClassName.get("java.util.concurrent", "CompletableFuture");

  private final Plan plan;
  private final TypeDef type;

  ActorBody(Plan plan, TypeDef type) {
    this.plan = plan;
    this.type = type;
  }

  void add(TypeSpec.Builder spec) {
    spec.addAnnotation(
        new Mark(ClassName.get(DAPR, "ActorInterface"))
            .text("namespace", type.name().namespace())
            .text("name", type.name().simpleName())
            .build());
    Set<String> taken = new HashSet<>();
    for (Operation operation : type.operations()) {
      String name = operation.name().replaceFirst("(?<=.)Async$", "");
      spec.addMethod(method(operation, Words.claim(MemberNames.of(name), taken)));
    }
  }

  private MethodSpec method(Operation operation, String name) {
    Warnings.Site site = plan.warnings().at(type, operation.name());
    JavaTypes.Use use = plan.types().in(type, site);
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.ABSTRACT);
    if (!Words.capitalized(name).equals(operation.name())) {
      method.addAnnotation(remoteName(operation.name()));
    }
    List<CodeBlock> tags = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (Operation.Parameter parameter : operation.parameters()) {
      if (!parameter.type().is("System.Threading.CancellationToken")) {
        String javaName = Words.claim(MemberNames.of(parameter.name()), taken);
        method.addParameter(
            ParameterSpec.builder(use.declared(parameter.type()), javaName)
                .addAnnotation(remoteName(parameter.name()))
                .build());
        tags.add(Javadoc.tag("@param " + javaName, parameter.doc()));
      }
    }
    method.returns(ParameterizedTypeName.get(FUTURE, resultOf(operation, use, site)));
    tags.add(Javadoc.tag("@return", operation.result().doc()));
    tags.add(Javadoc.deprecation(operation));
    if (Javadoc.isDeprecated(operation)) {
      method.addAnnotation(Deprecated.class);
    }
    return method.addJavadoc(Javadoc.of(site.marked(operation.doc()), tags)).build();
  }

  private static TypeName resultOf(Operation operation, JavaTypes.Use use, Warnings.Site site) {
    if (operation.result().type() instanceof TypeRef.Named task
        && task.name().toString().equals("System.Threading.Tasks.Task")) {
      return task.arguments().isEmpty()
          ? TypeName.VOID.box()
          : use.argument(task.arguments().get(0));
    }
    site.warn("Dapr calls only methods that return a Task. Change this one's result in C#.");
    return TypeName.VOID.box();
  }

  private static AnnotationSpec remoteName(String name) {
    return new Mark(ClassName.get(DAPR, "RemoteName")).text("value", name).build();
  }
}
