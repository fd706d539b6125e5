package dev.counterpart.json.internal.rules;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.Member.Part;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.json.internal.rules.MemberRules.Access;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/** Which unannotated fields and accessors are properties, under {@code @JsonAutoDetect}. */
final class Visibility {
  private final JsonAutoDetect levels;

  private Visibility(JsonAutoDetect levels) {
    this.levels = levels;
  }

  /** Returns null for a type that does not have the annotation. */
  static @Nullable Visibility declaredBy(ObjectContract contract) {
    JsonAutoDetect levels = Annotations.inherited(contract, JsonAutoDetect.class);
    return levels == null ? null : new Visibility(levels);
  }

  boolean exposes(Member member) {
    return shows(member, Part.FIELD)
        || shows(member, Part.GETTER)
        || shows(member, Part.SETTER)
        || member.isComponent();
  }

  /**
   * As in databind, a getter that shows lets a hidden setter or field be set, where no other shows.
   */
  Access accessOf(Member member) {
    Member source = firstShown(member, Part.GETTER);
    Member target = firstShown(member, Part.SETTER);
    if (target == null && source != null) {
      target =
          member.through(Part.SETTER) != null
              ? member.through(Part.SETTER)
              : member.through(Part.FIELD);
    }
    return new Access(
        member, source, target != null && target.canSet() ? target : null, true, null);
  }

  private @Nullable Member firstShown(Member member, Part accessor) {
    if (shows(member, accessor)) {
      return member.through(accessor);
    }
    return shows(member, Part.FIELD) ? member.through(Part.FIELD) : null;
  }

  private boolean shows(Member member, Part part) {
    java.lang.reflect.Member found = member.declarationOf(part);
    if (found == null) {
      return false;
    }
    int modifiers = found.getModifiers();
    return switch (levelOf(found, part)) {
      case ANY -> true;
      case NON_PRIVATE -> !Modifier.isPrivate(modifiers);
      case PROTECTED_AND_PUBLIC -> Modifier.isProtected(modifiers) || Modifier.isPublic(modifiers);
      case PUBLIC_ONLY -> Modifier.isPublic(modifiers);
      case NONE -> false;
      case DEFAULT -> part == Part.SETTER || Modifier.isPublic(modifiers);
    };
  }

  private JsonAutoDetect.Visibility levelOf(java.lang.reflect.Member declaration, Part part) {
    return switch (part) {
      case FIELD -> levels.fieldVisibility();
      case SETTER -> levels.setterVisibility();
      case GETTER ->
          declaration.getName().startsWith("is")
              ? levels.isGetterVisibility()
              : levels.getterVisibility();
    };
  }
}
