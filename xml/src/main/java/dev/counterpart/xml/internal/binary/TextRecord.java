package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.DateTime;
import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Errors;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.IsoTimes;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.internal.text.TimeSpans;
import dev.counterpart.core.model.ScalarKind;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The text record that was read last, as the typed value that it holds. */
final class TextRecord {
  private final ByteInput in;
  private final StringInput strings;
  private final Limits limits;

  /**
   * INT64 stands for each signed number, which is held as bits, and DATE_TIME_ANY for each date.
   */
  private ScalarKind kind = ScalarKind.STRING;

  private Object value = "";
  private long bits;

  TextRecord(ByteInput in, StringInput strings, Limits limits) {
    this.in = in;
    this.strings = strings;
    this.limits = limits;
  }

  /** Reads an element's text after its type, and returns whether the element ends with it. */
  boolean readContent(int type) {
    if (Records.isBytes(type)) {
      return Records.endsElement(readAdjacentBytes(type));
    }
    read(type & ~Records.WITH_END);
    return Records.endsElement(type);
  }

  /** Reads the record that is an attribute's value. */
  String readAttribute() {
    int type = in.readByte();
    if (!Records.isText(type) || Records.endsElement(type)) {
      throw Records.unexpected("an attribute's value", type);
    }
    read(type);
    return text();
  }

  /** Returns the value as a kind, or null if it takes its text to say what that is. */
  @Nullable Object as(ScalarKind wanted) {
    return switch (kind) {
      case INT64 -> wholeAs(wanted);
      case DATE_TIME_ANY -> wanted.isDateTime() ? IsoTimes.as(wanted, (DateTime) value) : null;
      // A double is written as a float only where that is exact, so its digits must not be used.
      case SINGLE ->
          wanted == ScalarKind.DOUBLE
              ? Double.valueOf((Float) value)
              : wanted == kind ? value : null;
      default -> wanted == kind ? value : null;
    };
  }

  void appendTo(TextBuffer out) {
    if (kind == ScalarKind.INT64) {
      out.append(bits);
    } else if (value instanceof DateTime time
        && kind == ScalarKind.DATE_TIME_ANY
        && time.kind() == DateTime.Kind.LOCAL) {
      // The record has no offset to show.
      Spelling.XML.write(
          ScalarKind.DATE_TIME_UTC, IsoTimes.as(ScalarKind.DATE_TIME_UTC, time), limits, out);
    } else {
      Spelling.XML.write(kind, value, limits, out);
    }
  }

  boolean isWhitespace() {
    return switch (kind) {
      case STRING ->
          ((String) value).chars().allMatch(c -> c == ' ' || c == '\n' || c == '\t' || c == '\r');
      case BYTES -> ((byte[]) value).length == 0;
      default -> false;
    };
  }

  private String text() {
    return switch (kind) {
      case STRING -> (String) value;
      case BOOLEAN -> value.toString();
      case INT64 -> Long.toString(bits);
      default -> {
        var out = new TextBuffer();
        appendTo(out);
        yield out.toString();
      }
    };
  }

  private @Nullable Object wholeAs(ScalarKind wanted) {
    return switch (wanted) {
      case CHAR, SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64, UINT64 ->
          Integers.checked(wanted, bits);
      case SINGLE -> Float.valueOf((float) bits);
      case DOUBLE -> Double.valueOf((double) bits);
      case DECIMAL -> BigDecimal.valueOf(bits);
      default -> null;
    };
  }

  /** Each string that it holds is a new object, since references go by identity. */
  private void read(int type) {
    switch (type) {
      case Records.ZERO -> holdBits(ScalarKind.INT64, 0);
      case Records.ONE -> holdBits(ScalarKind.INT64, 1);
      case Records.INT8 -> holdBits(ScalarKind.INT64, (byte) in.readByte());
      case Records.INT16 -> holdBits(ScalarKind.INT64, in.readShort());
      case Records.INT32 -> holdBits(ScalarKind.INT64, in.readInt());
      case Records.INT64 -> holdBits(ScalarKind.INT64, in.readLong());
      case Records.DATE_TIME -> hold(ScalarKind.DATE_TIME_ANY, DateTimes.unpack(in.readLong()));
      case Records.UINT64 -> hold(ScalarKind.UINT64, in.readLong());
      case Records.FALSE, Records.TRUE -> hold(ScalarKind.BOOLEAN, type == Records.TRUE);
      case Records.BOOL -> hold(ScalarKind.BOOLEAN, readBoolean());
      case Records.FLOAT -> hold(ScalarKind.SINGLE, Float.intBitsToFloat(in.readInt()));
      case Records.DOUBLE -> hold(ScalarKind.DOUBLE, Double.longBitsToDouble(in.readLong()));
      case Records.DECIMAL -> hold(ScalarKind.DECIMAL, Decimals.read(in));
      case Records.TIME_SPAN -> hold(ScalarKind.TIME_SPAN, TimeSpans.ofTicks(in.readLong()));
      case Records.UUID -> hold(ScalarKind.GUID, readGuid());
      case Records.BYTES8, Records.BYTES16, Records.BYTES32 ->
          hold(ScalarKind.BYTES, readBytes(type));
      default -> hold(ScalarKind.STRING, readString(type));
    }
  }

  private String readString(int type) {
    return switch (type) {
      case Records.CHARS8, Records.CHARS16, Records.CHARS32 ->
          strings.readUtf8(readSize(type - Records.CHARS8));
      case Records.UNICODE8, Records.UNICODE16, Records.UNICODE32 ->
          strings.readUtf16(readSize(type - Records.UNICODE8));
      case Records.EMPTY -> strings.readUtf8(0);
      case Records.DICTIONARY_TEXT -> new String(strings.readById());
      case Records.DICTIONARY_QNAME -> readLetter() + ":" + strings.readById();
      case Records.UNIQUE_ID -> "urn:uuid:" + readGuid();
      case Records.START_LIST -> readList();
      default -> throw Records.unexpected("text", type);
    };
  }

  private void hold(ScalarKind newKind, Object newValue) {
    kind = newKind;
    value = newValue;
  }

  private void holdBits(ScalarKind newKind, long newBits) {
    kind = newKind;
    bits = newBits;
  }

  /**
   * Reads a length, whose width is given by how far its record's type is from its family's first.
   */
  private int readSize(int distance) {
    int size =
        distance < 2
            ? in.readByte()
            : distance < 4 ? Short.toUnsignedInt(in.readShort()) : in.readInt();
    if (size < 0) {
      throw Errors.expected("a length", Integer.toString(size));
    }
    return size;
  }

  private boolean readBoolean() {
    int truth = in.readByte();
    if (truth > 1) {
      throw Errors.expected("0 or 1 in a Boolean record", Integer.toString(truth));
    }
    return truth == 1;
  }

  /** .NET stores the first three groups with their low byte first. */
  private UUID readGuid() {
    long first = in.readInt();
    long second = Short.toUnsignedLong(in.readShort());
    long third = Short.toUnsignedLong(in.readShort());
    return new UUID((first << 32) | (second << 16) | third, Long.reverseBytes(in.readLong()));
  }

  private String readLetter() {
    int letter = in.readByte();
    if (letter >= Records.LETTERS) {
      throw Errors.expected("a prefix's letter, from 0 to 25", Integer.toString(letter));
    }
    return Records.prefixOf(letter);
  }

  private String readList() {
    var items = new TextBuffer();
    boolean first = true;
    for (int type; (type = in.readByte()) != Records.END_LIST; first = false) {
      if (!Records.isText(type) || Records.endsElement(type) || type == Records.START_LIST) {
        throw Records.unexpected("an item of a list", type);
      }
      read(type);
      appendTo(first ? items : items.append(' '));
      strings.checkLength(items.length());
    }
    return items.toString();
  }

  private byte[] readBytes(int type) {
    int size = readByteCount(type, 0);
    int start = in.take(size);
    return Arrays.copyOfRange(in.buffer(), start, start + size);
  }

  /** Joins a run of records, whose base64 could not be joined, and returns the last one's type. */
  private int readAdjacentBytes(int firstType) {
    int type = firstType;
    byte[] bytes = readBytes(type);
    int length = bytes.length;
    while (!Records.endsElement(type) && moreBytesFollow(length)) {
      type = in.readByte();
      int size = readByteCount(type, length);
      int start = in.take(size);
      if (length + size > bytes.length) {
        bytes =
            Arrays.copyOf(
                bytes, length + Math.max(size, Records.endsElement(type) ? 0 : length / 4));
      }
      System.arraycopy(in.buffer(), start, bytes, length, size);
      length += size;
    }
    hold(ScalarKind.BYTES, length == bytes.length ? bytes : Arrays.copyOf(bytes, length));
    return type;
  }

  /** A comment inside a group of three bytes is dropped, since base64 cannot be split there. */
  private boolean moreBytesFollow(int length) {
    while (length % 3 != 0 && in.peek() == Records.COMMENT) {
      in.readByte();
      strings.readUtf8(in.readCount());
    }
    return Records.isBytes(in.peek());
  }

  private int readByteCount(int type, int earlier) {
    int size = readSize(type - Records.BYTES8);
    long base64Length = ((long) earlier + size + 2) / 3 * 4;
    strings.checkLength(base64Length);
    return size;
  }
}
