package dev.counterpart.core.model;

import dev.counterpart.core.InvalidContractException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** Method handles that fail as reflection does, for the model's hot paths. */
final class Handles {
  private Handles() {}

  /**
   * Returns a handle on an opened field, method or constructor, whose reference types are Object.
   */
  static MethodHandle of(AccessibleObject opened, boolean sets, Object culprit) {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      if (opened instanceof Field field) {
        MethodHandle access = sets ? lookup.unreflectSetter(field) : lookup.unreflectGetter(field);
        return access.asType(access.type().erase());
      }
      MethodHandle call =
          (opened instanceof Method method
                  ? lookup.unreflect(method)
                  : lookup.unreflectConstructor((Constructor<?>) opened))
              .asFixedArity();
      MethodType erased =
          sets ? call.type().erase().changeReturnType(void.class) : call.type().erase();
      MethodHandle failure =
          lookup
              .findStatic(
                  Reflection.class,
                  "failure",
                  MethodType.methodType(RuntimeException.class, Object.class, Throwable.class))
              .bindTo(culprit);
      return MethodHandles.catchException(
          call.asType(erased),
          Throwable.class,
          MethodHandles.filterReturnValue(
              failure, MethodHandles.throwException(erased.returnType(), RuntimeException.class)));
    } catch (ReflectiveOperationException e) {
      throw new InvalidContractException(culprit + " cannot be used: " + e.getMessage());
    }
  }

  /** Returns one of the model's own public methods, bound to its object. */
  static MethodHandle ofMethod(Object target, String name, MethodType type) {
    try {
      return MethodHandles.lookup()
          .findVirtual(target.getClass(), name, type)
          .asFixedArity()
          .bindTo(target);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  static MethodHandle ofCreator(Executable opened, Object culprit) {
    MethodHandle call = of(opened, false, culprit);
    try {
      MethodHandle made =
          MethodHandles.lookup()
              .findStatic(Reflection.class, "made", MethodType.genericMethodType(2));
      return MethodHandles.filterReturnValue(
          call.asType(call.type().changeReturnType(Object.class)), made.bindTo(culprit));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("made", e);
    }
  }
}
