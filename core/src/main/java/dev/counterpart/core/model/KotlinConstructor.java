package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A Kotlin class's primary constructor, with its default arguments and its non-null types. */
final class KotlinConstructor implements Creation {
  private final Constructor<?> constructor;
  private final List<KotlinClass.Parameter> declared;
  private final List<Operation.Parameter> parameters = new ArrayList<>();

  /** The compiler's overload. After the arguments it takes a bit for each absent one, and null. */
  private final @Nullable Constructor<?> withDefaults;

  private KotlinConstructor(
      Constructor<?> constructor,
      List<KotlinClass.Parameter> declared,
      List<Operation.Parameter> plain) {
    this.constructor = constructor;
    this.declared = declared;
    this.withDefaults = overloadOf(constructor);
    for (int i = 0; i < declared.size(); i++) {
      Operation.Parameter parameter = plain.get(i);
      parameters.add(
          new Operation.Parameter(
              declared.get(i).name(),
              parameter.type(),
              parameter.annotations(),
              withDefaults != null && declared.get(i).hasDefault()));
    }
  }

  /**
   * Returns null for any other constructor, and for one with no parameters.
   *
   * @param plain the constructor as reflection sees it
   */
  static @Nullable KotlinConstructor of(Constructor<?> constructor, Operation plain) {
    KotlinClass kotlin =
        constructor.getParameterCount() == 0
            ? null
            : KotlinClass.of(constructor.getDeclaringClass());
    List<KotlinClass.Parameter> declared =
        kotlin == null ? null : kotlin.parametersIfPrimary(constructor);
    return declared == null
        ? null
        : new KotlinConstructor(constructor, declared, plain.parameters());
  }

  @Override
  public List<Operation.Parameter> parameters() {
    return parameters;
  }

  @Override
  public @Nullable String accessFault() {
    return withDefaults == null ? null : Reflection.open(withDefaults);
  }

  @Override
  public Object create(@Nullable Object[] arguments) throws ReflectiveOperationException {
    int count = declared.size();
    @Nullable Object[] all = Arrays.copyOf(arguments, count + maskCount(count) + 1);
    int[] masks = new int[maskCount(count)];
    boolean anyAbsent = false;
    for (int i = 0; i < count; i++) {
      if (all[i] == Operation.ABSENT) {
        anyAbsent = true;
        masks[i / Integer.SIZE] |= 1 << (i % Integer.SIZE);
        all[i] = Array.get(Array.newInstance(constructor.getParameterTypes()[i], 1), 0);
      } else if (all[i] == null && declared.get(i).isNonNull()) {
        throw new SerializationException(
            "expected a value for "
                + constructor.getDeclaringClass().getSimpleName()
                + "."
                + declared.get(i).name()
                + ", whose Kotlin type is not nullable, but found none");
      }
    }
    for (int i = 0; i < masks.length; i++) {
      all[count + i] = masks[i];
    }
    return anyAbsent
        ? Objects.requireNonNull(withDefaults).newInstance(all)
        : constructor.newInstance(arguments);
  }

  private static int maskCount(int parameterCount) {
    return (parameterCount + Integer.SIZE - 1) / Integer.SIZE;
  }

  private static @Nullable Constructor<?> overloadOf(Constructor<?> primary) {
    int count = primary.getParameterCount();
    for (Constructor<?> candidate : Reflection.constructors(primary.getDeclaringClass())) {
      Class<?>[] types = candidate.getParameterTypes();
      if (candidate.isSynthetic()
          && types.length == count + maskCount(count) + 1
          && types[count] == int.class
          && Arrays.equals(types, 0, count, primary.getParameterTypes(), 0, count)) {
        return candidate;
      }
    }
    return null;
  }
}
