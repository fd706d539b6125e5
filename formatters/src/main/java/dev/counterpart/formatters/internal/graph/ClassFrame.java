package dev.counterpart.formatters.internal.graph;

import dev.counterpart.core.internal.datacontract.ClassShape;
import dev.counterpart.core.internal.datacontract.DataField;
import dev.counterpart.core.internal.datacontract.Site;
import dev.counterpart.core.internal.plan.Draft;
import dev.counterpart.core.internal.plan.Fault;
import dev.counterpart.core.model.Callback;
import dev.counterpart.core.model.ScalarKind;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Reads an object's fields. Members that the class lacks are passed over, and nothing is made for
 * them.
 */
final class ClassFrame extends Frame {
  private final Binder binder;
  private final ClassShape shape;
  private final ObjectNode node;
  private final int[] slots;
  private final Draft draft;
  private int index = -1;

  ClassFrame(Binder binder, ClassShape shape, ObjectNode node, int[] slots) {
    this.binder = binder;
    this.shape = shape;
    this.node = node;
    this.slots = slots;
    this.draft = shape.start();
  }

  @Override
  @Nullable Part next() {
    do {
      index++;
    } while (index < slots.length && slots[index] == MemberNames.UNKNOWN);
    if (index == slots.length) {
      return null;
    }
    Site site = field().site();
    Node value = node.values().get(index);
    if (value instanceof TextNode
        && site.type().rawClass() == Instant.class
        && Structs.isOffsetTime(binder.contracts.names().of(shape))) {
      // SOAP puts the writer's own offset after this time, which is in UTC whatever that says.
      value =
          new ScalarNode(ScalarKind.DATE_TIME, binder.scalars.read(value, ScalarKind.DATE_TIME));
    }
    return new Part(value, site);
  }

  @Override
  void accept(@Nullable Object value, boolean unfinished) {
    draft.mark(slots[index]);
    field().store(draft, slots[index], value);
  }

  @Override
  @Nullable Object early() {
    return draft.instance();
  }

  @Override
  Object finish() {
    Object built = draft.build();
    binder.cycles.callLater(() -> shape.contract().call(Callback.DESERIALIZED, built));
    return built;
  }

  @Override
  RuntimeException locate(RuntimeException e) {
    return index < 0 || index == slots.length ? e : Fault.inMember(e, field().member().javaName());
  }

  private DataField field() {
    return shape.fields()[slots[index]];
  }
}
