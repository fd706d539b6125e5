package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.internal.model.Words;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The exceptions of a service's declared faults: one class in its interface for each detail. */
final class FaultClasses {
  static final String WCF = "dev.counterpart.wcf";

  private final ClassName service;
  private final Map<TypeName, ClassName> byDetail = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();

  FaultClasses(ClassName service) {
    this.service = service;
    service.simpleNames().forEach(around -> Words.claim(around, taken));
  }

  ClassName of(TypeName detail) {
    return byDetail.computeIfAbsent(
        detail, key -> service.nestedClass(Words.claim(stemOf(detail) + "Exception", taken)));
  }

  void addTo(TypeSpec.Builder spec) {
    byDetail.forEach((detail, name) -> spec.addType(declare(name, detail)));
  }

  private static String stemOf(TypeName detail) {
    return detail instanceof ArrayTypeName array
        ? stemOf(array.componentType().box()) + "Array"
        : ((ClassName) detail).simpleName();
  }

  private static TypeSpec declare(ClassName name, TypeName detail) {
    return TypeSpec.classBuilder(name)
        .addJavadoc("The SOAP fault whose detail is {@code $T}.\n", detail)
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
        .superclass(ClassName.get(WCF, "FaultException"))
        .addField(
            FieldSpec.builder(
                    long.class,
                    "serialVersionUID",
                    Modifier.PRIVATE,
                    Modifier.STATIC,
                    Modifier.FINAL)
                .initializer("1")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Makes the fault for a service to throw.\n")
                .addModifiers(Modifier.PUBLIC)
                .addParameter(String.class, "reason")
                .addParameter(detail, "detail")
                .addStatement("super(reason, detail)")
                .build())
        .addMethod(
            MethodSpec.constructorBuilder()
                .addJavadoc("Makes the exception for a fault that has such a detail.\n")
                .addModifiers(Modifier.PUBLIC)
                .addParameter(ClassName.get(WCF, "MessageFault"), "fault")
                .addStatement("super(fault)")
                .build())
        .addMethod(
            MethodSpec.methodBuilder("detail")
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(detail)
                .addStatement(
                    "return $T.class.cast($T.requireNonNull(super.detail()))",
                    detail,
                    Objects.class)
                .build())
        .build();
  }
}
