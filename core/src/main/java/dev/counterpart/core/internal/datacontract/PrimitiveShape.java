package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.model.ScalarContract;
import dev.counterpart.core.model.ScalarKind;

/** A scalar. */
public final class PrimitiveShape extends Shape {
  private final ScalarKind kind;

  PrimitiveShape(ScalarContract contract) {
    super(ContractNames.of(contract.kind()), contract);
    this.kind = contract.kind();
  }

  public ScalarKind kind() {
    return kind;
  }

  @Override
  public boolean describes(Object value) {
    return true;
  }
}
