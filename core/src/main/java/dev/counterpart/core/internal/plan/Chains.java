package dev.counterpart.core.internal.plan;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;

/** The method handles that the two chains are made of. It is loaded when the first type is hot. */
final class Chains {
  /** Before the JIT has compiled a chain, it takes many frames; deeper objects go without. */
  static final int DEEPEST = 24;

  private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

  private Chains() {}

  /** Returns a method, bound to its object. */
  static MethodHandle bound(
      Object step, Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
    try {
      return LOOKUP.findVirtual(owner, name, methodType(result, parameters)).bindTo(step);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  static MethodHandle function(
      Class<?> owner, String name, Class<?> result, Class<?>... parameters) {
    try {
      return LOOKUP.findStatic(owner, name, methodType(result, parameters));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Returns a handle from a primitive to its bits. */
  static MethodHandle toBits(Class<?> primitive) {
    return primitive == double.class
        ? function(Double.class, "doubleToRawLongBits", long.class, double.class)
        : MethodHandles.explicitCastArguments(
            MethodHandles.identity(long.class), methodType(long.class, primitive));
  }

  /** Returns a handle from bits to their primitive. */
  static MethodHandle fromBits(Class<?> primitive) {
    return primitive == double.class
        ? function(Double.class, "longBitsToDouble", double.class, long.class)
        : MethodHandles.explicitCastArguments(
            MethodHandles.identity(long.class), methodType(primitive, long.class));
  }

  /** Adds a member's name to the path of whatever a handle that returns nothing throws. */
  static MethodHandle inMember(MethodHandle work, String name) {
    return MethodHandles.catchException(
        work,
        RuntimeException.class,
        function(Chains.class, "fail", void.class, String.class, RuntimeException.class)
            .bindTo(name));
  }

  /** Joins handles in a balanced tree, which keeps the calls shallow. */
  static MethodHandle join(
      List<MethodHandle> parts, java.util.function.BinaryOperator<MethodHandle> inSequence) {
    int half = parts.size() / 2;
    return half == 0
        ? parts.get(0)
        : inSequence.apply(
            join(parts.subList(0, half), inSequence),
            join(parts.subList(half, parts.size()), inSequence));
  }

  /** A chain's accessors have turned every checked exception into ours. */
  static RuntimeException unchecked(Throwable thrown) {
    if (thrown instanceof Error error) {
      throw error;
    }
    return thrown instanceof RuntimeException failure ? failure : new IllegalStateException(thrown);
  }

  static void fail(String name, RuntimeException e) {
    throw Fault.inMember(e, name);
  }

  static boolean isNegative(int value) {
    return value < 0;
  }
}
