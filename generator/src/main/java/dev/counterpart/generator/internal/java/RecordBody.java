package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeSpec;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes a record's components. */
final class RecordBody {
  private RecordBody() {}

  /** Returns the components' tags for the record's Javadoc. */
  static List<CodeBlock> add(TypeSpec.Builder record, List<Property> properties) {
    MethodSpec.Builder components = MethodSpec.constructorBuilder();
    List<CodeBlock> tags = new ArrayList<>();
    for (Property property : properties) {
      components.addParameter(
          ParameterSpec.builder(property.type(), property.name())
              .addAnnotations(property.annotations())
              .build());
      tags.add(Javadoc.tag("@param " + property.name(), property.doc()));
      if (Javadoc.isDeprecated(property.member())) {
        // A component has no Javadoc of its own in which to give the reason.
        record.addMethod(
            MethodSpec.methodBuilder(property.name())
                .addJavadoc(Javadoc.deprecation(property.member()))
                .addAnnotation(Deprecated.class)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(property.type())
                .addStatement("return $N", property.name())
                .build());
      }
    }
    record.recordConstructor(components.build());
    return tags;
  }
}
