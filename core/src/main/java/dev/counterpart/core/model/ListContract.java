package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A run of items: an array, a collection, or a stream of any kind. */
public final class ListContract extends Contract {
  private final Sequence sequence;
  private final DataType itemType;
  private final Filling filling;

  ListContract(DataType type, Sequence sequence) {
    super(type);
    this.sequence = sequence;
    this.itemType = sequence.itemType(type);
    this.filling = Filling.ofList(type, itemType);
  }

  /** Returns the type of the items. */
  public DataType itemType() {
    return itemType;
  }

  /**
   * Gives each of a value's items to an action, in the order of writing. A stream is used up and
   * closed.
   */
  public void forEach(Object value, Consumer<@Nullable Object> action) {
    forEach(value, action, () -> {});
  }

  /**
   * The same, for a writer that passes items on while they arrive.
   *
   * @param beforeWaiting is run when the next item may be slow to come, so that the writer can
   *     flush
   */
  public void forEach(Object value, Consumer<@Nullable Object> action, Runnable beforeWaiting) {
    sequence.forEach(value, action, beforeWaiting);
  }

  /** Returns how many items a value has, or -1 if only iterating would tell. */
  public int size(Object value) {
    return sequence.size(value);
  }

  /** Returns why values can be written but not read, with the remedy, or null. */
  public @Nullable String readFault() {
    return filling.fault();
  }

  /** Returns whether {@link #newBuffer} gives the value itself, which can then contain itself. */
  public boolean fillsInPlace() {
    return filling.finish() == null || sequence == Sequence.STACK;
  }

  /** Returns an empty buffer to {@link #add} to and then {@link #build}. */
  public Object newBuffer() {
    return filling.start().get();
  }

  /** Appends an item to a buffer, or to an existing collection of this type. */
  @SuppressWarnings("unchecked") // The items are of the item type.
  public void add(Object buffer, @Nullable Object item) {
    try {
      if (buffer instanceof ArrayList<?> list) {
        ((ArrayList<@Nullable Object>) list).add(item);
      } else if (buffer instanceof ArrayBuffer array) {
        array.add(item);
      } else if (filling.adder() != null) {
        requireInPlace(buffer, filling.adder().invoke(buffer, item), item);
      } else {
        ((Collection<@Nullable Object>) buffer).add(item);
      }
    } catch (RuntimeException e) {
      throw Filling.refusal(buffer, item == null, e);
    }
  }

  /** Returns whether the existing values of this type can be {@linkplain #add added} to. */
  public boolean canAdd() {
    return filling.adder() != null || Collection.class.isAssignableFrom(type().rawClass());
  }

  /** Returns the value that holds a buffer's items. */
  public Object build(Object buffer) {
    return filling.build(buffer, type());
  }

  @SuppressWarnings("ReferenceEquality") // An equal copy would not be the collection that is kept.
  private void requireInPlace(Object buffer, @Nullable Object result, @Nullable Object item) {
    if (result != buffer && result != item && type().rawClass().isInstance(result)) {
      throw new SerializationException(
          "add returns another "
              + type()
              + ", so the items would be lost; give it a static copyOf method that takes a Collection");
    }
  }
}
