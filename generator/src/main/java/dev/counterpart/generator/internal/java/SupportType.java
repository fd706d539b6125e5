package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import dev.counterpart.generator.internal.model.ClrTypeName;
import dev.counterpart.generator.internal.model.Origin;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.TypeRef;
import dev.counterpart.generator.internal.model.Words;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** A declaration that is generated for one of the framework's types, since Java has none for it. */
record SupportType(ClassName name, TypeSpec.Builder declaration, Origin origin) {
  /** An eighth argument holds the rest of a longer tuple. */
  private static final int MAX_TUPLE_SIZE = 7;

  /** Abstract classes that appear in models, though .NET serializes no value of them but null. */
  private static final Set<String> WITHOUT_DATA =
      Set.of(
          "System.IO.Stream",
          "System.IO.TextReader",
          "System.IO.TextWriter",
          "System.Type",
          "System.Delegate");

  static boolean isTuple(TypeRef.Named type) {
    int size = type.arguments().size();
    return size <= MAX_TUPLE_SIZE
        && (type.is("System.Tuple`" + size) || type.is("System.ValueTuple`" + size));
  }

  static boolean holdsNoData(TypeRef.Named type) {
    return WITHOUT_DATA.contains(type.name().fullName());
  }

  static SupportType of(TypeRef.Named type, TypeDef user, ClassNames names) {
    String simpleName = type.name().simpleName();
    int size = type.arguments().size();
    ClassName name = names.beside(user.name(), size == 0 ? simpleName : simpleName + size);
    TypeSpec.Builder declaration =
        isTuple(type) ? tuple(name, simpleName, size) : placeholder(name, type.name());
    return new SupportType(name, declaration.addModifiers(Modifier.PUBLIC), user.origin());
  }

  private static TypeSpec.Builder tuple(ClassName name, String kind, int size) {
    TypeSpec.Builder record =
        TypeSpec.recordBuilder(name)
            .addJavadoc("The twin of .NET's {@code $L} with $L type arguments.\n", kind, size)
            .addAnnotation(FrameworkTypes.kind(Words.constantCase(kind)));
    MethodSpec.Builder components = MethodSpec.constructorBuilder();
    for (int i = 1; i <= size; i++) {
      TypeVariableName item = JavaTypes.variable("T" + i, true);
      record.addTypeVariable(item);
      components.addParameter(item, "item" + i);
    }
    return record.recordConstructor(components.build());
  }

  /** A data contract declares the namespace of a member's type even where the member is null. */
  private static TypeSpec.Builder placeholder(ClassName name, ClrTypeName type) {
    return TypeSpec.interfaceBuilder(name)
        .addJavadoc("Takes the place of .NET's {@code $L}, which is null in documents.\n", type)
        .addAnnotation(
            Mark.own("DataContract")
                .name("name", type.simpleName(), name.simpleName())
                .text("namespace", Packages.DEFAULT_CONTRACTS + type.namespace())
                .build());
  }
}
