package dev.counterpart.json.internal.rules;

import dev.counterpart.annotations.JsonConverter;
import dev.counterpart.annotations.SerializedAs;
import dev.counterpart.core.model.Annotated;
import dev.counterpart.core.model.Contract;
import dev.counterpart.core.model.CustomContract;
import dev.counterpart.core.model.DataType;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;

/** Finds the converters and surrogates that were given for a class by name. */
public final class CustomForms {
  private CustomForms() {}

  /** Returns whether a type has a converter or a surrogate, other than by a factory. */
  public static boolean has(DataType type, Settings settings) {
    Contract contract = settings.contractOf(type);
    return contract instanceof CustomContract
        || contract.has(JsonConverter.class)
        || settings.convertedClasses.contains(type.rawClass());
  }

  /**
   * Returns the type to write a value as when only its class is known. C# would know the variable's
   * type, so the custom form of an abstract supertype applies, and that of any supertype if the
   * class has no form of its own.
   */
  public static DataType writtenAs(DataType actual, Settings settings) {
    if (has(actual, settings)) {
      return actual;
    }
    boolean hasOwnForm = Contract.of(actual).faults().isEmpty();
    Queue<Class<?>> nearestFirst = new ArrayDeque<>(parentsOf(actual.rawClass()));
    for (Class<?> parent; (parent = nearestFirst.poll()) != null; ) {
      if (isNamed(parent, settings)
          && (!hasOwnForm || Modifier.isAbstract(parent.getModifiers()))) {
        return Objects.requireNonNull(actual.supertype(parent));
      }
      nearestFirst.addAll(parentsOf(parent));
    }
    return actual;
  }

  /** Leaves out our own stand-ins for the JDK's types, and makes no contract to find that out. */
  private static boolean isNamed(Class<?> type, Settings settings) {
    Annotated declaration = () -> settings.mixIns.annotationsOf(type);
    return declaration.has(JsonConverter.class)
        || declaration.has(SerializedAs.class)
        || settings.convertedClasses.contains(type)
        || (!settings.surrogates.isEmpty() && hasGivenSurrogate(DataType.of(type), settings));
  }

  @SuppressWarnings("ReferenceEquality") // With no surrogate, both are the one cached contract.
  private static boolean hasGivenSurrogate(DataType type, Settings settings) {
    return Contract.of(type, settings.surrogates) instanceof CustomContract custom
        && custom != Contract.of(type);
  }

  private static List<Class<?>> parentsOf(Class<?> type) {
    List<Class<?>> parents = new ArrayList<>(List.of(type.getInterfaces()));
    if (type.getSuperclass() != null && type.getSuperclass() != Object.class) {
      parents.add(0, type.getSuperclass());
    }
    return parents;
  }
}
