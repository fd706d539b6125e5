package dev.counterpart.wcf.internal.contract;

import dev.counterpart.core.InvalidContractException;
import java.lang.reflect.Executable;

/** Opens a user's method or constructor to reflection. */
final class Access {
  private Access() {}

  static <T extends Executable> T opened(T executable) {
    if (!executable.trySetAccessible()) {
      Class<?> owner = executable.getDeclaringClass();
      throw new InvalidContractException(
          owner.getName()
              + " is not accessible; make it public and export its package, or add \"opens "
              + owner.getPackageName()
              + " to dev.counterpart.wcf;\" to its module");
    }
    return executable;
  }
}
