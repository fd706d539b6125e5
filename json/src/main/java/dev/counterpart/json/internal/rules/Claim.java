package dev.counterpart.json.internal.rules;

import dev.counterpart.core.internal.plan.Assembler;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Member;
import dev.counterpart.json.internal.rules.MemberRules.Access;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What has one name in an object's JSON: a member, a creator's parameter, or both.
 *
 * @param access null for a parameter alone
 * @param parameter the parameter's index, or {@link Assembler#NO_PARAMETER}
 * @param annotations those of the member and of the parameter
 */
public record Claim(
    String name, @Nullable Access access, int parameter, List<Annotation> annotations)
    implements Annotated {
  /**
   * Returns whether this is neither written nor read, and only keeps its name from being unknown.
   */
  boolean isIdle() {
    return access == null
        ? parameter < 0
        : access.source() == null
            && !(access.read() && (access.target() != null || parameter >= 0));
  }

  /** Returns what has the name when a later claim has it too, or null if the two conflict. */
  public @Nullable Claim joinedWith(Claim later) {
    Access other = later.access;
    if (isIdle() || later.isIdle()) {
      return isIdle() ? later : this;
    } else if (access == null || other == null) {
      return null;
    } else if (access.member().javaName().equals(other.member().javaName())) {
      return later; // A subclass's member hides its base's.
    }
    if (isRenamedField(access) && isPlainAccessors(other)) {
      return later.takingOver(other, this, access);
    } else if (isRenamedField(other) && isPlainAccessors(access)) {
      return takingOver(access, later, other);
    }
    return isMarkedAccessor(other)
        ? later.takingOver(other, this, access)
        : isMarkedAccessor(access) ? takingOver(access, later, other) : null;
  }

  /** In Jackson, a method that is given a property's name serves its direction of that property. */
  private @Nullable Claim takingOver(Access own, Claim rival, Access theirs) {
    boolean overlaps =
        (own.source() != null && theirs.source() != null)
            || (own.target() != null && theirs.target() != null);
    if (overlaps && isMarkedAccessor(theirs)) {
      return null;
    }
    List<Annotation> all = new ArrayList<>(annotations);
    all.addAll(rival.annotations);
    var joined =
        new Access(
            theirs.member(),
            own.source() != null ? own.source() : theirs.source(),
            own.target() != null ? own.target() : theirs.target(),
            own.target() != null ? own.read() : theirs.read(),
            theirs.dataMember());
    return new Claim(name, joined, Math.max(parameter, rival.parameter), all);
  }

  /** Such a field is what the accessors with its new name stand for. */
  private static boolean isRenamedField(Access access) {
    Member member = access.member();
    return member.through(Member.Part.GETTER) == null
        && member.through(Member.Part.SETTER) == null
        && JacksonAccess.isMarked(member);
  }

  private static boolean isPlainAccessors(Access access) {
    return !access.member().hasField();
  }

  private static boolean isMarkedAccessor(Access access) {
    return !access.member().hasField() && JacksonAccess.isMarked(access.member());
  }

  @Override
  public String toString() {
    return access != null ? access.member().toString() : "parameter " + (parameter + 1);
  }
}
