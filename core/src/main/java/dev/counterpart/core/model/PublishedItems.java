package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import java.util.NoSuchElementException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/** Pulls a publisher's items, never asking for more than a small buffer holds. */
final class PublishedItems implements Items, Flow.Subscriber<Object> {
  private static final int BATCH = 64;

  private record Started(Flow.Subscription subscription) {}

  private record Ended(@Nullable Throwable failure) {}

  private final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();
  private volatile Flow.@Nullable Subscription subscription;
  private volatile boolean closed;
  private @Nullable Object next;
  private int requested;

  private final Thread writer = Thread.currentThread();
  private final Pace pace = new Pace();

  /** Until then, items are made inside request, where a batch would hold back the early ones. */
  private volatile boolean hasOwnThread;

  static Items subscribe(Flow.Publisher<?> publisher) {
    var items = new PublishedItems();
    publisher.subscribe(items);
    return items;
  }

  @Override
  public void onSubscribe(Flow.Subscription given) {
    subscription = given;
    signals.add(new Started(given));
    if (closed) {
      given.cancel();
    }
  }

  @Override
  public void onNext(Object item) {
    if (!hasOwnThread && !writer.equals(Thread.currentThread())) {
      hasOwnThread = true;
    }
    signals.add(item);
  }

  @Override
  public void onError(Throwable failure) {
    signals.add(new Ended(failure));
  }

  @Override
  public void onComplete() {
    signals.add(new Ended(null));
  }

  @Override
  public boolean hasNext() {
    while (next == null || next instanceof Started) {
      Flow.Subscription source = subscription;
      if (requested == 0 && source != null) {
        requested = hasOwnThread ? BATCH : 1;
        source.request(requested);
      }
      next = take();
    }
    if (next instanceof Ended ended && ended.failure() != null) {
      throw Reflection.failure("the publisher", ended.failure());
    }
    return !(next instanceof Ended);
  }

  @Override
  public @Nullable Object next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Object item = next;
    next = null;
    requested--;
    return item;
  }

  @Override
  public boolean mayWait() {
    return hasOwnThread ? signals.isEmpty() : pace.allowsFlush();
  }

  @Override
  public void close() {
    closed = true;
    Flow.Subscription source = subscription;
    if (source != null && !(next instanceof Ended)) {
      source.cancel();
    }
  }

  private Object take() {
    try {
      return signals.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SerializationException(
          "interrupted while waiting for the publisher's next item", e);
    }
  }
}
