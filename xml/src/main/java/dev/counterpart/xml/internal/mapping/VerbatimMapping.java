package dev.counterpart.xml.internal.mapping;

import dev.counterpart.core.XmlSerializable;
import dev.counterpart.core.internal.datacontract.ProvidedSchema;
import dev.counterpart.core.model.ObjectContract;
import dev.counterpart.core.model.Operation;
import java.util.Objects;
import javax.xml.namespace.QName;
import org.jspecify.annotations.Nullable;

/** An {@code XmlSerializable}, or a DOM node inside its member's own. */
public final class VerbatimMapping extends Mapping {
  private final @Nullable Operation constructor;
  private final @Nullable ProvidedSchema schema;

  VerbatimMapping(ObjectContract contract, QName name, @Nullable ProvidedSchema schema) {
    super(contract.type(), schema != null ? schema.name() : name);
    this.constructor = contract.constructor();
    this.schema = schema;
  }

  public boolean isDom() {
    return DomContent.twinOf(type().rawClass()) != null;
  }

  public @Nullable ProvidedSchema schema() {
    return schema;
  }

  XmlSerializable newInstance() {
    return (XmlSerializable) Objects.requireNonNull(constructor).create();
  }

  @Override
  boolean describes(Object value) {
    return isDom() || isExactly(value);
  }
}
