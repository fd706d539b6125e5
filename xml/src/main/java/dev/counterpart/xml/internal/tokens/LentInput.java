package dev.counterpart.xml.internal.tokens;

import dev.counterpart.core.Limits;
import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.TabularData;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.util.StreamReaderDelegate;

/**
 * What a DataSet or a DataTable gets in place of a StAX reader, so that it can read a large
 * document without a copy, and within its serializer's limits. It has no StAX events to give.
 */
public final class LentInput extends StreamReaderDelegate {
  public final XmlInput input;
  public final Limits limits;

  private LentInput(XmlInput input, Limits limits) {
    this.input = input;
    this.limits = limits;
  }

  /** Lets a DataSet or a DataTable read its element, or returns false for any other object. */
  public static boolean lendTo(XmlSerializable value, XmlInput input, Limits limits) {
    if (!value.getClass().isAnnotationPresent(TabularData.class)) {
      return false;
    }
    try {
      value.readXml(new LentInput(input, limits));
      return true;
    } catch (XMLStreamException e) {
      throw new AssertionError("Their readXml is final, and throws no checked exception", e);
    }
  }
}
