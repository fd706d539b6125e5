package dev.counterpart.core.internal.datacontract;

import dev.counterpart.core.model.Contract;

/** {@code Object}, or an interface: each value says its own type. */
public final class AnyShape extends Shape {
  AnyShape(Contract contract) {
    super(ContractNames.ANY_TYPE, contract);
  }
}
