package dev.counterpart.core.internal.plan;

import dev.counterpart.core.internal.cache.Heat;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the members of a hot type for as long as they come in the expected order, through one
 * method handle that the JIT compiles with each step and accessor as a constant. The format's own
 * loop reads whatever is left, and all of a type that is not hot.
 *
 * @param <I> the state of one document
 */
public final class ReadChain<I> {
  private static final int ALL_CAME = -1;

  private final Assembler assembler;
  private final Supplier<List<? extends MemberReader<I>>> source;
  private final int count;
  private final Heat heat = new Heat();

  /** Takes the document and the target. A race only makes it twice. */
  private @Nullable MethodHandle compiled;

  /**
   * @param source gives a step for each of the assembler's first few slots, once the type is hot
   */
  public ReadChain(
      Assembler assembler, int count, Supplier<List<? extends MemberReader<I>>> source) {
    this.assembler = assembler;
    this.count = count;
    this.source = source;
  }

  /** Returns whether {@link #read} is to be used for an object that is nested so deeply. */
  public boolean isReady(int depth) {
    if (compiled == null && count > 0 && heat.isHot()) {
      List<? extends MemberReader<I>> steps = source.get();
      compiled =
          Chains.join(
              IntStream.range(0, count)
                  .mapToObj(index -> compile(steps.get(index), index))
                  .toList(),
              ReadChain::inSequence);
    }
    return compiled != null && depth <= Chains.DEEPEST;
  }

  /** Reads into one of the assembler's targets, and returns how many members came in order. */
  public int read(I in, Object target) {
    try {
      int missed = (int) Objects.requireNonNull(compiled).invokeExact((Object) in, target);
      return missed == ALL_CAME ? count : missed;
    } catch (Throwable thrown) {
      throw Chains.unchecked(thrown);
    }
  }

  /** Returns a handle that gives the member's index if it is not next. */
  private MethodHandle compile(MemberReader<I> step, int index) {
    MethodHandle store = assembler.storeHandle(index);
    Class<?> stored = store.type().parameterType(1);
    boolean bits = step.givesBits() && stored.isPrimitive();
    MethodHandle value =
        bits
            ? MethodHandles.filterReturnValue(
                Chains.bound(step, MemberReader.class, "readBits", long.class, Object.class),
                Chains.fromBits(stored))
            : Chains.bound(step, MemberReader.class, "read", Object.class, Object.class)
                .asType(MethodType.methodType(stored, Object.class));
    MethodHandle readAndStore =
        MethodHandles.permuteArguments(
            MethodHandles.filterArguments(store, 1, value),
            MethodType.methodType(void.class, Object.class, Object.class),
            1,
            0);
    MethodHandle came =
        MethodHandles.foldArguments(
            constant(ALL_CAME), Chains.inMember(readAndStore, assembler.slots[index].name()));
    return MethodHandles.guardWithTest(
        Chains.bound(step, MemberReader.class, "isNext", boolean.class, Object.class),
        came,
        constant(index));
  }

  private static MethodHandle inSequence(MethodHandle first, MethodHandle second) {
    MethodHandle missed =
        MethodHandles.dropArguments(
            MethodHandles.identity(int.class), 1, Object.class, Object.class);
    return MethodHandles.foldArguments(
        MethodHandles.guardWithTest(
            Chains.function(Chains.class, "isNegative", boolean.class, int.class),
            MethodHandles.dropArguments(second, 0, int.class),
            missed),
        first);
  }

  private static MethodHandle constant(int value) {
    return MethodHandles.dropArguments(
        MethodHandles.constant(int.class, value), 0, Object.class, Object.class);
  }
}
