package dev.counterpart.core.model;

import dev.counterpart.core.SerializationException;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Flow;

/** Publishes the items that were read to each subscriber, as it asks for them. */
final class ListPublisher implements Flow.Publisher<Object> {
  private final List<?> items;

  ListPublisher(List<?> items) {
    this.items = items;
    if (items.contains(null)) {
      throw new SerializationException(
          "a Flow.Publisher cannot publish null; declare its items as Optional");
    }
  }

  @Override
  public void subscribe(Flow.Subscriber<? super Object> subscriber) {
    var delivery = new Delivery(items.iterator(), subscriber);
    subscriber.onSubscribe(delivery);
    delivery.deliver(0, true);
  }

  private static final class Delivery implements Flow.Subscription {
    private final Iterator<?> items;
    private final Flow.Subscriber<? super Object> subscriber;
    private long demand;
    private boolean refused;

    /** Set while a signal is under way, so that requests made in it do not recurse. */
    private boolean busy = true;

    private volatile boolean done;

    Delivery(Iterator<?> items, Flow.Subscriber<? super Object> subscriber) {
      this.items = items;
      this.subscriber = subscriber;
    }

    @Override
    public synchronized void request(long count) {
      refused |= count <= 0;
      deliver(Math.max(count, 0), false);
    }

    @Override
    public void cancel() {
      done = true;
    }

    synchronized void deliver(long more, boolean subscribed) {
      demand = demand + more < 0 ? Long.MAX_VALUE : demand + more;
      if (busy && !subscribed) {
        return;
      }
      busy = true;
      while (!done && !refused && demand > 0 && items.hasNext()) {
        demand--;
        subscriber.onNext(items.next());
      }
      if (!done && refused) {
        done = true;
        subscriber.onError(new IllegalArgumentException("A request must be for at least one item"));
      } else if (!done && !items.hasNext()) {
        done = true;
        subscriber.onComplete();
      }
      busy = false;
    }
  }
}
