package dev.counterpart.core.internal.plan;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes an object's members in order: by a loop and reflection at first, and once the type is hot,
 * through one method handle that the JIT compiles with each accessor and step as a constant.
 *
 * @param <O> the state of one document
 */
public final class WriteChain<O> {
  private final List<MemberWriter<O>> steps;
  private final Heat heat = new Heat();

  /** Takes the document and the object. A race only makes it twice. */
  private @Nullable MethodHandle compiled;

  public WriteChain(List<? extends MemberWriter<O>> steps) {
    this.steps = List.copyOf(steps);
  }

  /** Writes all the members of an object that is nested so deeply. */
  public void write(O out, Object owner, int depth) {
    MethodHandle chain = compiled;
    if (chain == null) {
      chain = compileIfHot();
    }
    if (chain == null || depth > Chains.DEEPEST) {
      for (int i = 0; i < steps.size(); i++) {
        writeOne(i, out, owner);
      }
      return;
    }
    try {
      chain.invokeExact((Object) out, owner);
    } catch (Throwable thrown) {
      throw Chains.unchecked(thrown);
    }
  }

  /** Writes one member, for a format that puts other things between them. */
  public void writeOne(int index, O out, Object owner) {
    MemberWriter<O> step = steps.get(index);
    try {
      step.write(out, step.member().get(owner));
    } catch (RuntimeException e) {
      throw Fault.inMember(e, step.name());
    }
  }

  private @Nullable MethodHandle compileIfHot() {
    if (!steps.isEmpty() && heat.isHot()) {
      compiled =
          Chains.join(
              steps.stream().map(WriteChain::compile).toList(),
              (first, second) -> MethodHandles.foldArguments(second, first));
    }
    return compiled;
  }

  private static MethodHandle compile(MemberWriter<?> step) {
    MethodHandle getter = step.member().getterHandle();
    boolean bits =
        step.takesBits() && getter.type().returnType() == step.member().type().rawClass();
    MethodHandle value =
        bits
            ? MethodHandles.filterReturnValue(getter, Chains.toBits(getter.type().returnType()))
            : getter.asType(MethodType.genericMethodType(1));
    MethodHandle write =
        Chains.bound(
            step,
            MemberWriter.class,
            bits ? "writeBits" : "write",
            void.class,
            Object.class,
            value.type().returnType());
    return Chains.inMember(MethodHandles.filterArguments(write, 1, value), step.name());
  }
}
