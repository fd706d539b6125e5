package dev.counterpart.generator.internal.java;

import dev.counterpart.generator.internal.model.AttributeNames;
import dev.counterpart.generator.internal.model.CollectionTypes;
import dev.counterpart.generator.internal.model.Member;
import dev.counterpart.generator.internal.model.TypeDef;

/** How a class shows a member, which decides the serializers that take it by default. */
enum Exposure {
  /** A public field. */
  FIELD,
  /** A getter and a setter. */
  PROPERTY,
  /** A getter alone: .NET writes the member in JSON, and its XML serializers pass over it. */
  READ_ONLY,
  /** No JavaBeans accessor, so that only an annotation makes it a member. */
  HIDDEN;

  static Exposure of(TypeDef owner, Member member) {
    if (!member.is(Member.Trait.PUBLIC) && !member.isExtensionData()) {
      return HIDDEN;
    }
    boolean isRead =
        member.is(Member.Trait.SETTABLE)
            || member.isExtensionData()
            || owner.is(TypeDef.Trait.CONSTRUCTOR_BOUND)
            || owner.has(AttributeNames.DATA_CONTRACT)
            || CollectionTypes.shapeOf(member.type()) != null
            || member.hasAnyIn(AttributeNames.XML);
    if (!isRead) {
      return READ_ONLY;
    }
    return member.is(Member.Trait.FIELD) ? FIELD : PROPERTY;
  }

  boolean isReadWrite() {
    return this == FIELD || this == PROPERTY;
  }
}
