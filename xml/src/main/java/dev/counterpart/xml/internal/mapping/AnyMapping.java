package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.internal.datacontract.Namespaces;
import dev.counterpart.core.model.DataType;
import javax.xml.namespace.QName;

/** {@code Object}: each value says its own type. */
public final class AnyMapping extends Mapping {
  AnyMapping(DataType type) {
    super(type, new QName(Namespaces.SCHEMA, "anyType"));
  }

  @Override
  boolean describes(Object value) {
    return isExactly(value);
  }
}
