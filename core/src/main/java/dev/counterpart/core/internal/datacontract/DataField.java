package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.GetOnlyCollections;
import dev.counterpart.core.model.Member;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One member of a {@link ClassShape}.
 *
 * @param name the element's name, encoded
 * @param plainName the same, not encoded
 * @param aliases other names that are read
 * @param isDefault the test for a value to leave out, or null to write all
 * @param getOnly whether this is a collection that reading fills and does not set
 * @param alwaysTyped whether the type is always stated, since a base's member has the same name
 * @param mayRepeat whether a subclass overrides it with a field of its own, for which the first
 *     release wrote the element twice
 */
public record DataField(
    String name,
    String plainName,
    String namespace,
    List<String> aliases,
    Member member,
    Site site,
    boolean required,
    @Nullable Predicate<@Nullable Object> isDefault,
    boolean getOnly,
    boolean alwaysTyped,
    boolean mayRepeat) {

  /** Returns whether a value is left out of the document. */
  public boolean omits(@Nullable Object value) {
    if (isDefault == null || !isDefault.test(value)) {
      return false;
    }
    if (required) {
      throw requiredButOmitted(member);
    }
    return true;
  }

  public static SerializationException requiredButOmitted(Member member) {
    return new SerializationException(
        member
            + " is required, but has its default value, which emitDefaultValue = false leaves out; set a value, or drop one of the two");
  }

  /** Stores a value that was read. */
  public void store(Draft draft, int slot, @Nullable Object value) {
    if (!getOnly) {
      draft.set(slot, value);
    } else if (value != null) {
      GetOnlyCollections.fill(member, Objects.requireNonNull(draft.instance()), value);
    }
  }
}
