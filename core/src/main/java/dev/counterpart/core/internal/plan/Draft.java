package dev.counterpart.core.internal.plan;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.Member;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One object while its members are being read. */
public final class Draft {
  private final Assembler assembler;
  private final @Nullable Object instance;

  /** What is held while there is no instance to take them. */
  private final @Nullable Object @Nullable [] values;

  private final int filled;
  private long given;
  private @Nullable BitSet givenPast64;

  Draft(
      Assembler assembler,
      @Nullable Object instance,
      @Nullable Object @Nullable [] values,
      int filled) {
    this.assembler = assembler;
    this.instance = instance;
    this.values = values;
    this.filled = filled;
    for (int slot = 0; slot < filled; slot++) {
      mark(slot);
    }
  }

  /** Returns the object, or null while it awaits its constructor's arguments. */
  public @Nullable Object instance() {
    return instance;
  }

  /** Returns how many of the first slots a chain had filled when it gave this. */
  public int filled() {
    return filled;
  }

  /** Notes that the document has a member, and returns false if it had it before. */
  public boolean mark(int slot) {
    boolean first = !has(slot);
    if (slot < Long.SIZE) {
      given |= 1L << slot;
    } else {
      givenPast64 = givenPast64 == null ? new BitSet() : givenPast64;
      givenPast64.set(slot);
    }
    return first;
  }

  public boolean has(int slot) {
    return slot < Long.SIZE
        ? (given & 1L << slot) != 0
        : givenPast64 != null && givenPast64.get(slot);
  }

  /** Gives a marked slot its value. */
  public void set(int slot, @Nullable Object value) {
    Member member = assembler.slots[slot].member();
    if (values != null) {
      assembler.hold(values, slot, value);
    } else if (member != null) {
      member.set(Objects.requireNonNull(instance), value);
    }
  }

  /** Returns the object with all its members set, or throws if a required one is missing. */
  public Object build() {
    for (int index : assembler.watched) {
      Assembler.Slot slot = assembler.slots[index];
      if (!has(index) && slot.required()) {
        throw missing();
      }
      if (slot.omitsDefault() && slot.member() != null && mark(index)) {
        set(index, Defaults.ofTwin(slot.member().type()));
      }
    }
    return values != null
        ? assembler.create(values, this)
        : assembler.complete(Objects.requireNonNull(instance), this);
  }

  /** Builds the object, and tells it that reading is done. */
  public Object finish() {
    Object built = build();
    assembler.call(Callback.DESERIALIZED, built);
    return built;
  }

  private SerializationException missing() {
    List<String> names = new ArrayList<>();
    for (int index : assembler.watched) {
      if (!has(index) && assembler.slots[index].required()) {
        names.add(Errors.quote(assembler.slots[index].name()));
      }
    }
    return new SerializationException(
        assembler.contract
            + " lacks its required "
            + (names.size() == 1 ? "member " : "members ")
            + String.join(", ", names));
  }
}
