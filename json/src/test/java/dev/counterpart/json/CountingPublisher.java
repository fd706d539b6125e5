package dev.counterpart.json;

import java.util.concurrent.Flow;
import java.util.function.IntFunction;

/** Makes its items on the thread that requests them, for one subscriber. */
final class CountingPublisher<T> implements Flow.Publisher<T>, Flow.Subscription {
  private final int count;
  private final IntFunction<T> item;
  private Flow.Subscriber<? super T> subscriber;
  private int sent;
  private boolean ended;
  boolean cancelled;

  CountingPublisher(int count, IntFunction<T> item) {
    this.count = count;
    this.item = item;
  }

  @Override
  public void subscribe(Flow.Subscriber<? super T> given) {
    subscriber = given;
    given.onSubscribe(this);
  }

  @Override
  public void request(long wanted) {
    for (long i = 0; i < wanted && sent < count; i++) {
      subscriber.onNext(item.apply(sent++));
    }
    if (sent == count && !ended) {
      ended = true;
      subscriber.onComplete();
    }
  }

  @Override
  public void cancel() {
    cancelled = true;
  }
}
