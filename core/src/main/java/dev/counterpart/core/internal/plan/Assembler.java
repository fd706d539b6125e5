package dev.counterpart.core.internal.plan;

import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.Member;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Builds objects of one type from members that arrive in any order. They go into a target: the
 * object itself, or an array that holds them until its constructor can be called.
 */
public final class Assembler {
  /** Stands for a slot that is no constructor's parameter. */
  public static final int NO_PARAMETER = -1;

  /** A method handle takes fewer arguments than a constructor may. */
  private static final int MOST_SPREAD = 100;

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
     * Returns the slot of a member of a type that only its {@link ObjectContract#memberCreator}
     * takes arguments for.
     */
    public static Slot of(
        String name, Member member, ObjectContract owner, boolean required, boolean omitsDefault) {
      Operation creator = owner.memberCreator();
      return new Slot(
          name,
          member,
          creator == null ? NO_PARAMETER : creator.parameterFor(member),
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
  private final boolean callsBack;

  /** By parameter, its type if null is not what it gets when it is absent. */
  private final @Nullable DataType[] defaulted;

  /**
   * By slot, its place in the array: the arguments come first. A value that goes nowhere has none.
   */
  private final int[] places;

  private final int placeCount;

  /** The parameters that have a default of their own. */
  private final BitSet optional = new BitSet();

  /** For a Kotlin class that is made without its constructor. */
  private final @Nullable KotlinProperties kotlin;

  private Assembler(
      ObjectContract contract,
      List<Slot> slots,
      @Nullable Supplier<Object> blank,
      @Nullable Operation creator,
      boolean callsBack) {
    this.contract = contract;
    this.slots = slots.toArray(new Slot[0]);
    this.blank = blank;
    this.creator = creator;
    // A type with no annotated method has no callback, and its chain can leave the calls out.
    this.callsBack = callsBack && !contract.methods().isEmpty();
    List<Operation.Parameter> parameters = creator == null ? List.of() : creator.parameters();
    defaulted = new DataType[parameters.size()];
    for (int i = 0; i < defaulted.length; i++) {
      defaulted[i] =
          Defaults.ofAbsent(parameters.get(i).type()) == null ? null : parameters.get(i).type();
    }
    for (int i = 0; i < defaulted.length; i++) {
      optional.set(i, parameters.get(i).isOptional());
    }
    kotlin = creator == null ? KotlinProperties.of(contract, slots) : null;
    places = new int[slots.size()];
    int[] found = new int[slots.size()];
    int foundCount = 0;
    int nextPlace = defaulted.length;
    for (int i = 0; i < places.length; i++) {
      Slot slot = slots.get(i);
      places[i] =
          slot.parameter != NO_PARAMETER || slot.member == null ? slot.parameter : nextPlace++;
      if (slot.required || slot.omitsDefault) {
        found[foundCount++] = i;
      }
    }
    placeCount = nextPlace;
    watched = Arrays.copyOf(found, foundCount);
  }

  /** For objects that are made without a constructor. */
  public static Assembler allocating(ObjectContract contract, List<Slot> slots) {
    List<Slot> set = new ArrayList<>();
    for (Slot slot : slots) {
      set.add(new Slot(slot.name, slot.member, NO_PARAMETER, slot.required, slot.omitsDefault));
    }
    return new Assembler(contract, set, contract.allocator(), null, true);
  }

  /** For objects that a constructor or a factory makes. */
  public static Assembler calling(Operation creator, ObjectContract contract, List<Slot> slots) {
    Object[] none = {};
    return creator.parameterCount() == 0
        ? new Assembler(contract, slots, () -> creator.create(none), null, true)
        : new Assembler(contract, slots, null, creator, true);
  }

  /** Returns an assembler for a format that runs no callbacks. */
  public Assembler withoutCallbacks() {
    return new Assembler(contract, List.of(slots), blank, creator, false);
  }

  /** Returns whether an object only exists once all its members have been read. */
  public boolean awaitsArguments() {
    return blank == null;
  }

  /** Starts a new object. */
  public Draft start() {
    return resume(newTarget(), 0);
  }

  /** Starts to set members of an object that exists. */
  public Draft start(Object existing) {
    call(Callback.DESERIALIZING, existing);
    return new Draft(this, existing, null, 0);
  }

  /** Starts a new object with no draft, which a chain does without while members come in order. */
  Object newTarget() {
    if (blank == null) {
      return new Object[placeCount];
    }
    Object instance = blank.get();
    call(Callback.DESERIALIZING, instance);
    return instance;
  }

  /** Goes on with a target whose first few slots have been filled. */
  Draft resume(Object target, int filled) {
    return blank == null
        ? new Draft(this, null, (Object[]) target, filled)
        : new Draft(this, target, null, filled);
  }

  /**
   * Returns the finished object of a target whose first slots, all the format's members, have been
   * filled.
   */
  Object finish(Object target, int filled) {
    if (needsDraft() || (blank == null && placeCount > defaulted.length)) {
      return resume(target, filled).finish();
    }
    Object built = blank == null ? create((Object[]) target) : target;
    call(Callback.DESERIALIZED, built);
    return built;
  }

  /** Returns whether finishing an object must know which members it was given. */
  private boolean needsDraft() {
    return kotlin != null || !optional.isEmpty();
  }

  /** Returns an object that needed no arguments, once its members have been set. */
  Object complete(Object instance, Draft draft) {
    if (kotlin != null) {
      kotlin.complete(instance, draft);
    }
    return instance;
  }

  void call(Callback moment, Object value) {
    if (callsBack) {
      contract.call(moment, value);
    }
  }

  void hold(@Nullable Object[] values, int slot, @Nullable Object value) {
    if (places[slot] != NO_PARAMETER) {
      values[places[slot]] = value;
    }
  }

  /** Calls the creator, and sets the members that it does not take. */
  Object create(@Nullable Object[] values, Draft draft) {
    if (!optional.isEmpty()) {
      markAbsent(values, draft);
    }
    Object made =
        create(placeCount == defaulted.length ? values : Arrays.copyOf(values, defaulted.length));
    for (int i = 0; i < slots.length; i++) {
      Member member = slots[i].member;
      if (member != null && slots[i].parameter == NO_PARAMETER && draft.has(i)) {
        try {
          member.set(made, values[places[i]]);
        } catch (RuntimeException e) {
          throw Fault.inMember(e, slots[i].name);
        }
      }
    }
    return made;
  }

  private void markAbsent(@Nullable Object[] values, Draft draft) {
    var absent = (BitSet) optional.clone();
    for (int i = 0; i < slots.length; i++) {
      if (slots[i].parameter != NO_PARAMETER && draft.has(i)) {
        absent.clear(slots[i].parameter);
      }
    }
    absent.stream().forEach(parameter -> values[parameter] = Operation.ABSENT);
  }

  private Object create(@Nullable Object[] arguments) {
    for (int i = 0; i < arguments.length; i++) {
      DataType type = defaulted[i];
      if (arguments[i] == null && type != null) {
        arguments[i] = Defaults.ofAbsent(type);
      }
    }
    Object made = Objects.requireNonNull(creator).create(arguments);
    call(Callback.DESERIALIZING, made);
    return made;
  }

  /** Returns a handle that takes a target and a slot's value. */
  MethodHandle storeHandle(int slot) {
    Member member = slots[slot].member;
    MethodType erased = MethodType.methodType(void.class, Object.class, Object.class);
    if (places[slot] == NO_PARAMETER) {
      return MethodHandles.empty(erased);
    }
    return blank == null || member == null
        ? MethodHandles.insertArguments(
                MethodHandles.arrayElementSetter(Object[].class), 1, places[slot])
            .asType(erased)
        : member.setterHandle();
  }

  /** Returns {@link #newTarget} as a handle, with a constructor that the JIT can see. */
  MethodHandle newTargetHandle() {
    if (blank == null) {
      return MethodHandles.insertArguments(
              MethodHandles.arrayConstructor(Object[].class), 0, placeCount)
          .asType(MethodType.genericMethodType(0));
    }
    return creator == null || callsBack
        ? Chains.bound(this, Assembler.class, "newTarget", Object.class)
        : creator.creatorHandle();
  }

  /** Returns {@link #finish} as a handle that takes the target. */
  MethodHandle finishHandle(int filled) {
    if (!callsBack && blank != null && kotlin == null) {
      return MethodHandles.identity(Object.class);
    }
    long arguments =
        Arrays.stream(slots, 0, filled).filter(slot -> slot.parameter != NO_PARAMETER).count();
    if (!callsBack && creator != null && arguments == placeCount && arguments <= MOST_SPREAD) {
      return creator
          .creatorHandle()
          .asType(MethodType.genericMethodType(placeCount))
          .asSpreader(Object[].class, placeCount)
          .asType(MethodType.genericMethodType(1));
    }
    return MethodHandles.insertArguments(
        Chains.bound(this, Assembler.class, "finish", Object.class, Object.class, int.class),
        1,
        filled);
  }
}
