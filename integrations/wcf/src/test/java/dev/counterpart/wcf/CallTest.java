package dev.counterpart.wcf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import javax.xml.namespace.QName;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Our client calls our host, over each binding. */
class CallTest {
  @AutoClose final Loopback loopback = new Loopback();
  final ShopService service = new ShopService();

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void valuesArriveUnchanged(WcfBinding binding) {
    Shop.Store store = loopback.store(service, binding);
    byte[] large = new byte[300_000];
    new Random(1).nextBytes(large);

    assertThat(store.place(ShopService.ORDER, null)).isEqualTo(ShopService.ORDER);
    assertThat(store.place(null, "")).isNull();
    assertThat(store.print(large)).isEqualTo(large);
    assertThat(store.print(new byte[0])).isEmpty();
    assertThat(store.echo(ShopService.LINE)).isEqualTo(ShopService.LINE);
    assertThat(store.echo(" a\r\n\0\u0001<😀> ")).isEqualTo(" a\r\n\0\u0001<😀> ");
    assertThat(store.echo(new QName("urn:other", "name")))
        .isEqualTo(new QName("urn:other", "name"));
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void refAndOutParametersComeBack(WcfBinding binding) {
    var count = new Ref<>(5);
    var price = new Out<Shop.Money>();

    assertThat(loopback.store(service, binding).tryQuote("PEN-1", count, price)).isTrue();
    assertThat(count.get()).isEqualTo(2);
    assertThat(price.get()).isEqualTo(ShopService.PRICE);
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void aFutureCompletesWithTheResultOrTheFault(WcfBinding binding) {
    Shop.Store store = loopback.store(service, binding);

    assertThat(store.findAsync("pen", null, Instant.EPOCH).join().next())
        .isEqualTo("pen|null|1970-01-01T00:00:00Z");
    assertThatThrownBy(store.findAsync(null, 1, Instant.EPOCH)::join)
        .cause()
        .isExactlyInstanceOf(FaultException.class)
        .hasMessage("Say what to find");
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void aOneWayCallReturnsBeforeTheServiceDoes(WcfBinding binding) throws Exception {
    var handOver = new SynchronousQueue<String>();
    var waiting =
        new ShopService() {
          @Override
          public void notify(String text) {
            try {
              handOver.put(text);
            } catch (InterruptedException e) {
              throw new IllegalStateException(e);
            }
          }
        };

    loopback.store(waiting, binding).notify("closed");

    assertThat(handOver.poll(60, TimeUnit.SECONDS)).isEqualTo("closed");
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void aMessageContractCarriesHeadersBothWays(WcfBinding binding) {
    Shop.UploadReply reply =
        loopback
            .store(service, binding)
            .upload(new Shop.UploadRequest("a\r\n.png", new byte[2000]));

    assertThat(service.notes).containsExactly("a\r\n.png");
    assertThat(reply.ticket).isEqualTo(ShopService.ID);
    assertThat(reply.length).isEqualTo(2000);
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void anOperationMayUseXmlSerializer(WcfBinding binding) {
    Shop.Store store = loopback.store(service, binding);
    var catalog = new Shop.Catalog();
    catalog.issued = LocalDate.of(2024, 2, 29);
    catalog.entries.addAll(List.of("PEN-1", 7));

    assertThat(store.browse(catalog)).usingRecursiveComparison().isEqualTo(catalog);
    assertThat(store.browse(null)).isNull();
  }

  @ParameterizedTest
  @EnumSource(WcfBinding.class)
  void callsFromManyThreadsGetTheirOwnReplies(WcfBinding binding) {
    Shop.Store store = loopback.store(service, binding);

    var calls = IntStream.range(0, 20).mapToObj(i -> store.countAsync(List.of("sku" + i))).toList();

    for (int i = 0; i < calls.size(); i++) {
      assertThat(calls.get(i).join()).containsOnlyKeys("sku" + i);
    }
  }
}
