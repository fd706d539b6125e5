package dev.counterpart.json.internal.rules;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.lang.annotation.Annotation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Look-ups that the rules for several annotations share. */
public final class Annotations {
  private Annotations() {}

  /** Returns the nearest annotation on a type or its supertypes, as Jackson looks for one. */
  public static <A extends Annotation> @Nullable A inherited(
      ObjectContract contract, Class<A> annotation) {
    for (ObjectContract ancestor : contract.lineage()) {
      if (ancestor.has(annotation)) {
        return ancestor.annotation(annotation);
      }
    }
    return null;
  }

  /** Makes a converter or a filter that an annotation names. */
  public static Object instantiate(Class<?> named) {
    Operation constructor = ObjectContract.viewOf(DataType.of(named)).constructor();
    if (constructor == null || constructor.accessFault() != null) {
      throw new InvalidContractException(
          constructor == null
              ? named.getName() + " needs a no-argument constructor"
              : Objects.requireNonNull(constructor.accessFault()));
    }
    return constructor.create();
  }
}
