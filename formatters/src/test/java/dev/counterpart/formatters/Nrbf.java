package dev.counterpart.formatters;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Builds an NRBF document record by record. Its root has the id 1, and its library the id 2. */
final class Nrbf {
  static final int INT32 = 8;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  Nrbf() {
    bytes(0).ints(1, -1, 1, 0).bytes(12).ints(2).text("Shop, Version=9.8.7.6");
  }

  /** Returns the .NET name that a test's class has by default. */
  static String nameOf(Class<?> type) {
    return type.getName().replace('$', '+');
  }

  Nrbf bytes(int... values) {
    Arrays.stream(values).forEach(out::write);
    return this;
  }

  Nrbf ints(int... values) {
    Arrays.stream(values).forEach(value -> bytes(value, value >> 8, value >> 16, value >> 24));
    return this;
  }

  Nrbf text(String text) {
    byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
    int rest = encoded.length;
    for (; rest >= 0x80; rest >>= 7) {
      bytes(rest | 0x80);
    }
    bytes(rest).out.writeBytes(encoded);
    return this;
  }

  /** Starts an object whose members are all records. */
  Nrbf object(int id, String type, String... members) {
    bytes(5).ints(id).text(type).ints(members.length);
    Arrays.stream(members).forEach(this::text);
    Arrays.stream(members).forEach(member -> bytes(2));
    return ints(2);
  }

  Nrbf object(int id, Class<?> type, String... members) {
    return object(id, nameOf(type), members);
  }

  Nrbf sameClass(int id, int first) {
    return bytes(1).ints(id, first);
  }

  Nrbf objectArray(int id, int length) {
    return bytes(16).ints(id, length);
  }

  Nrbf string(int id, String text) {
    return bytes(6).ints(id).text(text);
  }

  Nrbf number(int value) {
    return bytes(8, INT32).ints(value);
  }

  Nrbf reference(int id) {
    return bytes(9).ints(id);
  }

  Nrbf nothing() {
    return bytes(10);
  }

  byte[] end() {
    return bytes(11).out.toByteArray();
  }
}
