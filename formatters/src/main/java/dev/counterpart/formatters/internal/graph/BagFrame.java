package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.Limits;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.model.DataType;
import org.jspecify.annotations.Nullable;

/** Reads the named values of a {@code CustomSerializable}. */
final class BagFrame extends Frame {
  private final BagShape shape;
  private final ObjectNode node;
  private final Site any;
  private final SerializationInfo info;
  private int index = -1;

  BagFrame(Binder binder, BagShape shape, ObjectNode node) {
    this.shape = shape;
    this.node = node;
    this.any = binder.contracts.contracts().siteOf(DataType.OBJECT);
    Limits limits = binder.limits();
    this.info =
        new SerializationInfo((value, type) -> BagShape.convert(value, DataType.of(type), limits));
  }

  @Override
  @Nullable Part next() {
    return ++index < node.names().size() ? new Part(node.values().get(index), any) : null;
  }

  @Override
  void accept(@Nullable Object value, boolean unfinished) {
    info.addValue(node.names().get(index), value);
  }

  @Override
  @Nullable Object early() {
    return null;
  }

  @Override
  Object finish() {
    return shape.build(info);
  }

  @Override
  RuntimeException locate(RuntimeException e) {
    return index < 0 || index == node.names().size()
        ? e
        : Fault.inMember(e, node.names().get(index));
  }
}
