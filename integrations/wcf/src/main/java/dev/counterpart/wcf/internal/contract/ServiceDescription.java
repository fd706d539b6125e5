package dev.counterpart.wcf.internal.contract;

import dev.counterpart.annotations.service.OperationContract;
import dev.counterpart.annotations.service.ServiceContract;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.InvalidContractException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.namespace.QName;

/**
 * A service contract.
 *
 * @param operations one for each name, in the order of their names
 * @param byMethod also has the second method of an operation that has one with a future and one
 *     without
 */
public record ServiceDescription(
    QName name, List<ServiceOperation> operations, Map<Method, ServiceOperation> byMethod) {
  /**
   * Describes an interface.
   *
   * @throws InvalidContractException with the problems of all the operations
   */
  public static ServiceDescription of(Class<?> contract, DataContractSettings settings) {
    QName name = nameOf(contract);
    var importer = new OperationImporter(settings);
    Map<String, ServiceOperation> byName = new TreeMap<>();
    Map<Method, ServiceOperation> byMethod = new HashMap<>();
    Set<String> problems = new TreeSet<>();
    for (Method method : contract.getMethods()) {
      if (isOperation(method)) {
        try {
          ServiceOperation operation = importer.describe(method);
          byMethod.put(method, operation);
          byName.merge(operation.toString(), operation, ServiceDescription::blockingOf);
        } catch (InvalidContractException e) {
          problems.add(method.getName() + ": " + e.getMessage());
        }
      }
    }
    if (problems.isEmpty() && byName.isEmpty()) {
      problems.add("it has no method marked @OperationContract");
    }
    if (!problems.isEmpty()) {
      throw new InvalidContractException(
          contract.getName()
              + " cannot be a service contract:\n  "
              + String.join("\n  ", problems));
    }
    return new ServiceDescription(name, List.copyOf(byName.values()), Map.copyOf(byMethod));
  }

  static QName nameOf(Class<?> contract) {
    ServiceContract given = contract.getAnnotation(ServiceContract.class);
    if (given == null || !contract.isInterface()) {
      throw new InvalidContractException(
          contract.getName() + " is not an interface marked @ServiceContract");
    }
    return new QName(
        given.namespace(), given.name().isEmpty() ? contract.getSimpleName() : given.name());
  }

  /** Returns the names of the headers that any of the messages declares. */
  public Set<QName> headerNames() {
    return operations.stream()
        .map(ServiceOperation::signature)
        .flatMap(signature -> Stream.of(signature.request(), signature.reply()))
        .flatMap(message -> message.headers().stream())
        .map(Part::name)
        .collect(Collectors.toUnmodifiableSet());
  }

  private static boolean isOperation(Method method) {
    return !method.isSynthetic()
        && !Modifier.isStatic(method.getModifiers())
        && (!method.isDefault() || method.isAnnotationPresent(OperationContract.class));
  }

  private static ServiceOperation blockingOf(ServiceOperation one, ServiceOperation other) {
    if (one.returnsFuture() == other.returnsFuture()
        || !one.action().equals(other.action())
        || !Arrays.equals(one.method().getParameterTypes(), other.method().getParameterTypes())) {
      throw new InvalidContractException(
          "two operations are named " + one + "; give one another name in its @OperationContract");
    }
    return one.returnsFuture() ? other : one;
  }
}
