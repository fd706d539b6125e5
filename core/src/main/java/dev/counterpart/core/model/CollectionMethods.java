package dev.counterpart.core.model;

import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.AbstractCollection;
import java.util.AbstractList;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the methods by which a collection of an unknown class can be built. */
final class CollectionMethods {
  private static final List<String> FACTORY_NAMES =
      List.of("copyOf", "of", "from", "valueOf", "ofAll", "create");

  /** Their add and put always refuse. */
  private static final List<Class<?>> SKELETONS =
      List.of(AbstractCollection.class, AbstractList.class, AbstractMap.class);

  private CollectionMethods() {}

  /** Finds the put of a Map, or the add of a Collection, unless it is one that always refuses. */
  static @Nullable Method mutator(Class<?> raw) {
    boolean isMap = Map.class.isAssignableFrom(raw);
    for (Method method : raw.getMethods()) {
      int count = method.getParameterCount();
      // AbstractList adds through the indexed add, which a subclass may have.
      boolean fits =
          isMap ? count == 2 : count == 1 || (count == 2 && List.class.isAssignableFrom(raw));
      if (fits
          && method.getName().equals(isMap ? "put" : "add")
          && !SKELETONS.contains(method.getDeclaringClass())
          && !Modifier.isStatic(method.getModifiers())) {
        return method;
      }
    }
    return null;
  }

  /** Finds the add of a mere Iterable: of several, the one that is most nearly for its items. */
  static @Nullable Method adder(Class<?> raw, DataType item) {
    Method best = null;
    for (Class<?> owner : Reflection.lineage(raw)) {
      for (Method method :
          Reflection.isJdk(owner) ? owner.getMethods() : owner.getDeclaredMethods()) {
        if (method.getName().equals("add")
            && method.getParameterCount() == 1
            && (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0
            && taken(method).isAssignableFrom(item.boxedClass())
            && (best == null || !taken(method).isAssignableFrom(taken(best)))) {
          best = method;
        }
      }
    }
    return best;
  }

  /** Finds a static factory, or else a constructor, that takes a collection of the given class. */
  static @Nullable Executable copier(Class<?> raw, Class<?> source) {
    List<Executable> candidates = new ArrayList<>();
    for (String name : FACTORY_NAMES) {
      for (Method method : Reflection.isJdk(raw) ? raw.getMethods() : raw.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && Modifier.isStatic(method.getModifiers())
            && raw.isAssignableFrom(method.getReturnType())) {
          candidates.add(method);
        }
      }
    }
    if (!Modifier.isAbstract(raw.getModifiers())) {
      candidates.addAll(
          List.of(Reflection.isJdk(raw) ? raw.getConstructors() : raw.getDeclaredConstructors()));
    }
    for (Executable candidate : candidates) {
      Class<?> parameter =
          candidate.getParameterCount() == 1 ? candidate.getParameterTypes()[0] : Object.class;
      boolean takesItems =
          Iterable.class.isAssignableFrom(parameter) || Map.class.isAssignableFrom(parameter);
      if (takesItems && parameter.isAssignableFrom(source)) {
        return candidate;
      }
    }
    return null;
  }

  private static Class<?> taken(Method add) {
    return DataType.of(add.getParameterTypes()[0]).boxedClass();
  }
}
