package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.Limits;
import dev.counterpart.core.internal.text.Cursor;
import dev.counterpart.core.internal.text.Spelling;
import dev.counterpart.core.model.DataType;
import dev.counterpart.core.model.ScalarKind;
import dev.counterpart.xml.internal.tokens.XmlOutput;
import java.util.function.Function;
import javax.xml.namespace.QName;

/** A type whose values are text, which can also stand in an attribute. */
public abstract sealed class SimpleMapping extends Mapping permits ScalarMapping, EnumMapping {
  SimpleMapping(DataType type, QName name) {
    super(type, name);
  }

  /** Returns the kind of the values that {@link #toXml} gives and {@link #fromXml} takes. */
  abstract ScalarKind xmlKind();

  abstract Object toXml(Object value);

  abstract Object fromXml(Object read);

  /** Returns a value's text. A QName's prefix is declared on the element that is being started. */
  final String format(Object value, XmlOutput out, Limits limits) {
    Object xml = toXml(value);
    if (xml instanceof QName name) {
      String prefix = out.declare(name.getNamespaceURI());
      return prefix.isEmpty() ? name.getLocalPart() : prefix + ":" + name.getLocalPart();
    }
    return Spelling.XML.format(xmlKind(), xml, limits);
  }

  /**
   * @param names resolves a QName's prefix
   */
  final Object parse(String text, Function<String, QName> names, Limits limits) {
    return fromXml(
        xmlKind() == ScalarKind.QNAME
            ? names.apply(text)
            : xmlKind() == ScalarKind.STRING
                ? text
                : Spelling.XML.read(xmlKind(), Cursor.of(text), limits));
  }
}
