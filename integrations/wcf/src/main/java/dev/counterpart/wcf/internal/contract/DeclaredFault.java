package dev.counterpart.wcf.internal.contract;

import dev.counterpart.core.InvalidContractException;
import dev.counterpart.core.model.DataType;
import dev.counterpart.wcf.FaultException;
import dev.counterpart.wcf.MessageFault;
import dev.counterpart.xml.internal.stax.ElementCodec;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import org.jspecify.annotations.Nullable;

/**
 * A fault that an operation declares.
 *
 * @param exception makes the exception of its own that the operation has for it, if any
 */
public record DeclaredFault(
    String name, String action, ElementCodec detail, @Nullable Constructor<?> exception) {
  /** Finds the class in a method's throws clause whose {@code detail()} returns a type. */
  static @Nullable Constructor<?> exceptionFor(Class<?> detailType, Method method) {
    Class<?> boxed = DataType.of(detailType).boxedClass();
    for (Class<?> thrown : method.getExceptionTypes()) {
      try {
        if (FaultException.class.isAssignableFrom(thrown)
            && thrown.getMethod("detail").getReturnType() == boxed) {
          return Access.opened(thrown.getDeclaredConstructor(MessageFault.class));
        }
      } catch (NoSuchMethodException e) {
        throw new InvalidContractException(
            thrown.getSimpleName() + " needs a constructor that takes a MessageFault");
      }
    }
    return null;
  }

  public FaultException toException(MessageFault fault) {
    try {
      return exception == null || fault.detail() == null
          ? new FaultException(fault)
          : (FaultException) exception.newInstance(fault);
    } catch (ReflectiveOperationException e) {
      var plain = new FaultException(fault);
      plain.addSuppressed(e);
      return plain;
    }
  }
}
