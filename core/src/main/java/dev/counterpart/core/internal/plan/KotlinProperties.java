package dev.counterpart.core.internal.plan;

import dev.counterpart.annotations.OnDeserialized;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a Kotlin object that was made without its constructor what Kotlin promises: default
 * arguments, and no null in a non-null property.
 */
final class KotlinProperties {
  private final Operation constructor;
  private final List<Operation.Parameter> parameters;
  private final List<Assembler.Slot> slots;

  /** By parameter, the slot of its property, or -1. */
  private final int[] slotOfParameter;

  private final List<Member> nonNull;

  private KotlinProperties(
      ObjectContract contract, Operation constructor, List<Assembler.Slot> slots) {
    this.constructor = constructor;
    this.parameters = constructor.parameters();
    this.slots = slots;
    this.slotOfParameter = new int[parameters.size()];
    Arrays.fill(slotOfParameter, -1);
    List<Member> checked = new ArrayList<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      Member member = slots.get(slot).member();
      int parameter = member == null || !member.canGet() ? -1 : constructor.parameterFor(member);
      if (parameter >= 0) {
        slotOfParameter[parameter] = slot;
      }
      if (member != null && member.canGet() && member.isNonNull()) {
        checked.add(member);
      }
    }
    // Such a callback runs later, and may be what gives them their values.
    boolean hasCallback =
        contract.methods().stream().anyMatch(method -> method.has(OnDeserialized.class));
    this.nonNull = hasCallback ? List.of() : checked;
  }

  /** Returns null for a class that has no primary constructor of Kotlin's. */
  static @Nullable KotlinProperties of(ObjectContract contract, List<Assembler.Slot> slots) {
    Operation constructor = contract.kotlinConstructor();
    return constructor == null ? null : new KotlinProperties(contract, constructor, slots);
  }

  void complete(Object instance, Draft draft) {
    applyDefaults(instance, draft);
    for (Member member : nonNull) {
      if (member.get(instance) == null) {
        throw Errors.expected(
            "a value for " + member + ", whose Kotlin type is not nullable", "none");
      }
    }
  }

  /** Only the constructor can compute a default, so it makes a second object to copy them from. */
  private void applyDefaults(Object instance, Draft draft) {
    @Nullable Object[] arguments = new Object[parameters.size()];
    List<Member> absent = new ArrayList<>();
    for (int i = 0; i < arguments.length; i++) {
      int slot = slotOfParameter[i];
      Member member = slot < 0 ? null : slots.get(slot).member();
      boolean isOptional = parameters.get(i).isOptional();
      if (member == null && !isOptional) {
        return;
      }
      arguments[i] = member == null ? Operation.ABSENT : member.get(instance);
      // A value that a callback gave stays.
      if (member != null
          && isOptional
          && !draft.has(slot)
          && Objects.equals(arguments[i], Defaults.ofAbsent(member.type()))) {
        arguments[i] = Operation.ABSENT;
        absent.add(member);
      }
    }
    if (!absent.isEmpty()) {
      Object defaults = constructor.create(arguments);
      absent.forEach(member -> member.set(instance, member.get(defaults)));
    }
  }
}
