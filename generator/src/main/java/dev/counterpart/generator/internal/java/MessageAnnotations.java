package dev.counterpart.generator.internal.java;

import static dev.counterpart.generator.internal.java.ServiceMarks.mark;
import static dev.counterpart.generator.internal.model.ServiceAttributes.find;
import static java.util.Objects.requireNonNullElse;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.counterpart.generator.internal.model.Attribute;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.ServiceAttributes;
import dev.counterpart.generator.internal.model.TypeDef;
import org.jspecify.annotations.Nullable;

/** Translates the attributes of a message contract and of its members. */
final class MessageAnnotations {
  private MessageAnnotations() {}

  static void annotate(TypeSpec.Builder spec, TypeDef type, ClassName name) {
    Attribute given = find(type, ServiceAttributes.MESSAGE_CONTRACT);
    if (given == null) {
      return;
    }
    Mark contract = mark("MessageContract");
    if (given.flag("IsWrapped", true)) {
      String wrapper = requireNonNullElse(given.text("WrapperName"), type.name().simpleName());
      contract
          .name("wrapperName", wrapper, name.simpleName())
          .text("wrapperNamespace", given.text("WrapperNamespace"));
    } else {
      contract.flag("isWrapped", false, true);
    }
    spec.addAnnotation(contract.build());
  }

  /** Returns the annotation of a header or a body member, or null for any other member. */
  static @Nullable Mark ofMember(Member member, Warnings.Site site) {
    Attribute header = find(member, ServiceAttributes.HEADER);
    Attribute given = header != null ? header : find(member, ServiceAttributes.BODY_MEMBER);
    if (find(member, "MessageHeaderArray") != null) {
      site.warn(
          "[MessageHeaderArray] is not supported, so these headers are neither read nor written.");
    }
    if (given == null) {
      return null;
    }
    String xmlName = ServiceMarks.xmlNameOf(member, member.type(), site);
    Mark part =
        mark(given.simpleName())
            .name("name", xmlName != null ? xmlName : given.text("Name"), member.name())
            .text("namespace", given.text("Namespace"));
    return header == null
        ? part.number("order", given.number("Order", -1), -1)
        : part.flag("mustUnderstand", given.flag("MustUnderstand", false), false)
            .name("actor", given.text("Actor"), "");
  }
}
