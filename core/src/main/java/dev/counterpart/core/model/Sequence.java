package dev.counterpart.core.model;

import java.lang.reflect.Array;
import java.util.BitSet;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Objects;
import java.util.Stack;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.stream.BaseStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The ways in which Java hands out a run of items. */
enum Sequence {
  ARRAY(null),
  /** Written from the top down, as .NET writes one. */
  STACK(Stack.class),
  ITERABLE(Iterable.class),
  BITS(BitSet.class),
  STREAM(BaseStream.class),
  ITERATOR(Iterator.class),
  ENUMERATION(Enumeration.class),
  PUBLISHER(Flow.Publisher.class);

  private final @Nullable Class<?> face;

  Sequence(@Nullable Class<?> face) {
    this.face = face;
  }

  static @Nullable Sequence of(Class<?> type) {
    for (Sequence sequence : values()) {
      if (sequence.face == null ? type.isArray() : sequence.face.isAssignableFrom(type)) {
        return sequence;
      }
    }
    return null;
  }

  DataType itemType(DataType type) {
    if (this == BITS) {
      return DataType.of(Boolean.class);
    }
    return Objects.requireNonNull(face == null ? type : type.supertype(face)).arguments().get(0);
  }

  int size(Object value) {
    return switch (this) {
      case ARRAY -> Array.getLength(value);
      case BITS -> ((BitSet) value).length();
      default -> value instanceof Collection<?> collection ? collection.size() : -1;
    };
  }

  void forEach(Object value, Consumer<@Nullable Object> action, Runnable beforeWaiting) {
    switch (this) {
      case ARRAY -> {
        for (int i = 0, size = size(value); i < size; i++) {
          action.accept(ArrayBuffer.get(value, i));
        }
      }
      case BITS -> IntStream.range(0, size(value)).mapToObj(((BitSet) value)::get).forEach(action);
      case STACK -> {
        Object[] bottomUp = ((Stack<?>) value).toArray();
        for (int i = bottomUp.length - 1; i >= 0; i--) {
          action.accept(bottomUp[i]);
        }
      }
      case ITERABLE -> {
        for (Object item : (Iterable<?>) value) {
          action.accept(item);
        }
      }
      case STREAM -> {
        // A parallel stream would gather its items first, and a pulled one all that a flatMap
        // gives.
        try (var stream = (BaseStream<?, ?>) value) {
          stream.sequential().spliterator().forEachRemaining(paced(action, beforeWaiting));
        }
      }
      case ITERATOR -> ((Iterator<?>) value).forEachRemaining(paced(action, beforeWaiting));
      case ENUMERATION ->
          ((Enumeration<?>) value).asIterator().forEachRemaining(paced(action, beforeWaiting));
      case PUBLISHER -> PublishedItems.forEach((Flow.Publisher<?>) value, action, beforeWaiting);
    }
  }

  /** For items that are made on demand, any of which may be slow to come: the first too. */
  private static Consumer<@Nullable Object> paced(
      Consumer<@Nullable Object> action, Runnable beforeWaiting) {
    var pace = new Pace();
    beforeWaiting.run();
    return item -> {
      action.accept(item);
      if (pace.allowsFlush()) {
        beforeWaiting.run();
      }
    };
  }
}
