package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.datacontract.ListShape;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.model.ListContract;
import java.lang.reflect.Array;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the items of an array or a collection. */
final class ListFrame extends Frame {
  private final ListShape shape;
  private final List<@Nullable Node> items;
  private final boolean isArray;
  private final Object buffer;
  private final Additions additions;
  private int index = -1;

  ListFrame(Binder binder, ListShape shape, List<@Nullable Node> items, boolean mayWait) {
    ListContract contract = shape.contract();
    Class<?> component = shape.type().rawClass().getComponentType();
    this.shape = shape;
    this.items = items;
    this.isArray = component != null;
    this.buffer =
        component != null ? Array.newInstance(component, items.size()) : contract.newBuffer();
    this.additions =
        new Additions(
            binder, buffer, contract, contract.itemType(), contract.fillsInPlace(), mayWait);
  }

  @Override
  @Nullable Part next() {
    additions.beforeKey();
    return ++index < items.size() ? new Part(items.get(index), shape.item()) : null;
  }

  @Override
  void accept(@Nullable Object value, boolean unfinished) {
    if (isArray) {
      Array.set(buffer, index, value);
    } else {
      additions.afterKey(value, unfinished);
      additions.add(value, () -> shape.contract().add(buffer, value));
    }
  }

  @Override
  @Nullable Object early() {
    return isArray || shape.contract().fillsInPlace() ? buffer : null;
  }

  @Override
  Object finish() {
    additions.finish();
    return isArray ? buffer : shape.contract().build(buffer);
  }

  @Override
  RuntimeException locate(RuntimeException e) {
    return index < 0 || index == items.size() ? e : Fault.inItem(e, index);
  }
}
