package dev.counterpart.core.internal.plan;

import dev.counterpart.core.model.ListContract;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a collection's items, and adds the index to the path of any failure. */
public final class ItemWriter implements Consumer<@Nullable Object> {
  private final Consumer<@Nullable Object> write;
  private long index;

  private ItemWriter(Consumer<@Nullable Object> write) {
    this.write = write;
  }

  public static void writeAll(
      ListContract contract, Object value, Consumer<@Nullable Object> write) {
    writeAll(contract, value, write, () -> {});
  }

  /** The same, flushing when the next item may be slow to come. */
  public static void writeAll(
      ListContract contract, Object value, Consumer<@Nullable Object> write, Runnable flush) {
    var items = new ItemWriter(write);
    try {
      contract.forEach(value, items, flush);
    } catch (RuntimeException e) {
      throw Fault.inItem(e, items.index);
    }
  }

  @Override
  public void accept(@Nullable Object item) {
    write.accept(item);
    index++;
  }
}
