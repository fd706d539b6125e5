package dev.counterpart.formatters.internal.nrbf;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.io.Utf16;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import dev.counterpart.formatters.internal.graph.SoapText;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;

/** Writes NRBF's numbers, strings and primitives. */
final class ValueOutput {
  private static final int BUFFER_SIZE = 4096;

  private final Limits limits;
  private final OutputStream out;
  private final byte[] buffer = new byte[BUFFER_SIZE];
  private int used;

  ValueOutput(OutputStream out, Limits limits) {
    this.out = out;
    this.limits = limits;
  }

  void writeByte(int value) {
    if (used == buffer.length) {
      drain();
    }
    buffer[used++] = (byte) value;
  }

  void writeInt(int value) {
    writeBits(value, Integer.BYTES);
  }

  void writeBytes(byte[] content) {
    for (int at = 0; at < content.length; ) {
      if (used == buffer.length) {
        drain();
      }
      int count = Math.min(content.length - at, buffer.length - used);
      System.arraycopy(content, at, buffer, used, count);
      used += count;
      at += count;
    }
  }

  void writeString(String text) {
    byte[] encoded = Utf16.wellFormed(text).getBytes(StandardCharsets.UTF_8);
    int rest = encoded.length;
    for (; rest >= 0x80; rest >>= 7) {
      writeByte(rest | 0x80);
    }
    writeByte(rest);
    writeBytes(encoded);
  }

  void writePrimitive(ScalarNode node) {
    switch (node.kind()) {
      case CHAR -> writeChars(node.value().toString());
      case DECIMAL -> writeString(Spelling.XML.format(node.kind(), node.value(), limits));
      default ->
          writeBits(Primitives.bitsOf(node.kind(), node.value()), Primitives.sizeOf(node.kind()));
    }
  }

  /** The characters of an array are encoded together, so they may form surrogate pairs. */
  void writeChars(String chars) {
    if (!Utf16.wellFormed(chars).equals(chars)) {
      throw SoapText.halfOfPair();
    }
    writeBytes(chars.getBytes(StandardCharsets.UTF_8));
  }

  void finish() throws IOException {
    drain();
    out.flush();
  }

  private void drain() {
    try {
      out.write(buffer, 0, used);
      used = 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeBits(long bits, int size) {
    for (int i = 0; i < size; i++) {
      writeByte((int) (bits >>> (i * Byte.SIZE)));
    }
  }
}
