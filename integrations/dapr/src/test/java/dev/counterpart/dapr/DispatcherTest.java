package dev.counterpart.dapr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.SerializationException;
import dev.counterpart.dapr.Shop.AsyncCart;
import dev.counterpart.dapr.Shop.Cart;
import dev.counterpart.xml.BinaryXml;
import java.lang.reflect.Proxy;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A dispatcher reads what .NET's proxy sent, and answers what .NET's host did. */
class DispatcherTest {
  @AutoClose private final MockSidecar sidecar = new MockSidecar();
  private final Shop.JavaCart actor = new Shop.JavaCart();

  private ActorDispatcher.Response dispatch(Mode mode, Message request) {
    return dispatch(mode, request.headers().get(Message.REQUEST_HEADER), request.body());
  }

  private ActorDispatcher.Response dispatch(Mode mode, String header, byte[] body) {
    return mode.remoting(sidecar).dispatcher(Cart.class).dispatch(actor, header, body).join();
  }

  private static String headerOf(String method) {
    return Mode.BINARY.request(method).headers().get(Message.REQUEST_HEADER);
  }

  @ParameterizedTest
  @EnumSource
  void answersEveryRecordedRequestOverHttp(Mode mode) throws Exception {
    sidecar.host(mode.remoting(sidecar).dispatcher(Cart.class), actor);
    HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    for (String method :
        List.of("Add", "Clear", "Echo", "Fail", "Items", "Keep", "Kept", "Waits")) {
      Message recorded = mode.request(method);
      HttpRequest.Builder request =
          HttpRequest.newBuilder(
                  sidecar.address().resolve(recorded.firstLine().substring("PUT ".length())))
              .PUT(HttpRequest.BodyPublishers.ofByteArray(recorded.body()));
      recorded.headers().forEach(request::header);

      var response = client.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());

      Map<String, String> headers = new TreeMap<>();
      response
          .headers()
          .firstValue(Message.ERROR_HEADER)
          .ifPresent(value -> headers.put(Message.ERROR_HEADER, value));
      new Message(String.valueOf(response.statusCode()), headers, response.body())
          .assertSameAs(mode.response(method));
    }
    assertThat(Arrays.deepToString(actor.received.toArray()))
        .isEqualTo(
            "[%s, 2, null, clear, %s, 2024-02-29T01:02:03Z, 5, [1, 2, 3]]", mode.rose(), Shop.PEN);
  }

  @Test
  void answersWhenTheActorsFutureCompletes() {
    List<CompletableFuture<Object>> pending =
        List.of(new CompletableFuture<>(), new CompletableFuture<>());
    Iterator<CompletableFuture<Object>> next = pending.iterator();
    var slow =
        (AsyncCart)
            Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {AsyncCart.class},
                (proxy, method, arguments) -> next.next());
    var dispatcher = Mode.BINARY.remoting(sidecar).dispatcher(AsyncCart.class);

    var items = dispatcher.dispatch(slow, headerOf("Items"), new byte[0]);
    var failed = dispatcher.dispatch(slow, headerOf("Fail"), new byte[0]);
    assertThat(items).isNotDone();
    pending.get(0).complete(List.of(Shop.PEN, Shop.ROSE));
    pending
        .get(1)
        .completeExceptionally(
            new RemoteActorException("System.InvalidOperationException", "cart is closed"));

    Message.of(items.join()).assertSameAs(Mode.BINARY.response("Items"));
    Message.of(failed.join()).assertSameAs(Mode.BINARY.response("Fail"));
    assertThat(items.join().failure()).isNull();
  }

  @Test
  void sendsAJavaExceptionUnderItsClassName() {
    var broken =
        new Shop.JavaCart() {
          @Override
          public void clear() {
            throw new IllegalStateException("cut \ud83d");
          }
        };
    ActorRemoting remoting = Mode.BINARY.remoting(sidecar);
    sidecar.host(remoting.dispatcher(Cart.class), broken);

    assertThatThrownBy(remoting.proxy(Cart.class, "Cart", "1")::clear)
        .hasMessage("cut \ufffd")
        .isInstanceOfSatisfying(
            RemoteActorException.class,
            e -> assertThat(e.type()).isEqualTo("java.lang.IllegalStateException"));
  }

  @Test
  void namesAnUnknownMethodId() {
    var response =
        dispatch(
            Mode.BINARY,
            headerOf("Clear").replace("1567491075", "7").replace(">Clear<", ">Empty<"),
            new byte[0]);

    assertRefused(
        response, "The method id 7 (Empty) is unknown to Cart, the twin of Demo.Shop.ICart");
  }

  @Test
  void namesAnUnknownInterfaceId() {
    assertRefused(
        dispatch(Mode.BINARY, headerOf("Clear").replace("-1904768773", "7"), new byte[0]),
        "The interface id 7 is unknown to Cart");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<z:anyType",
        "<anyType xmlns='http://schemas.microsoft.com/2003/10/Serialization/'/>"
      })
  void refusesABadHeader(String header) {
    assertRefused(
        dispatch(Mode.BINARY, header, new byte[0]),
        "The header X-DaprRequestHeader cannot be read");
  }

  @ParameterizedTest
  @EnumSource
  void refusesABodyThatIsNotTheMethods(Mode mode) {
    Message add = mode.request("Add");
    Mode other = mode == Mode.JSON ? Mode.BINARY : Mode.JSON;
    for (byte[] body :
        List.of(
            add.truncated().body(),
            new byte[0],
            mode.request("Echo").body(),
            other.request("Add").body())) {
      assertRefused(dispatch(mode, add.withBody(body)), "The request to ICart.Add cannot be read");
    }
    assertRefused(
        dispatch(mode, mode.request("Clear").withBody(add.body())),
        "has arguments, but the Java method has no parameters");
  }

  @ParameterizedTest
  @EnumSource
  void aParameterUnderAnotherNameIsNotTakenForNull(Mode mode) {
    Message add = mode.request("Add");
    byte[] renamed =
        new String(add.body(), StandardCharsets.ISO_8859_1)
            .replace("count", "tally")
            .getBytes(StandardCharsets.ISO_8859_1);

    assertRefused(dispatch(mode, add.withBody(renamed)), mode == Mode.JSON ? "tally" : "count");
  }

  private void assertRefused(ActorDispatcher.Response response, String message) {
    assertThat(response.failure())
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining(message);
    assertThat(response.headers()).containsOnlyKeys("X-DaprErrorResponseHeader");
    assertThat(BinaryXml.toText(response.body())).contains(message);
    assertThat(actor.received).isEmpty();
  }
}
