package dev.counterpart.core.model;

import java.lang.reflect.Array;
import java.util.BitSet;
import java.util.Collection;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.Objects;
import java.util.Stack;
import java.util.concurrent.Flow;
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
      case STREAM -> new Produced(((BaseStream<?, ?>) value).iterator(), (BaseStream<?, ?>) value);
      case ITERATOR -> new Produced((Iterator<?>) value, null);
      case ENUMERATION -> new Produced(((Enumeration<?>) value).asIterator(), null);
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

  /** Items that are made on demand. Whether the next will be slow is judged by the last. */
  private static final class Produced implements Items {
    private static final long SLOW_NANOS = 200_000;

    private final Iterator<?> iterator;
    private final @Nullable BaseStream<?, ?> stream;
    private long count;
    private boolean wasSlow;

    Produced(Iterator<?> iterator, @Nullable BaseStream<?, ?> stream) {
      this.iterator = iterator;
      this.stream = stream;
    }

    @Override
    public boolean hasNext() {
      long start = System.nanoTime();
      boolean more = iterator.hasNext();
      wasSlow = System.nanoTime() - start > SLOW_NANOS;
      return more;
    }

    @Override
    public @Nullable Object next() {
      count++;
      long start = System.nanoTime();
      Object item = iterator.next();
      wasSlow |= System.nanoTime() - start > SLOW_NANOS;
      return item;
    }

    @Override
    public boolean mayWait() {
      return wasSlow || count == 1;
    }

    @Override
    public void close() {
      if (stream != null) {
        stream.close();
      }
    }
  }
}
