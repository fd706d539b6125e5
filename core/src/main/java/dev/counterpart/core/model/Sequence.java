package dev.counterpart.core.model;

import java.lang.reflect.Array;
import java.util.BitSet;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.Stack;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.BaseStream;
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

  Items items(Object value) {
    return switch (this) {
      case ARRAY -> new Indexed(size(value), i -> ArrayBuffer.get(value, i));
      case BITS -> new Indexed(size(value), ((BitSet) value)::get);
      case STACK -> {
        Object[] bottomUp = ((Stack<?>) value).toArray();
        yield new Indexed(bottomUp.length, i -> bottomUp[bottomUp.length - 1 - i]);
      }
      case ITERABLE -> new Iterated(((Iterable<?>) value).iterator());
      case STREAM -> new Produced((BaseStream<?, ?>) value);
      case ITERATOR -> new Produced((Iterator<?>) value);
      case ENUMERATION -> new Produced(((Enumeration<?>) value).asIterator());
      case PUBLISHER -> PublishedItems.subscribe((Flow.Publisher<?>) value);
    };
  }

  private static final class Indexed implements Items {
    private final int size;
    private final IntFunction<@Nullable Object> item;
    private int index;

    Indexed(int size, IntFunction<@Nullable Object> item) {
      this.size = size;
      this.item = item;
    }

    @Override
    public boolean hasNext() {
      return index < size;
    }

    @Override
    public @Nullable Object next() {
      return item.apply(index++);
    }
  }

  private record Iterated(Iterator<?> iterator) implements Items {
    @Override
    public boolean hasNext() {
      return iterator.hasNext();
    }

    @Override
    public @Nullable Object next() {
      return iterator.next();
    }
  }

  /** Items that are made on demand. */
  private static final class Produced implements Items {
    private final Spliterator<?> source;
    private final @Nullable BaseStream<?, ?> stream;
    private final Pace pace = new Pace();
    private @Nullable Iterator<?> pulled;

    Produced(Iterator<?> iterator) {
      this.source = Spliterators.spliteratorUnknownSize(iterator, Spliterator.ORDERED);
      this.stream = null;
    }

    /** A parallel stream would gather its items before it gave the first. */
    Produced(BaseStream<?, ?> stream) {
      this.source = stream.sequential().spliterator();
      this.stream = stream;
    }

    @Override
    public boolean hasNext() {
      return pulled().hasNext();
    }

    @Override
    public @Nullable Object next() {
      return pulled().next();
    }

    /** Lets a stream push: one that is pulled holds all that a flatMap gives for one item. */
    @Override
    public void forEachRemaining(Consumer<? super @Nullable Object> action) {
      if (pulled == null) {
        source.forEachRemaining(action);
      } else {
        pulled.forEachRemaining(action);
      }
    }

    @Override
    public boolean mayWait() {
      return pace.allowsFlush();
    }

    @Override
    public void close() {
      if (stream != null) {
        stream.close();
      }
    }

    private Iterator<?> pulled() {
      if (pulled == null) {
        pulled = Spliterators.iterator(source);
      }
      return pulled;
    }
  }
}
