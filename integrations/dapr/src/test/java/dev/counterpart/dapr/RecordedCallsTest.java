package dev.counterpart.dapr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.dapr.Shop.AsyncCart;
import dev.counterpart.dapr.Shop.Cart;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A proxy sends what .NET's sent, and reads what .NET's host answered. */
class RecordedCallsTest {
  @AutoClose private final MockSidecar sidecar = new MockSidecar();

  private <T, R> R replay(Mode mode, String method, Class<T> type, Function<T, R> call) {
    sidecar.requests.clear();
    sidecar.answer(mode.response(method));
    try {
      return call.apply(mode.remoting(sidecar).proxy(type, "Cart", "cart-1"));
    } finally {
      sidecar.onlyRequest().assertSameAs(mode.request(method));
    }
  }

  private <R> R replay(Mode mode, String method, Function<Cart, R> call) {
    return replay(mode, method, Cart.class, call);
  }

  private void replayVoid(Mode mode, String method, Consumer<Cart> call) {
    replay(
        mode,
        method,
        cart -> {
          call.accept(cart);
          return null;
        });
  }

  @ParameterizedTest
  @EnumSource
  void callsMethodsWithNoResult(Mode mode) {
    replayVoid(mode, "Clear", Cart::clear);
    replayVoid(mode, "Keep", cart -> cart.keep(Shop.PEN));
  }

  @ParameterizedTest
  @EnumSource
  void sendsSeveralParametersAndAKnownType(Mode mode) {
    int count = replay(mode, "Add", cart -> cart.add(Shop.ROSE, 2, null));
    assertThat(count).isEqualTo(3);
  }

  @ParameterizedTest
  @EnumSource
  void readsAContractAndText(Mode mode) {
    Shop.Item kept = replay(mode, "Kept", Cart::kept);
    String echoed = replay(mode, "Echo", cart -> cart.echo("a<b"));
    assertThat(kept).hasToString(Shop.PEN.toString());
    assertThat(echoed).isEqualTo("a<b");
  }

  @ParameterizedTest
  @EnumSource
  void readsGenericResults(Mode mode) {
    Instant since = Instant.parse("2024-02-29T01:02:03Z");
    List<Shop.Item> items = replay(mode, "Items", Cart::items);
    Map<String, Duration> waits =
        replay(mode, "Waits", cart -> cart.waits(since, 5, new byte[] {1, 2, 3}));
    assertThat(items).hasToString(List.of(Shop.PEN, mode.rose()).toString());
    assertThat(waits).isEqualTo(Map.of("post", Duration.ofHours(36)));
  }

  @ParameterizedTest
  @EnumSource
  void throwsTheActorsExceptionWithItsTypeAndMessage(Mode mode) {
    assertThatThrownBy(() -> replayVoid(mode, "Fail", Cart::fail))
        .hasMessage("cart is closed")
        .hasToString(
            RemoteActorException.class.getName()
                + ": System.InvalidOperationException: cart is closed")
        .isInstanceOfSatisfying(
            RemoteActorException.class,
            e -> assertThat(e.type()).isEqualTo("System.InvalidOperationException"));
  }

  @ParameterizedTest
  @EnumSource
  void completesFutures(Mode mode) {
    replay(mode, "Clear", AsyncCart.class, cart -> cart.clear().join());
    int count =
        replay(
            mode,
            "Add",
            AsyncCart.class,
            cart -> cart.put(Shop.ROSE, 2, null).toCompletableFuture().join());
    List<Shop.Item> items = replay(mode, "Items", AsyncCart.class, cart -> cart.items().join());
    assertThat(count).isEqualTo(3);
    assertThat(items).hasToString(List.of(Shop.PEN, mode.rose()).toString());
    assertThatThrownBy(() -> replay(mode, "Fail", AsyncCart.class, cart -> cart.fail().join()))
        .cause()
        .isInstanceOf(RemoteActorException.class)
        .hasMessage("cart is closed");
  }
}
