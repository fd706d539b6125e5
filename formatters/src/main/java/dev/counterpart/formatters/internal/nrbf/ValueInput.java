package dev.counterpart.formatters.internal.nrbf;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.io.Utf8Check;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Reals;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.formatters.internal.graph.LazyNodes;
import dev.counterpart.formatters.internal.graph.Node;
import dev.counterpart.formatters.internal.graph.ScalarNode;
import dev.counterpart.xml.internal.binary.ByteInput;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads NRBF's strings and primitives, within limits. */
final class ValueInput {
  private static final int MOST_BYTES_PER_CHAR = 3;
  private static final int PIECE = 8192;

  private final ByteInput in;
  private final Limits limits;

  ValueInput(ByteInput in, Limits limits) {
    this.in = in;
    this.limits = limits;
  }

  String text() {
    return string(limits.maxTextLength(), Errors::textTooLong);
  }

  String name() {
    return string(limits.maxNameLength(), Errors::nameTooLong);
  }

  ScalarNode primitive(ScalarKind kind) {
    if (kind == ScalarKind.DECIMAL) {
      // Room for a sign and a point.
      int most = (int) Math.min(limits.maxNumberLength() + 2L, Integer.MAX_VALUE);
      return new ScalarNode(
          kind, Reals.readDecimal(Cursor.of(string(most, Errors::numberTooLong)), limits));
    } else if (kind == ScalarKind.CHAR) {
      return new ScalarNode(kind, chars(1).charAt(0));
    }
    int at = in.take(Primitives.sizeOf(kind));
    return Primitives.read(kind, in.buffer(), at);
  }

  byte[] bytes(int count) {
    if ((count + 2L) / 3 * 4 > limits.maxTextLength()) {
      throw Errors.textTooLong(limits);
    }
    return take(count);
  }

  List<@Nullable Node> primitives(ScalarKind kind, int count) {
    if (kind == ScalarKind.DECIMAL) {
      List<@Nullable Node> items = new ArrayList<>();
      while (items.size() < count) {
        items.add(primitive(kind));
      }
      return items;
    } else if (kind == ScalarKind.CHAR) {
      String chars = chars(count);
      return new LazyNodes(count, i -> new ScalarNode(kind, chars.charAt(i)));
    }
    int size = Primitives.sizeOf(kind);
    if (count > Integer.MAX_VALUE / size) {
      throw Errors.expected("an array of less than 2 GB", count + " items of " + size + " bytes");
    }
    byte[] packed = take(count * size);
    return new LazyNodes(count, i -> Primitives.read(kind, packed, i * size));
  }

  private byte[] take(int count) {
    int at = in.take(count);
    return Arrays.copyOfRange(in.buffer(), at, at + count);
  }

  /** Characters are in UTF-8, in which one sequence may stand for two. */
  private String chars(int count) {
    var text = new StringBuilder();
    while (text.length() < count) {
      int first = in.peek();
      text.append(utf8(first < 0xC0 ? 1 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4));
    }
    if (text.length() > count) {
      throw Errors.expected("a char", "a character that takes two");
    }
    return text.toString();
  }

  private String string(int longest, Function<Limits, SerializationException> refusal) {
    int size = in.readCount();
    if (size > (long) longest * MOST_BYTES_PER_CHAR) {
      throw refusal.apply(limits);
    }
    String text = size <= longest ? utf8(size) : inPieces(size, longest);
    if (text == null) {
      throw refusal.apply(limits);
    }
    return text;
  }

  /** Counts the characters as they come, so that too long a text is never held. Null if it is. */
  private @Nullable String inPieces(int size, int longest) {
    long length = 0;
    int at = 0;
    for (int seen = 0; seen < size; seen++) {
      if (seen % PIECE == 0) {
        at = in.await((int) Math.min(size, (long) seen + PIECE));
      }
      int next = in.buffer()[at + seen] & 0xFF;
      length += next >= 0xF0 ? 2 : (next & 0xC0) == 0x80 ? 0 : 1;
      if (length > longest) {
        return null;
      }
    }
    return utf8(size);
  }

  private String utf8(int size) {
    long offset = in.offset();
    int at = in.take(size);
    Utf8Check.check(in.buffer(), at, at + size, offset);
    return new String(in.buffer(), at, size, StandardCharsets.UTF_8);
  }
}
