package dev.counterpart.core.model;

import dev.counterpart.annotations.KnownType;
import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.TypeToken;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads what a type says about the types that may stand for it, or in its members. */
final class KnownTypes {
  private KnownTypes() {}

  static List<DataType> declaredBy(ObjectContract contract) {
    DataType owner = contract.type();
    List<DataType> known = new ArrayList<>();
    for (KnownType annotation : contract.annotations(KnownType.class)) {
      for (Class<?> named : annotation.value()) {
        known.add(owner.subtype(named));
      }
      if (!annotation.method().isEmpty()) {
        for (Object named : call(owner, annotation.method())) {
          known.add(typeOf(named, owner, annotation.method()));
        }
      }
    }
    Class<?> raw = owner.rawClass();
    if (raw.isSealed() && !raw.isEnum() && !Reflection.isJdk(raw)) {
      for (Class<?> permitted : raw.getPermittedSubclasses()) {
        known.add(owner.subtype(permitted));
      }
    }
    return known;
  }

  private static Iterable<?> call(DataType owner, String name) {
    Method method;
    try {
      method = owner.rawClass().getDeclaredMethod(name);
    } catch (NoSuchMethodException e) {
      throw unusable(owner, name);
    }
    var operation = new Operation(method, owner);
    if (operation.accessFault() != null) {
      throw new InvalidContractException(operation.accessFault());
    }
    Object result = operation.isCreator() ? operation.invoke(null) : null;
    if (result instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (result instanceof Iterable<?> types) {
      return types;
    }
    throw unusable(owner, name);
  }

  private static DataType typeOf(@Nullable Object named, DataType owner, String method) {
    if (named instanceof Class<?> type) {
      return owner.subtype(type);
    } else if (named instanceof Type type) {
      return DataType.of(type);
    } else if (named instanceof TypeToken<?> token) {
      return DataType.of(token);
    }
    throw unusable(owner, method);
  }

  private static InvalidContractException unusable(DataType owner, String method) {
    return new InvalidContractException(
        "@KnownType needs "
            + owner
            + "."
            + method
            + "() to be a static method that returns an array or Iterable of Class or TypeToken objects");
  }
}
