package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds an annotation on one line. A property whose value is null or the default is left out. */
final class Mark {
  private final ClassName type;
  private final Map<String, CodeBlock> properties = new LinkedHashMap<>();

  Mark(ClassName type) {
    this.type = type;
  }

  static Mark own(String simpleName) {
    return new Mark(ClassName.get("dev.counterpart.annotations", simpleName));
  }

  static Mark xml(String simpleName) {
    return new Mark(ClassName.get("dev.counterpart.annotations.xml", simpleName));
  }

  static Mark jackson(String simpleName) {
    return new Mark(ClassName.get("com.fasterxml.jackson.annotation", simpleName));
  }

  Mark text(String name, @Nullable String value) {
    return value == null ? this : code(name, CodeBlock.of("$S", value));
  }

  /** Sets a name, unless it is empty or the one that the runtime would choose. */
  Mark name(String name, @Nullable String value, String byDefault) {
    return text(name, value == null || value.isEmpty() || value.equals(byDefault) ? null : value);
  }

  Mark flag(String name, boolean value, boolean byDefault) {
    return value == byDefault ? this : code(name, CodeBlock.of("$L", value));
  }

  Mark number(String name, long value, long byDefault) {
    return value == byDefault ? this : code(name, CodeBlock.of("$L", value));
  }

  /** Sets a constant of an enum that is nested in the annotation. */
  Mark constant(String name, String enumName, String constant) {
    return code(name, nestedConstant(enumName, constant));
  }

  CodeBlock nestedConstant(String enumName, String constant) {
    return CodeBlock.of("$T.$L", type.nestedClass(enumName), constant);
  }

  Mark array(String name, List<CodeBlock> values) {
    return code(
        name,
        values.size() == 1 ? values.get(0) : CodeBlock.of("{$L}", CodeBlock.join(values, ", ")));
  }

  Mark code(String name, @Nullable CodeBlock value) {
    if (value != null) {
      properties.put(name, value);
    }
    return this;
  }

  boolean isBare() {
    return properties.isEmpty();
  }

  /** Returns what stands between the parentheses. */
  CodeBlock arguments() {
    CodeBlock only = properties.size() == 1 ? properties.get("value") : null;
    return only != null
        ? only
        : properties.entrySet().stream()
            .map(property -> CodeBlock.of("$L = $L", property.getKey(), property.getValue()))
            .collect(CodeBlock.joining(", "));
  }

  /** JavaPoet gives several properties a line each, so they are passed to it as one. */
  AnnotationSpec build() {
    AnnotationSpec.Builder annotation = AnnotationSpec.builder(type);
    return (isBare() ? annotation : annotation.addMember("value", arguments())).build();
  }
}
