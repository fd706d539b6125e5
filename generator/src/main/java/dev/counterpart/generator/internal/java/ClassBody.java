package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.TypeDef;
import dev.counterpart.generator.internal.model.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Writes a class's fields, constructor and accessors. */
final class ClassBody {
  private ClassBody() {}

  static void add(TypeSpec.Builder spec, TypeDef type, List<Property> properties) {
    addConstructor(spec, type);
    Set<String> names = properties.stream().map(Property::name).collect(Collectors.toSet());
    for (Property property : properties) {
      spec.addField(field(property, type));
      String name = property.name();
      String suffix = Words.capitalized(name);
      if (property.exposure() != Exposure.FIELD) {
        // The serializers take a JavaBeans accessor for a member, and pass over a plain name.
        spec.addMethod(
            getter(
                property,
                property.exposure() == Exposure.HIDDEN ? name : getterName(property, names)));
        spec.addMethod(
            setter(property, property.exposure() == Exposure.PROPERTY ? "set" + suffix : name));
      }
    }
  }

  static void addForCollection(TypeSpec.Builder spec, TypeDef type) {
    addConstructor(spec, type);
    spec.addField(
        FieldSpec.builder(
                TypeName.LONG,
                "serialVersionUID",
                Modifier.PRIVATE,
                Modifier.STATIC,
                Modifier.FINAL)
            .initializer("1")
            .build());
  }

  /** The compiler's lint wants an explicit constructor in a package that a module exports. */
  private static void addConstructor(TypeSpec.Builder spec, TypeDef type) {
    Modifier access = type.is(TypeDef.Trait.ABSTRACT) ? Modifier.PROTECTED : Modifier.PUBLIC;
    spec.addMethod(MethodSpec.constructorBuilder().addModifiers(access).build());
  }

  private static FieldSpec field(Property property, TypeDef owner) {
    Member member = property.member();
    FieldSpec.Builder field =
        FieldSpec.builder(property.type(), property.name()).addAnnotations(property.annotations());
    boolean isSerializable = owner.is(TypeDef.Trait.SERIALIZABLE);
    if (property.exposure() == Exposure.FIELD) {
      field.addModifiers(Modifier.PUBLIC).addJavadoc(documentation(property));
      if (Javadoc.isDeprecated(member)) {
        field.addAnnotation(Deprecated.class);
      }
    } else {
      boolean isInherited = isSerializable && member.is(Member.Trait.INHERITED_FIELD);
      field.addModifiers(isInherited ? Modifier.PROTECTED : Modifier.PRIVATE);
    }
    if (isSerializable && member.is(Member.Trait.NOT_SERIALIZED) && !member.isExtensionData()) {
      field.addModifiers(Modifier.TRANSIENT);
    }
    return field.build();
  }

  private static String getterName(Property property, Set<String> siblings) {
    String name = property.name();
    String question = "is" + Words.capitalized(name);
    if (!property.type().equals(TypeName.BOOLEAN) || siblings.contains(question)) {
      return "get" + Words.capitalized(name);
    }
    return name.matches("is\\p{Lu}.*") ? name : question;
  }

  private static MethodSpec getter(Property property, String name) {
    return accessor(property, name)
        .addJavadoc(documentation(property))
        .returns(property.type())
        .addStatement("return $N", property.name())
        .build();
  }

  private static MethodSpec setter(Property property, String name) {
    return accessor(property, name)
        .addParameter(property.type(), property.name())
        .addStatement("this.$1N = $1N", property.name())
        .build();
  }

  private static MethodSpec.Builder accessor(Property property, String name) {
    MethodSpec.Builder method = MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC);
    return Javadoc.isDeprecated(property.member())
        ? method.addAnnotation(Deprecated.class)
        : method;
  }

  private static CodeBlock documentation(Property property) {
    return Javadoc.of(property.doc(), List.of(Javadoc.deprecation(property.member())));
  }
}
