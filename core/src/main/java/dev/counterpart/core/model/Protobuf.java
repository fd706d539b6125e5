package dev.counterpart.core.model;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** One message in the Protocol Buffers encoding, which Kotlin's metadata uses. */
final class Protobuf {
  private static final int VARINT = 0;
  private static final int FIXED_64 = 1;
  private static final int DELIMITED = 2;

  private final Map<Integer, Integer> numbers = new HashMap<>();
  private final Map<Integer, List<ByteBuffer>> messages = new HashMap<>();

  /** Reads the message that fills a buffer. */
  Protobuf(ByteBuffer in) {
    while (in.hasRemaining()) {
      int tag = varint(in);
      int field = tag >>> 3;
      switch (tag & 7) {
        case VARINT -> numbers.put(field, varint(in));
        case DELIMITED ->
            messages.computeIfAbsent(field, key -> new ArrayList<>()).add(delimited(in));
        case FIXED_64 -> in.getLong();
        default -> in.getInt();
      }
    }
  }

  /** Takes a length, and then so many bytes. */
  static ByteBuffer delimited(ByteBuffer in) {
    int length = varint(in);
    ByteBuffer content = in.slice(in.position(), length);
    in.position(in.position() + length);
    return content;
  }

  int number(int field, int byDefault) {
    return numbers.getOrDefault(field, byDefault);
  }

  List<Protobuf> messages(int field) {
    return messages.getOrDefault(field, List.of()).stream()
        .map(bytes -> new Protobuf(bytes.duplicate()))
        .toList();
  }

  private static int varint(ByteBuffer in) {
    long value = 0;
    int shift = 0;
    for (byte next = -1; next < 0; shift += 7) {
      next = in.get();
      value |= (long) (next & 0x7F) << shift;
    }
    return (int) value;
  }
}
