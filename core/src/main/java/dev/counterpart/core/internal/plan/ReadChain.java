package dev.counterpart.core.internal.plan;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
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
  private final Predicate<I> takesEnd;
  private final Heat heat = new Heat();

  /** Takes the document. A race only makes it twice. */
  private @Nullable MethodHandle compiled;

  /**
   * @param source gives a step for each of the assembler's first few slots, once the type is hot
   * @param takesEnd takes the object's end if it comes next, and otherwise nothing
   */
  public ReadChain(
      Assembler assembler,
      Supplier<List<? extends MemberReader<I>>> source,
      Predicate<I> takesEnd) {
    this.assembler = assembler;
    this.source = source;
    this.takesEnd = takesEnd;
  }

  /**
   * Reads an object that is nested so deeply. Returns it finished, or else a {@link Draft} for the
   * format's loop to go on with.
   */
  public Object read(I in, int depth) {
    MethodHandle chain = compiled;
    if (chain == null && heat.isHot()) {
      chain = compile();
      compiled = chain;
    }
    if (chain == null || depth > Chains.DEEPEST) {
      return assembler.start();
    }
    try {
      return (Object) chain.invokeExact((Object) in);
    } catch (Throwable thrown) {
      throw Chains.unchecked(thrown);
    }
  }

  private MethodHandle compile() {
    List<MethodHandle> links = new ArrayList<>();
    for (MemberReader<I> step : source.get()) {
      links.add(compile(step, links.size()));
    }
    int count = links.size();
    links.add(
        MethodHandles.guardWithTest(
            Chains.bound(takesEnd, Predicate.class, "test", boolean.class, Object.class),
            constant(ALL_CAME),
            constant(count)));
    // The next two take the first slot that was missed, the document and the target.
    MethodHandle finish =
        MethodHandles.dropArguments(assembler.finishHandle(count), 0, int.class, Object.class);
    MethodHandle resume =
        MethodHandles.permuteArguments(
            Chains.bound(assembler, Assembler.class, "resume", Draft.class, Object.class, int.class)
                .asType(MethodType.methodType(Object.class, Object.class, int.class)),
            finish.type(),
            2,
            0);
    MethodHandle fill =
        MethodHandles.foldArguments(
            MethodHandles.guardWithTest(allCame(), finish, resume),
            Chains.join(links, ReadChain::inSequence));
    return MethodHandles.collectArguments(fill, 1, assembler.newTargetHandle());
  }

  private static MethodHandle allCame() {
    return Chains.function(Chains.class, "isNegative", boolean.class, int.class);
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
            allCame(), MethodHandles.dropArguments(second, 0, int.class), missed),
        first);
  }

  private static MethodHandle constant(int value) {
    return MethodHandles.dropArguments(
        MethodHandles.constant(int.class, value), 0, Object.class, Object.class);
  }
}
