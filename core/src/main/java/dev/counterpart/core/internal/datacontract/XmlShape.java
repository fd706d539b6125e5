package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** An {@code XmlSerializable}, or a DOM element. */
public final class XmlShape extends Shape {
  final @Nullable Operation constructor;

  XmlShape(QName name, ObjectContract contract) {
    super(name, contract);
    this.constructor = contract.constructor();
  }

  public boolean isElement() {
    return type().rawClass() == Element.class;
  }

  public XmlSerializable newInstance() {
    return (XmlSerializable) Objects.requireNonNull(constructor).create();
  }

  @Override
  public boolean describes(Object value) {
    return isElement() || super.describes(value);
  }
}
