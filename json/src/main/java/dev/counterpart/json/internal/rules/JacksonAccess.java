package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonGetter;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonIgnoreType;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSetter;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.Member.Part;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import dev.counterpart.json.internal.rules.MemberRules.Access;
import org.jspecify.annotations.Nullable;

/** Jackson's rules for the directions of a member, which it takes part by part. */
final class JacksonAccess {
  private JacksonAccess() {}

  /** Returns whether one of Jackson's annotations makes this a property. */
  static boolean isMarked(Annotated part) {
    return part.has(JsonProperty.class) || part.has(JsonGetter.class) || part.has(JsonSetter.class);
  }

  static boolean isIgnoredType(DataType type) {
    Contract contract = Contract.of(type);
    JsonIgnoreType mark =
        contract instanceof ObjectContract object
            ? Annotations.inherited(object, JsonIgnoreType.class)
            : contract.annotation(JsonIgnoreType.class);
    return mark != null && mark.value();
  }

  /** Prefers an accessor to the field in each direction, whether or not their types agree. */
  static Access byParts(Access access) {
    Member member = access.member();
    Member source = access.source() == null ? null : first(member, Part.GETTER);
    Member target = first(member, Part.SETTER);
    return new Access(
        member,
        source,
        target != null && target.canSet() ? target : null,
        access.read(),
        access.dataMember());
  }

  /** Applies {@code @JsonIgnore}, and {@code @JsonProperty}'s access. */
  static Access restricted(Access access) {
    Member member = access.member();
    if (!isIgnored(member)) {
      return directed(access, member);
    }
    // An ignored part takes the others with it, unless one of those is marked as a property.
    boolean kept = false;
    for (Part part : Part.values()) {
      kept |= isMarked(member.annotationsOn(part)) && !isIgnored(member.annotationsOn(part));
    }
    Member source = kept ? unignored(member, Part.GETTER, access.source()) : null;
    Member target = kept ? unignored(member, Part.SETTER, access.target()) : null;
    return directed(
        new Access(member, source, target, target != null, access.dataMember()), member);
  }

  /** Returns whether {@code @JsonIgnore} leaves out every part of a member. */
  static boolean isWhollyIgnored(Member member) {
    return isIgnored(member) && !isMarked(member);
  }

  /** A marked parameter is one more part: it is read even if its getter is ignored. */
  static Access withParameter(Access access, Operation.Parameter parameter) {
    Member member = access.member();
    if (member.isComponent() || !isMarked(parameter)) {
      return access;
    }
    boolean read = access.read() || isIgnored(member);
    return directed(
        directed(
            new Access(member, access.source(), access.target(), read, access.dataMember()),
            member),
        parameter);
  }

  private static Access directed(Access access, Annotated marks) {
    boolean written = true;
    boolean read = access.read();
    for (JsonProperty mark : marks.annotations(JsonProperty.class)) {
      written &= mark.access() != JsonProperty.Access.WRITE_ONLY;
      read &= mark.access() != JsonProperty.Access.READ_ONLY;
    }
    return new Access(
        access.member(),
        written ? access.source() : null,
        access.target(),
        read,
        access.dataMember());
  }

  private static @Nullable Member first(Member member, Part accessor) {
    Member found = member.through(accessor);
    return found != null ? found : member.through(Part.FIELD);
  }

  /** Returns what is left to serve a direction once the ignored parts are gone. */
  private static @Nullable Member unignored(Member member, Part accessor, @Nullable Member usual) {
    if (member.through(accessor) != null && !isIgnored(member.annotationsOn(accessor))) {
      return usual;
    }
    Annotated field = member.annotationsOn(Part.FIELD);
    boolean inferred = accessor == Part.SETTER && member.through(accessor) == null;
    return !isIgnored(field) && (isMarked(field) || inferred) && !member.isComponent()
        ? member.through(Part.FIELD)
        : null;
  }

  private static boolean isIgnored(Annotated part) {
    JsonIgnore mark = part.annotation(JsonIgnore.class);
    return mark != null && mark.value();
  }
}
