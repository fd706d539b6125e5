package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Pulls a publisher's items, never asking for more than a small buffer holds. */
final class PublishedItems implements Flow.Subscriber<Object> {
  private static final int BATCH = 64;

  private record Started(Flow.Subscription subscription) {}

  private record Ended(@Nullable Throwable failure) {}

  private final BlockingQueue<Object> signals = new LinkedBlockingQueue<>();
  private volatile Flow.@Nullable Subscription subscription;
  private volatile boolean closed;
  private boolean ended;

  private final Thread writer = Thread.currentThread();
  private final Pace pace = new Pace();

  /** Until then, items are made inside request, where a batch would hold back the early ones. */
  private volatile boolean hasOwnThread;

  static void forEach(
      Flow.Publisher<?> publisher, Consumer<@Nullable Object> action, Runnable beforeWaiting) {
    var items = new PublishedItems();
    try {
      publisher.subscribe(items);
      items.drain(action, beforeWaiting);
    } finally {
      items.close();
    }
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

  private void drain(Consumer<@Nullable Object> action, Runnable beforeWaiting) {
    for (int requested = 0; !ended; ) {
      if (hasOwnThread ? signals.isEmpty() : pace.allowsFlush()) {
        beforeWaiting.run();
      }
      Flow.Subscription source = subscription;
      if (requested == 0 && source != null) {
        requested = hasOwnThread ? BATCH : 1;
        source.request(requested);
      }
      Object signal = take();
      if (signal instanceof Ended end) {
        ended = true;
        if (end.failure() != null) {
          throw Reflection.failure("the publisher", end.failure());
        }
      } else if (!(signal instanceof Started)) {
        requested--;
        action.accept(signal);
      }
    }
  }

  private void close() {
    closed = true;
    Flow.Subscription source = subscription;
    if (source != null && !ended) {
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
