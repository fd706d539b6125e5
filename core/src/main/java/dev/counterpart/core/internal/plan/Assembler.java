package dev.counterpart.core.internal.plan;

import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Builds objects of one type from members that arrive in any order. */
public final class Assembler {
  /** Stands for a slot that is no constructor's parameter. */
  public static final int NO_PARAMETER = -1;

  /**
   * A place for one member of a document.
   *
   * @param name the name in the document
   * @param member what to set, unless the value goes to the constructor or nowhere
   * @param omitsDefault whether the writer leaves out the default, which absence must then mean
   */
  public record Slot(
      String name, @Nullable Member member, int parameter, boolean required, boolean omitsDefault) {
    /**
     * Returns the slot of a member of a type that only a record's constructor takes arguments for.
     */
    public static Slot of(
        String name, Member member, ObjectContract owner, boolean required, boolean omitsDefault) {
      // A record's components are its first members.
      return new Slot(
          name,
          member,
          member.isComponent() ? owner.members().indexOf(member) : NO_PARAMETER,
          required,
          omitsDefault);
    }
  }

  final ObjectContract contract;
  final Slot[] slots;

  /** The slots that need attention when they are absent. */
  final int[] watched;

  private final @Nullable Supplier<Object> blank;
  private final @Nullable Operation creator;
  private final DataType[] parameterTypes;
  private boolean callsBack = true;

  private Assembler(
      ObjectContract contract,
      List<Slot> slots,
      @Nullable Supplier<Object> blank,
      @Nullable Operation creator) {
    this.contract = contract;
    this.slots = slots.toArray(new Slot[0]);
    this.blank = blank;
    this.creator = creator;
    List<Operation.Parameter> parameters = creator == null ? List.of() : creator.parameters();
    parameterTypes = new DataType[parameters.size()];
    for (int i = 0; i < parameterTypes.length; i++) {
      parameterTypes[i] = parameters.get(i).type();
    }
    int[] found = new int[slots.size()];
    int count = 0;
    for (int i = 0; i < found.length; i++) {
      if (slots.get(i).required || slots.get(i).omitsDefault) {
        found[count++] = i;
      }
    }
    watched = Arrays.copyOf(found, count);
  }

  /** For objects that are made without a constructor. */
  public static Assembler allocating(ObjectContract contract, List<Slot> slots) {
    return new Assembler(contract, slots, contract.allocator(), null);
  }

  /** For objects that a constructor or a factory makes. */
  public static Assembler calling(Operation creator, ObjectContract contract, List<Slot> slots) {
    return creator.parameterCount() == 0
        ? new Assembler(contract, slots, creator::create, null)
        : new Assembler(contract, slots, null, creator);
  }

  /** Returns an assembler for a format that runs no callbacks. */
  public Assembler withoutCallbacks() {
    var quiet = new Assembler(contract, List.of(slots), blank, creator);
    quiet.callsBack = false;
    return quiet;
  }

  void call(Callback moment, Object value) {
    if (callsBack) {
      contract.call(moment, value);
    }
  }

  /** Returns whether an object only exists once all its members have been read. */
  public boolean awaitsArguments() {
    return blank == null;
  }

  /** Starts a new object. */
  public Draft start() {
    return new Draft(this, blank == null ? null : blank.get());
  }

  /** Starts to set members of an object that exists. */
  public Draft start(Object existing) {
    return new Draft(this, existing);
  }

  /** Calls the creator with the values that were read for the slots. */
  Object create(@Nullable Object[] values, Draft draft) {
    @Nullable Object[] arguments = new Object[parameterTypes.length];
    for (int i = 0; i < slots.length; i++) {
      if (slots[i].parameter != NO_PARAMETER) {
        arguments[slots[i].parameter] = values[i];
      }
    }
    for (int i = 0; i < arguments.length; i++) {
      if (arguments[i] == null) {
        arguments[i] = Defaults.ofAbsent(parameterTypes[i]);
      }
    }
    Object made = Objects.requireNonNull(creator).create(arguments);
    call(Callback.DESERIALIZING, made);
    for (int i = 0; i < slots.length; i++) {
      Member member = slots[i].member;
      if (member != null && slots[i].parameter == NO_PARAMETER && draft.has(i)) {
        try {
          member.set(made, values[i]);
        } catch (RuntimeException e) {
          throw Fault.inMember(e, slots[i].name);
        }
      }
    }
    return made;
  }
}
