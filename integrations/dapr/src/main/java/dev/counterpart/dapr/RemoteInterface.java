package dev.counterpart.dapr;

import dev.counterpart.core.InvalidContractException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Reads an actor interface's methods, inherited ones too. */
final class RemoteInterface {
  private RemoteInterface() {}

  /**
   * @throws InvalidContractException with the faults of all the methods
   */
  static Map<Method, RemoteMethod> methodsOf(Class<?> type, BodyFormat format) {
    ActorInterface owner = RemoteMethod.ownerOf(type);
    Map<Method, RemoteMethod> methods = new HashMap<>();
    Set<String> names = new HashSet<>();
    Set<String> faults = new TreeSet<>();
    for (Method method : type.getMethods()) {
      if (!Modifier.isAbstract(method.getModifiers()) || isFromObject(method)) {
        continue;
      }
      String place = method.getDeclaringClass().getSimpleName() + "." + method.getName() + ": ";
      String name = RemoteMethod.nameOf(method);
      if (!names.add(name)) {
        faults.add(
            place + name + " is overloaded, which .NET refuses; rename one with @RemoteName");
      }
      try {
        methods.put(method, new RemoteMethod(method, format));
      } catch (InvalidContractException e) {
        faults.add(place + e.getMessage());
      }
    }
    if (!faults.isEmpty()) {
      throw new InvalidContractException(
          type.getSimpleName()
              + " cannot be the twin of "
              + owner.name()
              + ":\n- "
              + String.join("\n- ", faults));
    }
    return Map.copyOf(methods);
  }

  /** Says what a module must do before we can call into one of its interfaces. */
  static InvalidContractException closed(Class<?> type) {
    return new InvalidContractException(
        type.getName()
            + " is in a closed package; add `opens "
            + type.getPackageName()
            + " to dev.counterpart.dapr;` to module "
            + type.getModule().getName());
  }

  private static boolean isFromObject(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            own ->
                own.getName().equals(method.getName())
                    && Arrays.equals(own.getParameterTypes(), method.getParameterTypes()));
  }
}
