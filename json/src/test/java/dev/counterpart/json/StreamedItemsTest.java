package dev.counterpart.json;

import static dev.counterpart.json.JsonChecks.assertFails;
import static dev.counterpart.json.JsonChecks.input;
import static dev.counterpart.json.JsonChecks.json;
import static dev.counterpart.json.JsonChecks.read;
import static dev.counterpart.json.JsonChecks.rewrite;
import static dev.counterpart.json.JsonChecks.web;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.Surrogate;
import dev.counterpart.core.TypeToken;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.Semaphore;
import java.util.concurrent.SubmissionPublisher;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamedItemsTest {
  record Item(int n) {}

  record Feeds(
      Stream<Item> stream,
      Iterator<Item> iterator,
      Flow.Publisher<Item> publisher,
      IntStream numbers,
      Enumeration<String> names) {}

  private final ByteArrayOutputStream sent = new ByteArrayOutputStream();
  private final OutputStream out = new BufferedOutputStream(sent);
  private final List<String> sentBeforeEach = new ArrayList<>();

  private int observed(int item) {
    sentBeforeEach.add(sent());
    return item;
  }

  private String sent() {
    return sent.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stream", "flatMap", "parallel", "iterator", "publisher"})
  void eachItemIsSentBeforeTheNextIsMade(String kind) {
    Stream<Integer> items = Stream.of(0, 1, 2, 3).map(this::observed);
    Serializer.writeJson(
        out,
        switch (kind) {
          case "stream" -> items;
          case "flatMap" -> Stream.of("one").flatMap(one -> items);
          case "parallel" -> items.parallel();
          case "iterator" -> items.iterator();
          default -> new CountingPublisher<>(4, this::observed);
        });
    assertThat(sentBeforeEach).containsExactly("[", "[0", "[0,1", "[0,1,2");
    assertThat(sent()).isEqualTo("[0,1,2,3]");
  }

  @Test
  void eachLineIsSentBeforeTheNextIsMadeAndNeverIndented() {
    new JsonSerializer<>(Item.class, web().writeIndented(true).build())
        .writeJsonLines(out, Stream.of(0, 1).map(n -> new Item(observed(n))));
    assertThat(sentBeforeEach).containsExactly("", json("{'n':0}\n"));
    assertThat(sent()).isEqualTo(json("{'n':0}\n{'n':1}\n"));
  }

  @Test
  @Timeout(60)
  void aPublisherOnAnotherThreadIsNeverAskedForMuchMoreThanWasWritten() {
    var demand = new Semaphore(0);
    var requested = new AtomicLong();
    var mostAhead = new AtomicLong();
    Flow.Publisher<Integer> publisher =
        subscriber ->
            new Thread(
                    () -> {
                      subscriber.onSubscribe(
                          new Flow.Subscription() {
                            @Override
                            public void request(long count) {
                              requested.addAndGet(count);
                              demand.release(Math.toIntExact(count));
                            }

                            @Override
                            public void cancel() {}
                          });
                      for (int i = 0; i < 1000; i++) {
                        demand.acquireUninterruptibly();
                        subscriber.onNext(i);
                      }
                      subscriber.onComplete();
                    })
                .start();
    Surrogate<Integer, Long> watching =
        Surrogate.of(
            Integer.class,
            Long.class,
            item -> {
              mostAhead.accumulateAndGet(requested.get() - item, Math::max);
              return (long) item;
            },
            Long::intValue);

    Serializer.writeJson(out, publisher, web().surrogate(watching).build());

    assertThat(read(sent(), int[].class)).isEqualTo(IntStream.range(0, 1000).toArray());
    assertThat(mostAhead.get()).isBetween(1L, 64L);
  }

  @Test
  void aFailureClosesTheStreamAndLeavesTheArrayOpen() {
    var closed = new AtomicBoolean();
    Stream<Double> items = Stream.of(1.0, Double.NaN).onClose(() -> closed.set(true));
    assertFails(() -> Serializer.writeJson(out, items), "$[1]", "NaN");
    assertThat(closed).isTrue();
    assertThat(sent()).isEqualTo("[1");
  }

  @Test
  void aFailureCancelsThePublisher() {
    var publisher = new CountingPublisher<>(100, n -> 1.0 / (2 - n));
    assertFails(() -> Serializer.toJson(publisher), "$[2]", "Infinity");
    assertThat(publisher.cancelled).isTrue();
  }

  @Test
  @Timeout(60)
  void aPublishersErrorIsTheCause() {
    var problem = new IllegalStateException("gone");
    var publisher = new SubmissionPublisher<Integer>();
    publisher.closeExceptionally(problem);
    assertThat(assertFails(() -> Serializer.toJson(publisher), "$[0]", "gone")).hasCause(problem);
  }

  @Test
  void allKindsAreReadAsMembers() {
    String document =
        "{'stream':[{'n':1}],'iterator':[{'n':2}],'publisher':[{'n':3},{'n':4}],'numbers':[5],'names':['a']}";
    rewrite(document, Feeds.class);
    Feeds feeds = read(document, Feeds.class);
    assertThat(feeds.stream()).containsExactly(new Item(1));
    assertThat(feeds.iterator()).toIterable().containsExactly(new Item(2));
    assertThat(feeds.numbers()).containsExactly(5);
  }

  @Test
  void aPublisherThatWasReadGivesOnlyWhatIsRequested() {
    List<Object> signals = new ArrayList<>();
    var subscription = new AtomicReference<Flow.Subscription>();
    read("[1,2,3]", new TypeToken<Flow.Publisher<Integer>>() {})
        .subscribe(
            new Flow.Subscriber<>() {
              @Override
              public void onSubscribe(Flow.Subscription given) {
                subscription.set(given);
              }

              @Override
              public void onNext(Integer item) {
                signals.add(item);
              }

              @Override
              public void onError(Throwable failure) {
                signals.add(failure);
              }

              @Override
              public void onComplete() {
                signals.add("done");
              }
            });
    subscription.get().request(2);
    assertThat(signals).containsExactly(1, 2);
    subscription.get().request(Long.MAX_VALUE);
    assertThat(signals).containsExactly(1, 2, 3, "done");
  }

  @Test
  @Timeout(60)
  void anItemIsReadBeforeTheNextHasArrived() throws IOException {
    try (var producer = new PipedOutputStream();
        var in = new PipedInputStream(producer)) {
      Iterator<Item> items = Serializer.fromJsonStream(in, Item.class).iterator();
      input("[{'n':1}").transferTo(producer);
      assertThat(items.next()).isEqualTo(new Item(1));
      input(",{'n':2}").transferTo(producer);
      assertThat(items.next()).isEqualTo(new Item(2));
    }
  }

  @Test
  void aFaultIsThrownWhenItsItemIsReached() {
    Iterator<Item> items =
        Serializer.fromJsonLines(input("{'n':1}\r\n\n{'n':true}\n"), Item.class).iterator();
    assertThat(items.next()).isEqualTo(new Item(1));
    assertFails(items::next, "$[1].n", "line 3");
  }

  @Test
  void aRootArrayMustBeWholeAndAlone() {
    assertThat(Serializer.fromJsonStream(input("[[1],null]"), new TypeToken<List<Long>>() {}))
        .containsExactly(List.of(1L), null);
    assertThat(Serializer.fromJsonLines(input(""), Item.class)).isEmpty();
    assertFails(() -> Serializer.fromJsonStream(input("{}"), Item.class).toList(), "$", "an array");
    assertFails(
        () -> Serializer.fromJsonStream(input("[{}"), Item.class).toList(),
        "$[1]",
        "end of the document");
    assertFails(
        () -> Serializer.fromJsonStream(input("[] 1"), Item.class).toList(),
        "$",
        "end of the document");
  }

  @ParameterizedTest
  @ValueSource(strings = {"stream", "publisher", "lines"})
  void tenMillionItemsPassEachWayInASmallHeap(String route, @TempDir Path folder) throws Exception {
    long sum = (long) TenMillionItems.COUNT * (TenMillionItems.COUNT - 1) / 2;
    assertThat(
            ChildJvm.run(
                "-Xmx64m",
                "-cp",
                ChildJvm.classPath(),
                TenMillionItems.class.getName(),
                folder.resolve("items.json").toString(),
                route))
        .containsExactly(Long.toString(sum));
  }
}
