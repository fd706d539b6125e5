package dev.counterpart.generator.internal.assembly;

import dev.counterpart.generator.internal.metadata.Column;
import dev.counterpart.generator.internal.metadata.Metadata;
import dev.counterpart.generator.internal.metadata.Row;

/** The flags of a field or a method (II.23.1.5 and II.23.1.10), whose low bits agree. */
record MemberFlags(int bits) {
  static MemberFlags ofField(Metadata metadata, Row field) {
    return new MemberFlags(metadata.number(field, Column.FIELD_FLAGS));
  }

  static MemberFlags ofMethod(Metadata metadata, Row method) {
    return new MemberFlags(metadata.number(method, Column.METHOD_FLAGS));
  }

  boolean isPublic() {
    return (bits & 0x7) == 0x6;
  }

  boolean isPrivate() {
    return (bits & 0x7) <= 0x1;
  }

  boolean isStatic() {
    return (bits & 0x10) != 0;
  }

  boolean isReadOnlyField() {
    return (bits & 0x20) != 0;
  }

  boolean isNotSerializedField() {
    return (bits & 0x80) != 0;
  }

  /** Returns whether a method is virtual and takes no new slot. */
  boolean isOverride() {
    return (bits & 0x140) == 0x40;
  }

  boolean isAbstractMethod() {
    return (bits & 0x400) != 0;
  }

  boolean isAccessor() {
    return (bits & 0x800) != 0;
  }
}
