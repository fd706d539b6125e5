package dev.counterpart.generator.internal.metadata;

import java.nio.charset.StandardCharsets;

/** A cursor over part of a file, which reads little-endian numbers and never leaves that part. */
public final class Bytes {
  private final byte[] data;
  private final int start;
  private final int end;
  private final String label;
  private int position;

  Bytes(byte[] data, String label) {
    this(data, 0, data.length, label);
  }

  private Bytes(byte[] data, int start, int end, String label) {
    this.data = data;
    this.start = start;
    this.end = end;
    this.label = label;
    this.position = start;
  }

  int length() {
    return end - start;
  }

  int offset() {
    return position - start;
  }

  int remaining() {
    return end - position;
  }

  /** Returns a new cursor over a range, whose offset counts from the start of this one. */
  Bytes slice(long offset, long length, String part) {
    if (offset < 0 || length < 0 || offset + length > length()) {
      throw MetadataException.damaged(part + " lies outside " + label);
    }
    return new Bytes(data, start + (int) offset, start + (int) (offset + length), part);
  }

  /** Returns a new cursor from an offset to the end. */
  Bytes from(long offset, String part) {
    return slice(offset, length() - offset, part);
  }

  Bytes take(int length, String part) {
    Bytes taken = slice(offset(), length, part);
    position += length;
    return taken;
  }

  void skip(int count) {
    require(count);
    position += count;
  }

  int peek() {
    require(1);
    return data[position] & 0xFF;
  }

  int u8() {
    return (int) unsigned(1);
  }

  int u16() {
    return (int) unsigned(2);
  }

  long u32() {
    return unsigned(4);
  }

  long unsigned(int size) {
    long value = unsignedAt(offset(), size);
    position += size;
    return value;
  }

  long unsignedAt(int offset, int size) {
    if (offset < 0 || offset > length() - size) {
      throw MetadataException.damaged(label + " ends too early");
    }
    long value = 0;
    for (int i = size - 1; i >= 0; i--) {
      value = value << 8 | (data[start + offset + i] & 0xFF);
    }
    return value;
  }

  /** Reads an integer of one, two or four bytes, whose first bits say which (II.23.2). */
  int compressed() {
    int first = u8();
    if (first < 0x80) {
      return first;
    } else if (first < 0xC0) {
      return (first & 0x3F) << 8 | u8();
    } else if (first < 0xE0) {
      return (first & 0x1F) << 24 | u8() << 16 | u8() << 8 | u8();
    }
    throw MetadataException.damaged(label + " has an invalid number");
  }

  /** Checks the count of some items that follow, each of which takes at least a byte. */
  int count(long count) {
    require(count);
    return (int) count;
  }

  String utf8(int length) {
    skip(length);
    return new String(data, position - length, length, StandardCharsets.UTF_8);
  }

  String zeroTerminated(int maxLength) {
    int length = 0;
    while (unsignedAt(offset() + length, 1) != 0) {
      if (++length > maxLength) {
        throw MetadataException.damaged(label + " is longer than " + maxLength + " bytes");
      }
    }
    String text = utf8(length);
    position++;
    return text;
  }

  private void require(long count) {
    if (count < 0 || count > remaining()) {
      throw MetadataException.damaged(label + " ends too early");
    }
  }
}
