package dev.counterpart.generator.internal.metadata;

import dev.counterpart.generator.internal.model.ClrTypeName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The codes of types in signatures and attribute values (II.23.1.16). */
final class ElementType {
  static final int BOOLEAN = 0x02;
  static final int CHAR = 0x03;
  static final int INT8 = 0x04;
  static final int INT32 = 0x08;
  static final int UINT64 = 0x0B;
  static final int SINGLE = 0x0C;
  static final int DOUBLE = 0x0D;
  static final int STRING = 0x0E;
  static final int POINTER = 0x0F;
  static final int BY_REFERENCE = 0x10;
  static final int VALUE_TYPE = 0x11;
  static final int CLASS = 0x12;
  static final int TYPE_VARIABLE = 0x13;
  static final int ARRAY = 0x14;
  static final int GENERIC_INSTANCE = 0x15;
  static final int FUNCTION_POINTER = 0x1B;
  static final int OBJECT = 0x1C;
  static final int VECTOR = 0x1D;
  static final int METHOD_VARIABLE = 0x1E;
  static final int REQUIRED_MODIFIER = 0x1F;
  static final int OPTIONAL_MODIFIER = 0x20;
  static final int SYSTEM_TYPE = 0x50;
  static final int BOXED = 0x51;
  static final int ENUM = 0x55;

  /** The types whose codes run from 1. */
  private static final List<String> PRIMITIVES =
      List.of(
          "Void", "Boolean", "Char", "SByte", "Byte", "Int16", "UInt16", "Int32", "UInt32", "Int64",
          "UInt64", "Single", "Double", "String");

  private ElementType() {}

  /** Returns the full name of the type that a code alone stands for, or null. */
  static @Nullable String nameOf(int code) {
    return switch (code) {
      case 0x16 -> "System.TypedReference";
      case 0x18 -> "System.IntPtr";
      case 0x19 -> "System.UIntPtr";
      case OBJECT -> "System.Object";
      default -> code >= 1 && code <= STRING ? "System." + PRIMITIVES.get(code - 1) : null;
    };
  }

  /** Returns the code of a primitive or a string, or 0 for any other type. */
  static int codeOf(ClrTypeName name) {
    return name.namespace().equals("System") ? PRIMITIVES.indexOf(name.simpleName()) + 1 : 0;
  }

  /** Reads an integer. The codes alternate between signed and unsigned, and double in size. */
  static long readInteger(int code, Bytes in) {
    if (code == BOOLEAN || code == CHAR) {
      return code == BOOLEAN ? in.u8() : in.u16();
    } else if (code < INT8 || code > UINT64) {
      throw MetadataException.damaged("a value has the unknown type " + code);
    }
    int size = 1 << ((code - INT8) / 2);
    int unused = Long.SIZE - size * Byte.SIZE;
    long bits = in.unsigned(size);
    return code % 2 == 0 ? bits << unused >> unused : bits;
  }
}
