package dev.counterpart.core.model;

import java.lang.reflect.Array;
import org.jspecify.annotations.Nullable;

/** A growing array of any component type, which keeps primitives unboxed. */
final class ArrayBuffer {
  private final Class<?> component;
  private Object array;
  private int capacity = 8;
  private int size;

  ArrayBuffer(Class<?> component) {
    this.component = component;
    this.array = Array.newInstance(component, capacity);
  }

  void add(@Nullable Object item) {
    if (size == capacity) {
      capacity = (int) Math.min(2L * capacity, Integer.MAX_VALUE - 8);
      array = copy(capacity);
    }
    if (array instanceof Object[] objects) {
      objects[size] = item;
    } else if (array instanceof int[] ints && item instanceof Integer value) {
      ints[size] = value;
    } else if (array instanceof long[] longs && item instanceof Long value) {
      longs[size] = value;
    } else if (array instanceof double[] doubles && item instanceof Double value) {
      doubles[size] = value;
    } else {
      Array.set(array, size, item);
    }
    size++;
  }

  Object toArray() {
    return size == capacity ? array : copy(size);
  }

  /** The usual arrays are spelled out because {@link Array#get} is a slow native call. */
  static @Nullable Object get(Object array, int index) {
    if (array instanceof Object[] objects) {
      return objects[index];
    } else if (array instanceof int[] ints) {
      return ints[index];
    } else if (array instanceof long[] longs) {
      return longs[index];
    } else if (array instanceof double[] doubles) {
      return doubles[index];
    }
    return Array.get(array, index);
  }

  private Object copy(int length) {
    Object copy = Array.newInstance(component, length);
    System.arraycopy(array, 0, copy, 0, size);
    return copy;
  }
}
