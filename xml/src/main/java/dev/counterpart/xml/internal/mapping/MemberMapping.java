package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.Operation;
import java.math.BigDecimal;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/**
 * One member of a {@link StructMapping}: an attribute, all unknown attributes, the namespace
 * declarations, or some content.
 */
public final class MemberMapping {
  final Member member;

  /** Whether the member is a collection that reading fills and does not set. */
  final boolean getOnly;

  /** From the member's type to its collection, or to the value of a choice. */
  Indirection holder = Indirection.none();

  @Nullable Accessor attribute;
  @Nullable Content content;

  /** Set where the member is a collection and each item is a value of the attribute or content. */
  @Nullable Repetition repetition;

  /** Set where the member is a collection that an absent element leaves empty, as in .NET. */
  @Nullable Repetition emptyIfAbsent;

  /** The boolean that says whether the member is in the document. */
  @Nullable Member specified;

  /** The method that says whether the member is written. */
  @Nullable Operation shouldSerialize;

  @Nullable ChoiceIdentifier choice;

  /** Whether the member holds the namespace declarations of its owner's element. */
  boolean holdsDeclarations;

  @Nullable Object defaultValue;
  int order = -1;

  MemberMapping(Member member, boolean getOnly) {
    this.member = member;
    this.getOnly = getOnly;
  }

  /** Returns the attribute, or null if this is content or takes all unknown attributes. */
  public @Nullable Accessor attribute() {
    return attribute;
  }

  /** Returns the elements and text, or null if this is an attribute or takes all unknown ones. */
  public @Nullable Content content() {
    return content;
  }

  public boolean hasElements() {
    return content != null && (!content.elements().isEmpty() || content.any() != null);
  }

  public boolean isRepeated() {
    return repetition != null;
  }

  /** Returns whether a value can be left out even if it is not null. */
  public boolean isOptional() {
    return specified != null || shouldSerialize != null || defaultValue != null;
  }

  /** Returns whether the member takes the attributes that no other does. */
  public boolean takesAnyAttribute() {
    return attribute == null && content == null && !holdsDeclarations;
  }

  /** Returns the member's name if it holds namespace declarations, and otherwise null. */
  public @Nullable String declarationsName() {
    return holdsDeclarations ? member.name() : null;
  }

  /** Returns whether writing the member depends on others. */
  boolean needsOwner() {
    return specified != null || shouldSerialize != null || choice != null;
  }

  /** Returns whether an empty element stands for the default. For text and flags it is a value. */
  boolean readsEmptyAsDefault() {
    Accessor only = defaultValue == null ? null : onlyAccessor();
    return only != null
        && only.value().end().isValueType()
        && !(only.mapping() instanceof EnumMapping flags && flags.contract().isFlags());
  }

  /** Returns whether the twin of the member can hold null. */
  public boolean mayBeNull() {
    return holder.isNullable()
        && !(holder.isNullableValue() && member.isNonNull() && !isInOptional());
  }

  /** Returns the {@code @DefaultValue} as text or a QName, or null. */
  public @Nullable Object defaultInXml() {
    Accessor only = onlyAccessor();
    if (defaultValue == null || only == null) {
      return null;
    }
    Object xml = only.toXml(defaultValue);
    return xml instanceof QName
        ? xml
        : Spelling.XML.format(only.simple().xmlKind(), xml, Limits.DEFAULT);
  }

  /** Returns whether the member's type is an Optional. */
  boolean isInOptional() {
    return holder.type().rawClass() != member.type().rawClass();
  }

  /** Returns the attribute or the element, unless there is a choice. */
  @Nullable Accessor onlyAccessor() {
    return content != null && content.elements().size() == 1
        ? content.elements().get(0)
        : attribute;
  }

  /** Returns the name by which a path shows the member. */
  String step() {
    Accessor only = onlyAccessor();
    return only != null ? only.name() : member.name();
  }

  /** Returns false if the member's boolean or method says that it is left out. */
  boolean isSpecified(Object owner) {
    try {
      return (shouldSerialize == null || Boolean.TRUE.equals(shouldSerialize.invoke(owner)))
          && (specified == null || Boolean.TRUE.equals(specified.get(owner)));
    } catch (RuntimeException e) {
      throw Fault.inMember(e, step());
    }
  }

  /** Returns whether an unwrapped value is left out as the default. As in .NET, 1.50 is 1.5. */
  boolean isDefault(@Nullable Object value) {
    if (value instanceof BigDecimal number && defaultValue instanceof BigDecimal usual) {
      return number.compareTo(usual) == 0;
    }
    return defaultValue != null && Objects.deepEquals(defaultValue, value);
  }

  /** Returns the default for one object, which may change it. */
  @Nullable Object freshDefault() {
    if (defaultValue instanceof byte[] bytes) {
      return bytes.clone();
    }
    Accessor only = onlyAccessor();
    return defaultValue == null || only == null
        ? null
        : only.value().fromHeld(only.simple().fromXml(only.toXml(defaultValue)));
  }
}
