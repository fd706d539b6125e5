package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.plan.Indirection;
import dev.counterpart.core.model.Member;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One member of a {@link StructMapping}: an attribute, all unknown attributes, or some content. */
public final class MemberMapping {
  final Member member;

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

  @Nullable Object defaultValue;
  @Nullable String defaultText;
  boolean getOnly;
  int order = -1;

  MemberMapping(Member member) {
    this.member = member;
  }

  /** Returns the attribute, or null if this is content or takes all unknown attributes. */
  public @Nullable Accessor attribute() {
    return attribute;
  }

  /** Returns the elements and text, or null if this is an attribute or takes all unknown ones. */
  public @Nullable Content content() {
    return content;
  }

  public boolean isRepeated() {
    return repetition != null;
  }

  /** Returns whether a value can be left out even if it is not null. */
  public boolean isOptional() {
    return specified != null || defaultValue != null;
  }

  /** Returns the {@code @DefaultValue} as XML spells it, or null. */
  public @Nullable String defaultText() {
    return defaultText;
  }

  boolean takesAnyAttribute() {
    return attribute == null && content == null;
  }

  /** Returns the name by which a path shows the member. */
  String step() {
    return attribute != null
        ? attribute.name()
        : content != null && content.elements().size() == 1
            ? content.elements().get(0).name()
            : member.name();
  }

  /** Returns whether an unwrapped value is left out of the document. */
  boolean omits(Object owner, @Nullable Object value) {
    return (specified != null && !Boolean.TRUE.equals(specified.get(owner)))
        || (defaultValue != null && Objects.deepEquals(defaultValue, value));
  }
}
