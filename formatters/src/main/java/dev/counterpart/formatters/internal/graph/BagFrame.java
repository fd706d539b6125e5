package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.SerializationException;
import dev.counterpart.core.SerializationInfo;
import dev.counterpart.core.internal.datacontract.BagShape;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.internal.plan.ReadObjects;
import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.DataType;
import org.jspecify.annotations.Nullable;

/** Reads the named values of a {@code CustomSerializable}. */
final class BagFrame extends Frame {
  private final Binder binder;
  private final BagShape shape;
  private final ObjectNode node;
  private final Site any;
  private final SerializationInfo info;
  private int index = -1;
  private @Nullable Object placeholder;

  BagFrame(Binder binder, BagShape shape, ObjectNode node) {
    this.binder = binder;
    this.shape = shape;
    this.node = node;
    this.any = binder.contracts.contracts().siteOf(DataType.OBJECT);
    this.info = BagShape.newInfo(binder.limits());
  }

  @Override
  void announce(ReadObjects.Entry entry) {
    if (!shape.isBuiltLast()) {
      entry.onDemand(this::newPlaceholder);
    }
  }

  private Object newPlaceholder() {
    Object made = shape.newPlaceholder();
    binder.placeholders.add(made);
    placeholder = made;
    return made;
  }

  /** Takes the place of {@link #accept} for a value that holds an unknown type. */
  void passOver(SerializationException problem) {
    BagShape.addUnread(info, node.names().get(index), problem);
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
    Object built = shape.construct(info, placeholder);
    binder.placeholders.remove(built);
    binder.cycles.callLater(() -> shape.contract().call(Callback.DESERIALIZED, built));
    return built;
  }

  @Override
  RuntimeException locate(RuntimeException e) {
    return index < 0 || index == node.names().size()
        ? e
        : Fault.inMember(e, node.names().get(index));
  }
}
