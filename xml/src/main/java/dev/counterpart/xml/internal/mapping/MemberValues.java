package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.datacontract.ModelErrors;
import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.internal.datacontract.NearMisses;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.internal.plan.HashGuard;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Member;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The members of one object while it is read. Each is known by its index in the mapping. */
final class MemberValues {
  private final MemberMapping[] members;
  private final HashGuard.Document document;
  private final Draft draft;

  /** The collections whose items are scattered among the content. */
  private Repetition.@Nullable Builder @Nullable [] collections;

  /** For each member with a choice identifier, the constant of each value so far. */
  private @Nullable Map<Integer, List<Object>> choices;

  /** What was found in a member's place: an error unless the member itself turns up. */
  private @Nullable NearMisses nearMisses;

  MemberValues(StructMapping struct, Draft draft, HashGuard.Document document) {
    this.members = struct.members;
    this.document = document;
    this.draft = draft;
  }

  boolean has(int index) {
    return draft.has(index);
  }

  /** Returns whether a member can take no more values. */
  boolean isFull(int index) {
    return has(index) && members[index].repetition == null;
  }

  /**
   * Takes a member's value, or one more of its items.
   *
   * @param source what the value was read as, or null for a wildcard
   */
  void accept(int index, @Nullable Accessor source, @Nullable Object value) {
    MemberMapping member = members[index];
    if (member.choice != null) {
      choices = choices == null ? new HashMap<>() : choices;
      choices
          .computeIfAbsent(index, key -> new ArrayList<>())
          .add(member.choice.constantOf(source));
    }
    if (member.repetition != null) {
      collection(index).add(source == null ? value : source.value().wrap(value));
    } else if (draft.mark(index)) {
      store(index, member.holder.wrap(value));
    } else {
      throw Errors.twice("member", member.step());
    }
  }

  /** Returns the items of a repeated member, which from now on counts as present. */
  Repetition.Builder collection(int index) {
    if (collections == null) {
      collections = new Repetition.Builder[members.length];
    }
    Repetition.Builder items = collections[index];
    if (items == null) {
      items = Objects.requireNonNull(members[index].repetition).start(document);
      collections[index] = items;
      draft.mark(index);
    }
    return items;
  }

  /** Notes something that was probably meant as a member. */
  void nearMiss(StructMapping.Target target, String kind, String found) {
    nearMiss(
        target.index(),
        members[target.index()].step(),
        () ->
            Errors.expected(
                kind + " " + Namespaces.describe(target.accessor().qualifiedName()), found));
  }

  /** Notes a name that the setting strict refuses. A near miss says more, and is reported first. */
  void unknown(Mapping owner, String name, String keeper) {
    nearMiss(NearMisses.NO_MEMBER, name, () -> ModelErrors.unknown(owner, name, keeper));
  }

  private void nearMiss(int index, String step, Supplier<SerializationException> error) {
    nearMisses = nearMisses == null ? new NearMisses() : nearMisses;
    nearMisses.add(index, () -> Fault.inMember(error.get(), step));
  }

  Object build() {
    if (nearMisses != null) {
      nearMisses.refuseAbsent(draft);
    }
    for (int i = 0; i < members.length; i++) {
      try {
        finish(i);
      } catch (RuntimeException e) {
        throw Fault.inMember(e, members[i].step());
      }
    }
    return draft.build();
  }

  private void finish(int index) {
    MemberMapping member = members[index];
    boolean present = has(index);
    Repetition.Builder items = collections == null ? null : collections[index];
    if (items != null) {
      store(index, member.holder.wrap(member.holder.fromHeld(items.build())));
    } else if (!present) {
      finishAbsent(index, member);
    }
    Member specified = member.specified;
    if (specified != null && (specified.canSet() || specified.isComponent())) {
      draft.mark(members.length + index);
      draft.set(members.length + index, present);
    }
    List<Object> constants = choices == null ? null : choices.get(index);
    if (constants != null) {
      draft.mark(2 * members.length + index);
      draft.set(
          2 * members.length + index,
          Objects.requireNonNull(member.choice).valueOf(constants, document));
    }
  }

  private void finishAbsent(int index, MemberMapping member) {

    Object value = member.getOnly ? null : meaningOfAbsence(member);
    // An empty Optional is written as nothing, and must come back as one.
    if (value != null || (member.isInOptional() && isUnset(member))) {
      draft.mark(index);
      draft.set(index, member.holder.wrap(value));
    }
  }

  /** Returns the value that is written as nothing, or null to leave the member as it is. */
  private @Nullable Object meaningOfAbsence(MemberMapping member) {
    if (member.defaultValue != null) {
      return member.freshDefault();
    } else if (member.emptyIfAbsent != null) {
      return isUnset(member) ? member.emptyIfAbsent.start(document).build() : null;
    }
    Accessor text =
        member.content == null || member.repetition != null ? null : member.content.text();
    return text != null && text.mapping() instanceof EnumMapping flags && flags.contract().isFlags()
        ? text.value().fromHeld(flags.fromXml(""))
        : null;
  }

  private boolean isUnset(MemberMapping member) {
    Object owner = draft.instance();
    return owner == null || member.member.get(owner) == null;
  }

  private void store(int index, @Nullable Object value) {
    if (!members[index].getOnly) {
      draft.set(index, value);
    } else if (value != null) {
      GetOnlyCollections.fill(
          members[index].member, Objects.requireNonNull(draft.instance()), value);
    }
  }
}
