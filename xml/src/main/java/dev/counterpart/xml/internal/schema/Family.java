package dev.counterpart.xml.internal.schema;

import dev.counterpart.xml.internal.mapping.Accessor;
import dev.counterpart.xml.internal.mapping.Content;
import dev.counterpart.xml.internal.mapping.MemberMapping;
import dev.counterpart.xml.internal.mapping.SimpleMapping;
import dev.counterpart.xml.internal.mapping.StructMapping;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A class with all that share its topmost base. XML Schema wants one kind of content in all of
 * them.
 */
final class Family {
  private final StructMapping top;

  /** A base's come before those of the types that extend it. */
  private final List<MemberMapping> members = new ArrayList<>();

  Family(StructMapping struct) {
    StructMapping highest = struct;
    for (StructMapping base = struct.base(); base != null; base = base.base()) {
      highest = base;
    }
    top = highest;
    gather(top);
  }

  boolean hasText() {
    return members.stream().anyMatch(member -> textOf(member) != null);
  }

  /** Returns the text if every type has that one value as all its content, or else null. */
  @Nullable Accessor onlyText() {
    if (members.stream().noneMatch(MemberMapping::hasElements)) {
      for (MemberMapping member : top.ownMembers()) {
        Accessor text = textOf(member);
        if (text != null && text.mapping() instanceof SimpleMapping && !member.isRepeated()) {
          return text;
        }
      }
    }
    return null;
  }

  /** Returns whether a wildcard comes last, after an element that is always there. */
  boolean leavesRoomFor(MemberMapping wildcard) {
    List<MemberMapping> particles = members.stream().filter(MemberMapping::hasElements).toList();
    int last = particles.size() - 1;
    // Among subtypes, any of the others may be the one just before it.
    int first = top.derived().isEmpty() ? Math.max(0, last - 1) : 0;
    return particles.get(last) == wildcard
        && particles.subList(first, last).stream().allMatch(Family::isAlwaysThere);
  }

  private static boolean isAlwaysThere(MemberMapping member) {
    Content content = Objects.requireNonNull(member.content());
    return !member.isRepeated()
        && !member.isOptional()
        && content.any() == null
        && (!member.mayBeNull() || content.elements().stream().allMatch(Accessor::nillable));
  }

  private static @Nullable Accessor textOf(MemberMapping member) {
    Content content = member.content();
    return content == null ? null : content.text();
  }

  private void gather(StructMapping struct) {
    members.addAll(struct.ownMembers());
    struct.derived().forEach(this::gather);
  }
}
