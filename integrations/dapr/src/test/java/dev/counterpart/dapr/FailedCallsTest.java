package dev.counterpart.dapr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.core.SerializationException;
import dev.counterpart.dapr.Shop.AsyncCart;
import dev.counterpart.dapr.Shop.Cart;
import java.io.IOException;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each failure is reported after exactly one request. */
class FailedCallsTest {
  @AutoClose private final MockSidecar sidecar = new MockSidecar();
  private final Cart cart = sidecar.remoting().build().proxy(Cart.class, "Cart", "cart-1");

  @Test
  void aSidecarErrorHasItsStatusCodeAndMessage() {
    byte[] body =
        "{\"errorCode\":\"ERR_ACTOR_INVOKE_METHOD\",\"message\":\"no host\"}".getBytes(UTF_8);
    sidecar.answer(new Message("500", Map.of(), body));

    assertThatThrownBy(cart::clear)
        .hasMessageEndingWith(
            "/v1.0/actors/Cart/cart-1/method/Clear with 500 ERR_ACTOR_INVOKE_METHOD: no host")
        .hasStackTraceContaining("aSidecarErrorHasItsStatusCodeAndMessage")
        .isInstanceOfSatisfying(
            SidecarException.class,
            e -> {
              assertThat(e.status()).isEqualTo(500);
              assertThat(e.errorCode()).isEqualTo("ERR_ACTOR_INVOKE_METHOD");
            });
    assertThat(sidecar.requests).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"307", "401", "503"})
  void anyOtherStatusIsShownWithItsText(String status) {
    sidecar.answer(
        new Message(
            status,
            Map.of("Location", "/again", "Retry-After", "0"),
            "<h1>No</h1>".getBytes(UTF_8)));

    assertThatThrownBy(cart::clear)
        .isInstanceOf(SidecarException.class)
        .hasMessageEndingWith(status + ": <h1>No</h1>");
    assertThat(sidecar.requests).hasSize(1);
  }

  @ParameterizedTest
  @EnumSource
  void aTruncatedOrEmptyBodyNamesTheMethod(Mode mode) {
    Cart cart = mode.remoting(sidecar).proxy(Cart.class, "Cart", "cart-1");

    sidecar.answer(mode.response("Items").truncated());
    assertThatThrownBy(cart::items)
        .isInstanceOf(SerializationException.class)
        .hasMessageStartingWith("The response of ICart.Items cannot be read. At $");
    sidecar.answer(mode.response("Clear"));
    assertThatThrownBy(cart::items)
        .hasMessage("The response of ICart.Items cannot be read. It is empty");
    sidecar.answer(mode.response("Fail").truncated());
    assertThatThrownBy(cart::fail)
        .isInstanceOf(SerializationException.class)
        .hasMessageStartingWith("ICart.Fail threw an exception that cannot be read");
    assertThat(sidecar.requests).hasSize(3);
  }

  @Test
  void aConnectionThatEndsInTheBodyIsReported() {
    sidecar.handle(
        (request, exchange) -> {
          startBody(exchange);
          throw new IOException("drops the connection");
        });

    assertThatThrownBy(cart::items)
        .isInstanceOf(SidecarException.class)
        .hasMessageStartingWith("No whole response")
        .hasCauseInstanceOf(IOException.class);
    assertThat(sidecar.requests).hasSize(1);
  }

  @Test
  void aKeptConnectionThatEndsWithNoAnswerIsNotTriedAgain() {
    sidecar.answer(Mode.BINARY.response("Clear"));
    cart.clear();
    sidecar.handle((request, exchange) -> exchange.close());

    assertThatThrownBy(cart::clear).isInstanceOf(SidecarException.class);
    assertThat(sidecar.requests).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTimeOutCoversTheWholeResponse(boolean headersArrive) {
    sidecar.handle(
        (request, exchange) -> {
          if (headersArrive) {
            startBody(exchange);
          }
        });
    ActorRemoting impatient = sidecar.remoting().timeout(Duration.ofMillis(200)).build();

    assertThatThrownBy(impatient.proxy(Cart.class, "Cart", "1")::items)
        .isInstanceOf(SidecarException.class)
        .hasMessageEndingWith("timed out after 200 ms")
        .hasCauseInstanceOf(HttpTimeoutException.class);
    assertThatThrownBy(impatient.proxy(AsyncCart.class, "Cart", "1").items()::join)
        .hasCauseInstanceOf(SidecarException.class)
        .hasRootCauseInstanceOf(HttpTimeoutException.class);
  }

  @Test
  void anInterruptEndsTheWaitAndStaysSet() {
    Thread caller = Thread.currentThread();
    sidecar.handle((request, exchange) -> caller.interrupt());

    assertThatThrownBy(cart::clear)
        .isInstanceOf(SidecarException.class)
        .hasCauseInstanceOf(InterruptedException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void anArgumentThatCannotBeWrittenFailsTheFutureAndSendsNothing() {
    AsyncCart async = sidecar.remoting().build().proxy(AsyncCart.class, "Cart", "1");

    var call = async.put(new UnknownItem(), 1, null).toCompletableFuture();

    assertThatThrownBy(call::join)
        .cause()
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("The request to ICart.Add cannot be written. At $.value.item");
    assertThat(sidecar.requests).isEmpty();
  }

  /** A subtype that no contract names as a known type. */
  @DataContract
  static class UnknownItem extends Shop.Item {
    UnknownItem() {
      super(Shop.PEN.id, "Unknown", "1");
    }
  }

  private static void startBody(HttpExchange exchange) throws IOException {
    exchange.sendResponseHeaders(200, 100);
    exchange.getResponseBody().write(new byte[10]);
    exchange.getResponseBody().flush();
  }
}
