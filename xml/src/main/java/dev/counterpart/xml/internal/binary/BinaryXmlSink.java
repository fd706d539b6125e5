package dev.counterpart.xml.internal.binary;

import dev.counterpart.core.Limits;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.XmlSink;
import java.io.OutputStream;
import java.lang.reflect.Array;

/** Writes binary XML, byte for byte as .NET's binary writer does under DataContractSerializer. */
public final class BinaryXmlSink implements XmlSink {
  private final ByteOutput out;
  private final StringTable strings;
  private final ValueRecords values;

  public BinaryXmlSink(OutputStream stream, StringTable strings, Limits limits) {
    this.out = new ByteOutput(stream);
    this.strings = strings;
    this.values = new ValueRecords(out, strings, limits);
  }

  @Override
  public void startElement(String prefix, String localName, String namespace) {
    writeNamed(Records.ELEMENT, Records.LETTER_ELEMENT, prefix, localName);
  }

  @Override
  public void attribute(
      String prefix, String localName, String namespace, ScalarKind kind, Object value) {
    writeNamed(Records.ATTRIBUTE, Records.LETTER_ATTRIBUTE, prefix, localName);
    values.writeAttribute(kind, value);
  }

  @Override
  public void namespace(String prefix, String namespace) {
    int id = strings.idOf(namespace);
    startPrefixed(Records.XMLNS, prefix, id);
    writeString(namespace, id);
  }

  @Override
  public void value(ScalarKind kind, Object value) {
    values.writeContent(kind, value);
  }

  @Override
  public void comment(String text) {
    out.startRecord(Records.COMMENT);
    StringRecords.writeName(text, out);
  }

  @Override
  public void endElement() {
    out.endElement();
  }

  @Override
  public void markFlush() {
    out.startWindow();
  }

  @Override
  public void finish() {
    out.finish();
  }

  @Override
  public boolean packs(ScalarKind kind) {
    return ArrayRecords.of(kind) != null;
  }

  @Override
  public void array(
      String prefix, String localName, String namespace, ScalarKind kind, Object array) {
    ArrayRecords packing = ArrayRecords.of(kind);
    if (packing != null && packing.holds(array)) {
      out.startRecord(Records.ARRAY);
      startElement(prefix, localName, namespace);
      endElement();
      packing.writeItems(array, out);
      return;
    }
    for (int i = 0; i < Array.getLength(array); i++) {
      startElement(prefix, localName, namespace);
      value(kind, Array.get(array, i));
      endElement();
    }
  }

  private void writeNamed(int family, int letterFamily, String prefix, String name) {
    int id = strings.idOf(name);
    int letter = Records.letterOf(prefix);
    if (letter >= 0) {
      out.startRecord(letterFamily + (id == StringTable.ABSENT ? Records.LETTERS : 0) + letter);
    } else {
      startPrefixed(family, prefix, id);
    }
    writeString(name, id);
  }

  private void startPrefixed(int family, String prefix, int id) {
    out.startRecord(
        family
            + (id == StringTable.ABSENT ? 0 : Records.FROM_DICTIONARY)
            + (prefix.isEmpty() ? 0 : Records.WITH_PREFIX));
    if (!prefix.isEmpty()) {
      StringRecords.writeName(prefix, out);
    }
  }

  private void writeString(String string, int id) {
    if (id == StringTable.ABSENT) {
      StringRecords.writeName(string, out);
    } else {
      out.writeCount(id);
    }
  }
}
