package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationException;
import dev.counterpart.core.internal.io.Utf8Check;
import dev.counterpart.core.internal.text.Errors;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the strings inside records: names, namespaces and text, spelled out or given by id. */
final class StringInput {
  private static final int CACHE_SLOTS = 256;
  private static final int LONGEST_CACHED = 256;
  private static final int MOST_BYTES_PER_CHAR = 3;
  private static final int PIECE_SIZE = 1 << 16;

  private static final class Cached {
    final byte[] bytes;
    final String string;
    final boolean isName;

    Cached(byte[] bytes, String string) {
      this.bytes = bytes;
      this.string = string;
      this.isName = isName(string);
    }
  }

  private final ByteInput in;
  private final StringTable table;
  private final Limits limits;

  /** A document repeats its names. A collision replaces the entry, so none can slow it down. */
  private final @Nullable Cached[] cache = new Cached[CACHE_SLOTS];

  StringInput(ByteInput in, StringTable table, Limits limits) {
    this.in = in;
    this.table = table;
    this.limits = limits;
  }

  String readName(boolean byId) {
    String name = withinNameLimit(byId ? checkedName(readById()) : readCached(true));
    if (name.isEmpty()) {
      throw Errors.misspelled("an XML name", name);
    }
    return name;
  }

  String readPrefix() {
    return withinNameLimit(readCached(true));
  }

  String readNamespace(boolean byId) {
    return byId ? readById() : readCached(false);
  }

  String readById() {
    int id = in.readCount();
    String string = table.stringOf(id);
    if (string == null) {
      String remedy =
          id % 2 == 0
              ? "pass the XmlDictionary that the document was written with, such as XmlDictionary.WCF"
              : "an odd id is a session's string, to be added with XmlDictionary.withSessionStrings";
      throw new SerializationException(
          "the dictionary has no string with the id " + id + "; " + remedy);
    }
    checkLength(string.length());
    return string;
  }

  /** Returns a new string. */
  String readUtf8(int size) {
    checkLength(size / MOST_BYTES_PER_CHAR);
    if (size > PIECE_SIZE) {
      return readInPieces(size);
    }
    String text = readWhole(size);
    checkLength(text.length());
    return text;
  }

  private String readWhole(int size) {
    int start = in.take(size);
    var text = new String(in.buffer(), start, size, StandardCharsets.UTF_8);
    // The JDK's fast decoder replaces what is not valid, so only such text needs a second look.
    if (text.indexOf('\uFFFD') >= 0) {
      Utf8Check.check(in.buffer(), start, start + size, in.offset() - size);
    }
    return text;
  }

  /**
   * Returns a new string. As in .NET, a surrogate may stand alone: its partner may be in the next
   * record.
   */
  String readUtf16(int size) {
    if (size % Character.BYTES != 0) {
      throw Errors.expected("an even number of bytes of UTF-16", Integer.toString(size));
    }
    checkLength(size / Character.BYTES);
    int start = in.take(size);
    char[] chars = new char[size / Character.BYTES];
    ByteBuffer.wrap(in.buffer(), start, size)
        .order(ByteOrder.LITTLE_ENDIAN)
        .asCharBuffer()
        .get(chars);
    return new String(chars);
  }

  void checkLength(long length) {
    if (length > limits.maxTextLength()) {
      throw Errors.textTooLong(limits);
    }
  }

  private String readCached(boolean mustBeName) {
    int size = in.readCount();
    if (mustBeName && size / MOST_BYTES_PER_CHAR > limits.maxNameLength()) {
      throw Errors.nameTooLong(limits);
    }
    if (size == 0 || size > Math.min(LONGEST_CACHED, limits.maxTextLength())) {
      return mustBeName ? checkedName(readUtf8(size)) : readUtf8(size);
    }
    int start = in.await(size);
    int end = start + size;
    byte[] bytes = in.buffer();
    int hash = ((size * 31 + bytes[start]) * 31 + bytes[start + size / 2]) * 31 + bytes[end - 1];
    int slot = hash & (CACHE_SLOTS - 1);
    Cached cached = cache[slot];
    if (cached != null && Arrays.equals(cached.bytes, 0, cached.bytes.length, bytes, start, end)) {
      in.take(size);
    } else {
      cached = new Cached(Arrays.copyOfRange(bytes, start, end), readUtf8(size));
      cache[slot] = cached;
    }
    return mustBeName && !cached.isName ? checkedName(cached.string) : cached.string;
  }

  private String withinNameLimit(String name) {
    if (name.length() > limits.maxNameLength()) {
      throw Errors.nameTooLong(limits);
    }
    return name;
  }

  private static String checkedName(String name) {
    if (!isName(name)) {
      throw Errors.misspelled("an XML name", name);
    }
    return name;
  }

  /**
   * Keeps markup out of names that may be written again as text. Past ASCII, XML's editions
   * disagree.
   */
  private static boolean isName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean mayStart = c >= 0x80 || c == '_' || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
      if (!mayStart && (i == 0 || !(c == '-' || c == '.' || (c >= '0' && c <= '9')))) {
        return false;
      }
    }
    return true;
  }

  /** Decodes as the bytes come, to refuse too long a text before all of it is held. */
  private String readInPieces(int size) {
    List<String> pieces = new ArrayList<>();
    long length = 0;
    for (int left = size; left > 0; ) {
      int count = left <= PIECE_SIZE ? left : wholeCharacters();
      String piece = readWhole(count);
      pieces.add(piece);
      length += piece.length();
      checkLength(length);
      left -= count;
    }
    return String.join("", pieces);
  }

  /** Returns the size of the next piece, which ends where a character does. */
  private int wholeCharacters() {
    int start = in.await(PIECE_SIZE + 1);
    int count = PIECE_SIZE;
    while (count > PIECE_SIZE - 3 && (in.buffer()[start + count] & 0xC0) == 0x80) {
      count--;
    }
    return count;
  }
}
