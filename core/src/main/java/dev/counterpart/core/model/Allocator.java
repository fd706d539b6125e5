package dev.counterpart.core.model;

import dev.counterpart.core.InvalidContractException;
import java.lang.reflect.Constructor;
import java.util.function.Supplier;

/** Makes objects without running a constructor, as .NET's data-contract serializers do. */
final class Allocator {
  private Allocator() {}

  /** ReflectionFactory is called by name, because javac warns of any mention of it. */
  static Supplier<Object> of(Class<?> type) {
    Constructor<?> bare;
    try {
      Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
      bare =
          (Constructor<?>)
              factory
                  .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                  .invoke(
                      factory.getMethod("getReflectionFactory").invoke(null),
                      type,
                      Object.class.getConstructor());
    } catch (ReflectiveOperationException e) {
      throw new InvalidContractException(
          "Creating "
              + type.getName()
              + " without a constructor needs the module jdk.unsupported; add it to the runtime image");
    }
    Object[] none = {};
    return () -> {
      try {
        return bare.newInstance(none);
      } catch (ReflectiveOperationException e) {
        throw Reflection.failure("creating " + type.getSimpleName(), e);
      }
    };
  }
}
