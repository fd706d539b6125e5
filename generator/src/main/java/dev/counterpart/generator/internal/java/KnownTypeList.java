package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.counterpart.generator.internal.model.TypeRef;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Known types: those that a class literal can name, and a method that lists the others. */
final class KnownTypeList {
  static final String METHOD = "knownTypes";
  private static final ClassName TYPE_TOKEN = ClassName.get("dev.counterpart.core", "TypeToken");

  final List<CodeBlock> classes = new ArrayList<>();
  private final List<CodeBlock> tokens = new ArrayList<>();

  void add(TypeRef known, JavaTypes.Use use) {
    CodeBlock literal = use.literal(known);
    if (literal != null) {
      classes.add(literal);
    } else {
      tokens.add(CodeBlock.of("new $T<$T>() {}", TYPE_TOKEN, use.argument(known)));
    }
  }

  boolean needsMethod() {
    return !tokens.isEmpty();
  }

  MethodSpec method(String name, Modifier visibility) {
    TypeName anyToken =
        ParameterizedTypeName.get(TYPE_TOKEN, WildcardTypeName.subtypeOf(Object.class));
    return MethodSpec.methodBuilder(name)
        .addModifiers(visibility, Modifier.STATIC)
        .returns(ParameterizedTypeName.get(FrameworkTypes.LIST, anyToken))
        .addStatement("return $T.of(\n$L)", FrameworkTypes.LIST, CodeBlock.join(tokens, ",\n"))
        .build();
  }
}
