package dev.counterpart.xml.internal.binary;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Views of a byte array as the numbers that records hold. */
final class LittleEndian {
  static final VarHandle SHORT = viewAs(short[].class);
  static final VarHandle INT = viewAs(int[].class);
  static final VarHandle LONG = viewAs(long[].class);

  private LittleEndian() {}

  private static VarHandle viewAs(Class<?> arrayClass) {
    return MethodHandles.byteArrayViewVarHandle(arrayClass, ByteOrder.LITTLE_ENDIAN);
  }
}
