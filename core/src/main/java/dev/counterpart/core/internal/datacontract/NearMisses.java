package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.text.Errors;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * The unknown members of one object that were probably meant as known ones. Each is an error unless
 * the known member itself turns up.
 */
public final class NearMisses {
  /** The index for a name that is an error in any case. It is reported if no other error is. */
  public static final int NO_MEMBER = Integer.MAX_VALUE;

  private final Map<Integer, Supplier<RuntimeException>> errors = new TreeMap<>();

  /** Notes what was found in the place of the member with an index. */
  public void add(int index, Supplier<RuntimeException> error) {
    errors.putIfAbsent(index, error);
  }

  /** Notes a name that differs from a member's only in case. */
  public void addCaseOnly(int index, DataField field, String found) {
    add(
        index,
        () ->
            Fault.inMember(
                Errors.expected(
                    "the member " + Errors.quote(field.plainName()),
                    ModelErrors.caseOnly(found, "@DataMember")),
                field.plainName()));
  }

  /** Throws for the first member that the finished draft lacks. */
  public void refuseAbsent(Draft draft) {
    errors.forEach(
        (index, error) -> {
          if (index == NO_MEMBER || !draft.has(index)) {
            throw error.get();
          }
        });
  }
}
