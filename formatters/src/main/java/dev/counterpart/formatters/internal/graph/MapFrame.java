package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.datacontract.MapShape;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.model.MapContract;
import dev.counterpart.formatters.internal.clr.Layout;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads the keys and values of a map, by turns. */
final class MapFrame extends Frame {
  private final MapShape shape;
  private final Contents.Entries entries;
  private final Map<?, ?> buffer;
  private final Additions additions;
  private MapShape.Pair pair;
  private @Nullable Object key;
  private int index = -1;
  private boolean atKey;

  MapFrame(Binder binder, MapShape shape, Contents.Entries entries, boolean mayWait) {
    MapContract contract = shape.contract();
    this.shape = shape;
    this.entries = entries;
    this.buffer = contract.newBuffer();
    this.additions =
        new Additions(
            binder, buffer, contract, contract.keyType(), contract.fillsInPlace(), mayWait);
    this.pair = new MapShape.Pair(shape);
  }

  @Override
  @Nullable Part next() {
    atKey = !atKey;
    if (!atKey) {
      pair.startValue(Layout.VALUE);
      return new Part(entries.values().get(index), shape.value());
    } else if (++index == entries.keys().size()) {
      return null;
    }
    pair = new MapShape.Pair(shape);
    pair.startKey(Layout.KEY);
    additions.beforeKey();
    return new Part(entries.keys().get(index), shape.key());
  }

  @Override
  void accept(@Nullable Object value, boolean unfinished) {
    MapShape.Pair entry = pair;
    entry.set(value);
    if (atKey) {
      key = value;
      additions.afterKey(value, unfinished);
    } else {
      additions.add(key, () -> entry.putInto(buffer));
    }
  }

  @Override
  @Nullable Object early() {
    return shape.contract().fillsInPlace() ? buffer : null;
  }

  @Override
  Object finish() {
    additions.finish();
    return shape.contract().build(buffer);
  }

  @Override
  RuntimeException locate(RuntimeException e) {
    return index < 0 || index == entries.keys().size() ? e : Fault.inEntry(e, index, pair.part());
  }
}
