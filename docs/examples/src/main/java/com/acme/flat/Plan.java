package com.acme.flat;

import java.util.Map;

/** Writes and reads the values of one type. Each has an entry of its own, and its parts follow. */
interface Plan {
  void write(String path, Object value, Map<String, String> out);

  /** Reads from the text of a value's own entry, and removes its parts' entries. */
  Object read(String path, String text, Map<String, String> in);

  default void writeOrNull(String path, Object value, Map<String, String> out) {
    if (value != null) {
      write(path, value, out);
    }
  }

  default Object readOrNull(String path, Map<String, String> in) {
    String text = in.remove(path);
    return text == null ? null : read(path, text, in);
  }
}
