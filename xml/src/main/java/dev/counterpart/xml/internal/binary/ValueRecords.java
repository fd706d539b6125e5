package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Integers;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.internal.text.TextBuffer;
import dev.counterpart.core.model.ScalarKind;
import java.math.BigDecimal;
import javax.xml.namespace.QName;

/** Writes each scalar in the records that .NET's DataContractSerializer picks for it. */
final class ValueRecords {
  // .NET's NaN has its sign bit set, and Java's has not.
  private static final int FLOAT_NAN = 0xFFC0_0000;
  private static final long DOUBLE_NAN = 0xFFF8_0000_0000_0000L;

  private final ByteOutput out;
  private final StringTable strings;
  private final Limits limits;
  private final TextBuffer spelled = new TextBuffer();

  ValueRecords(ByteOutput out, StringTable strings, Limits limits) {
    this.out = out;
    this.strings = strings;
    this.limits = limits;
  }

  /** Writes an element's content, which may take no record or several. */
  void writeContent(ScalarKind kind, Object value) {
    switch (kind) {
      case STRING -> StringRecords.writeText((String) value, out);
      case BOOLEAN -> out.startText((Boolean) value ? Records.TRUE : Records.FALSE, 0);
      case CHAR, SBYTE, BYTE, INT16, UINT16, INT32, UINT32, INT64 ->
          writeWhole(Integers.bits(kind, value));
      case SINGLE -> writeFloat((Float) value);
      case DOUBLE -> writeDouble((Double) value);
      case DECIMAL -> writeDecimal((BigDecimal) value);
      case DATE_TIME_UTC, DATE_TIME, DATE_TIME_ANY ->
          writeLong(Records.DATE_TIME, DateTimes.pack(value));
      case BYTES -> writeBytes((byte[]) value);
      case QNAME -> writeQName((QName) value);
      // The first three have records of their own, which the serializer does not use.
      case UINT64, GUID, TIME_SPAN, URI, DATE_TIME_OFFSET, DATE_ONLY, TIME_ONLY ->
          StringRecords.writeText(spell(kind, value), out);
    }
  }

  /** Writes an attribute's value, which is always one record. */
  void writeAttribute(ScalarKind kind, Object value) {
    if (value instanceof QName name) {
      writeQNameAttribute(name);
    } else if (value instanceof byte[] bytes && bytes.length > 0) {
      StringRecords.writeBytes(bytes, 0, bytes.length, out);
    } else if (kind.isValueType()) {
      writeContent(kind, value);
    } else {
      writeTextAttribute(value instanceof String text ? text : spell(kind, value));
    }
    out.sealText();
  }

  static int bitsOf(float value) {
    return Float.isNaN(value) ? FLOAT_NAN : Float.floatToRawIntBits(value);
  }

  static long bitsOf(double value) {
    return Double.isNaN(value) ? DOUBLE_NAN : Double.doubleToRawLongBits(value);
  }

  private void writeWhole(long value) {
    if (value == 0 || value == 1) {
      out.startText(value == 0 ? Records.ZERO : Records.ONE, 0);
    } else if (value == (byte) value) {
      out.startText(Records.INT8, Byte.BYTES);
      out.put((int) value);
    } else if (value == (short) value) {
      out.startText(Records.INT16, Short.BYTES);
      out.putShort((int) value);
    } else if (value == (int) value) {
      out.startText(Records.INT32, Integer.BYTES);
      out.putInt((int) value);
    } else {
      writeLong(Records.INT64, value);
    }
  }

  /** A number takes the shortest record that equals it. As in .NET, -0.0 equals zero. */
  private void writeFloat(float value) {
    if (value == (short) value) {
      writeWhole((short) value);
    } else {
      out.startText(Records.FLOAT, Float.BYTES);
      out.putInt(bitsOf(value));
    }
  }

  private void writeDouble(double value) {
    if (value == (float) value) {
      writeFloat((float) value);
    } else {
      writeLong(Records.DOUBLE, bitsOf(value));
    }
  }

  private void writeLong(int type, long bits) {
    out.startText(type, Long.BYTES);
    out.putLong(bits);
  }

  private void writeDecimal(BigDecimal value) {
    if (Decimals.fits(value)) {
      out.startText(Records.DECIMAL, Decimals.SIZE);
      Decimals.put(value, out);
    } else {
      StringRecords.writeText(spell(ScalarKind.DECIMAL, value), out);
    }
  }

  /** The bytes that do not fill a group of base64 get a record of their own. */
  private void writeBytes(byte[] bytes) {
    int grouped = bytes.length - bytes.length % 3;
    StringRecords.writeBytes(bytes, 0, grouped, out);
    StringRecords.writeBytes(bytes, grouped, bytes.length, out);
  }

  private void writeQName(QName name) {
    if (!name.getPrefix().isEmpty()) {
      StringRecords.writeText(name.getPrefix(), out);
      StringRecords.writeText(":", out);
    }
    StringRecords.writeText(name.getLocalPart(), out);
  }

  private void writeQNameAttribute(QName name) {
    String prefix = name.getPrefix();
    int id = strings.idOf(name.getLocalPart());
    int letter = Records.letterOf(prefix);
    if (id != StringTable.ABSENT && prefix.isEmpty()) {
      out.startText(Records.DICTIONARY_TEXT, 0);
      out.writeCount(id);
    } else if (id != StringTable.ABSENT && letter >= 0) {
      out.startText(Records.DICTIONARY_QNAME, 0);
      out.reserve(1);
      out.put(letter);
      out.writeCount(id);
    } else {
      writeTextAttribute(
          prefix.isEmpty() ? name.getLocalPart() : prefix + ":" + name.getLocalPart());
    }
  }

  private void writeTextAttribute(String text) {
    if (text.isEmpty()) {
      out.startText(Records.EMPTY, 0);
    } else {
      StringRecords.writeText(text, out);
    }
  }

  private String spell(ScalarKind kind, Object value) {
    Spelling.XML.write(kind, value, limits, spelled.clear());
    return spelled.toString();
  }
}
