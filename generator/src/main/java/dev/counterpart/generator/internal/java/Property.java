package dev.counterpart.generator.internal.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeName;
import dev.counterpart.generator.internal.model.Doc;
import dev.counterpart.generator.internal.model.Member;
import java.util.List;

/** A member as Java declares it: a record's component, or a field with its accessors. */
record Property(
    Member member,
    String name,
    TypeName type,
    Exposure exposure,
    List<AnnotationSpec> annotations,
    Doc doc) {}
