package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.model.ScalarKind;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The kinds of array that .NET's DataContractSerializer packs, and how it writes their items. */
enum ArrayRecords {
  BOOLEANS(Records.BOOL, 1),
  INTS(Records.INT32, Integer.BYTES),
  LONGS(Records.INT64, Long.BYTES),
  FLOATS(Records.FLOAT, Float.BYTES),
  DOUBLES(Records.DOUBLE, Double.BYTES),
  DECIMALS(Records.DECIMAL, Decimals.SIZE),
  DATES(Records.DATE_TIME, Long.BYTES);

  private final int itemType;
  private final int itemSize;

  ArrayRecords(int itemType, int itemSize) {
    this.itemType = itemType;
    this.itemSize = itemSize;
  }

  static @Nullable ArrayRecords of(ScalarKind kind) {
    return switch (kind) {
      case BOOLEAN -> BOOLEANS;
      case INT32 -> INTS;
      case INT64 -> LONGS;
      case SINGLE -> FLOATS;
      case DOUBLE -> DOUBLES;
      case DECIMAL -> DECIMALS;
      case DATE_TIME_UTC, DATE_TIME, DATE_TIME_ANY -> DATES;
      default -> null;
    };
  }

  /** Returns whether the record holds each item exactly. */
  boolean holds(Object array) {
    return this != DECIMALS
        || Arrays.stream((Object[]) array).allMatch(item -> Decimals.fits((BigDecimal) item));
  }

  /** Writes what follows the element: the items' type, their count and their bytes. */
  void writeItems(Object array, ByteOutput out) {
    int count = Array.getLength(array);
    out.startRecord(itemType + Records.WITH_END);
    out.writeCount(count);
    // .NET converts dates one by one, and copies the others as a block.
    long blockSize = this == DATES ? 0 : (long) count * itemSize;
    out.startBlock(blockSize);
    for (int i = 0; i < count; i++) {
      out.reserve(itemSize);
      put(array, i, out);
    }
    out.endBlock(blockSize);
  }

  private void put(Object array, int index, ByteOutput out) {
    switch (this) {
      case BOOLEANS ->
          out.put(
              (array instanceof boolean[] items ? items[index] : (Boolean) item(array, index))
                  ? 1
                  : 0);
      case INTS ->
          out.putInt(array instanceof int[] items ? items[index] : (Integer) item(array, index));
      case LONGS ->
          out.putLong(array instanceof long[] items ? items[index] : (Long) item(array, index));
      case FLOATS ->
          out.putInt(
              ValueRecords.bitsOf(
                  array instanceof float[] items ? items[index] : (Float) item(array, index)));
      case DOUBLES ->
          out.putLong(
              ValueRecords.bitsOf(
                  array instanceof double[] items ? items[index] : (Double) item(array, index)));
      case DECIMALS -> Decimals.put((BigDecimal) item(array, index), out);
      case DATES -> out.putLong(DateTimes.pack(item(array, index)));
    }
  }

  private static Object item(Object array, int index) {
    return ((Object[]) array)[index];
  }
}
