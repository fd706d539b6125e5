package dev.counterpart.wcf.internal.contract;

import static java.util.Objects.requireNonNullElse;

import dev.counterpart.annotations.service.ServiceKnownType;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.TypeToken;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Collects the types that {@code @ServiceKnownType} declares. */
final class KnownTypes {
  private KnownTypes() {}

  /** Returns the annotations that apply to an operation: its contract's, and then its own. */
  static List<ServiceKnownType> declaredFor(Method operation) {
    return Stream.of(operation.getDeclaringClass(), operation)
        .flatMap(place -> Stream.of(place.getAnnotationsByType(ServiceKnownType.class)))
        .toList();
  }

  static DataContractSettings addTo(
      DataContractSettings settings, List<ServiceKnownType> declared, Class<?> contract) {
    DataContractSettings.Builder builder = settings.toBuilder();
    for (ServiceKnownType given : declared) {
      builder.knownTypes(given.value());
      if (!given.method().isEmpty()) {
        listedBy(contract, given.method()).forEach(builder::knownTypes);
      }
    }
    return builder.build();
  }

  private static List<TypeToken<?>> listedBy(Class<?> contract, String name) {
    String problem =
        "@ServiceKnownType needs a static method "
            + name
            + "() that returns an Iterable of Class or TypeToken objects";
    try {
      Method method = contract.getDeclaredMethod(name);
      if (!Modifier.isStatic(method.getModifiers())
          || !(Access.opened(method).invoke(null) instanceof Iterable<?> listed)) {
        throw new InvalidContractException(problem);
      }
      List<TypeToken<?>> types = new ArrayList<>();
      for (Object each : listed) {
        if (!(each instanceof Class<?> || each instanceof TypeToken<?>)) {
          throw new InvalidContractException(problem);
        }
        types.add(each instanceof Class<?> type ? TypeToken.of(type) : (TypeToken<?>) each);
      }
      return types;
    } catch (ReflectiveOperationException e) {
      throw new InvalidContractException(
          problem + ", but calling it gave " + requireNonNullElse(e.getCause(), e));
    }
  }
}
