package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.model.DataType;
import javax.xml.namespace.QName;

/** A collection whose items are wrapped in one element. */
public final class ArrayMapping extends Mapping {
  final Repetition repetition;
  private final Content items;

  ArrayMapping(DataType type, QName name, Repetition repetition, Content items) {
    super(type, name);
    this.repetition = repetition;
    this.items = items;
  }

  public Content items() {
    return items;
  }
}
