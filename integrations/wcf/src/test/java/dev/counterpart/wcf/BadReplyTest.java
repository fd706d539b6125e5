package dev.counterpart.wcf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.counterpart.core.SerializationException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a client says when the answer is neither a reply nor a fault. */
class BadReplyTest {
  private static final String PONG = Loopback.envelope("<PingResponse xmlns='urn:shop'/>");

  @AutoClose final Loopback loopback = new Loopback();

  private static Shop.Store client(URI address) {
    return WcfClient.create(Shop.Store.class, address, WcfBinding.BASIC_HTTP);
  }

  private static CommunicationException failureOf(Shop.Store store) {
    return catchThrowableOfType(CommunicationException.class, store::ping);
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 404, 500, 503})
  void anHtmlPageIsNamedWithItsTitle(int status) throws Exception {
    URI address =
        loopback.mock(
            status, "text/html", "<html><head><title>Runtime\n Error</title></head></html>");

    CommunicationException thrown = failureOf(client(address));

    assertThat(thrown)
        .hasMessageContainingAll(
            "Ping at " + address, "HTTP " + status, "an HTML page titled \"Runtime Error\"");
    assertThat(thrown.statusCode()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"BASIC_HTTP,WS_HTTP", "WS_HTTP,BASIC_HTTP", "MTOM,BINARY_HTTP", "BINARY_HTTP,MTOM"})
  void theWrongBindingNamesTheRightOne(WcfBinding used, WcfBinding hosted) {
    URI address = loopback.host(new ShopService(), hosted);

    CommunicationException thrown = failureOf(WcfClient.create(Shop.Store.class, address, used));

    assertThat(thrown).hasMessageContaining("needs WcfBinding." + hosted);
    assertThat(thrown.statusCode()).isEqualTo(415);
  }

  @Test
  void theReasonPhraseOfWcfNamesTheRightBinding() throws Exception {
    String response =
        "HTTP/1.1 415 Cannot process the message because the content type 'text/xml; charset=utf-8'"
            + " was not the expected type 'application/soap+xml; charset=utf-8'.\r\n"
            + "Content-Length: 0\r\nConnection: close\r\n\r\n";

    assertThat(failureAfter(response)).hasMessageContaining("needs WcfBinding.WS_HTTP");
  }

  @Test
  void aTruncatedReplyIsNamed() throws Exception {
    String head = "HTTP/1.1 200 OK\r\nContent-Type: text/xml\r\n";
    String start = PONG.substring(0, PONG.length() - 5);

    assertThat(failureAfter(head + "Content-Length: 999\r\n\r\n" + start))
        .hasMessageContaining("truncated");
    assertThat(failureAfter(head + "Transfer-Encoding: chunked\r\n\r\nfff\r\n" + start))
        .hasMessageContaining("truncated");
    assertThat(failureAfter(head + "Connection: close\r\n\r\n" + start))
        .hasMessageContainingAll("cannot be read as XML", "end of input");
  }

  @Test
  void aCallIsNotSentAgainWhenTheConnectionBreaks() throws Exception {
    var requests = new AtomicInteger();
    Shop.Store store =
        client(
            loopback.mock(
                exchange -> {
                  exchange.getRequestBody().readAllBytes();
                  if (requests.incrementAndGet() == 1) {
                    Loopback.respond(exchange, 200, "text/xml", PONG.getBytes(UTF_8));
                  }
                }));
    store.ping();

    assertThat(failureOf(store)).hasMessageContaining("The connection failed");
    assertThat(requests).hasValue(2);
  }

  @Test
  void aTimeoutNamesItsSetting() throws Exception {
    try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      var settings = WcfSettings.builder().receiveTimeout(Duration.ofMillis(100)).build();

      assertThat(
              failureOf(
                  WcfClient.create(
                      Shop.Store.class, addressOf(silent), WcfBinding.WS_HTTP, settings)))
          .hasMessageContainingAll("timed out after 100 ms", "receiveTimeout")
          .hasCauseInstanceOf(SocketTimeoutException.class);
    }
  }

  @Test
  void aRefusedConnectionNamesTheAddressWithoutItsQuery() {
    URI address = Loopback.freeAddress();

    assertThat(failureOf(client(URI.create(address + "?key=secret"))))
        .hasMessageContainingAll(address.toString(), "ConnectException")
        .hasMessageNotContaining("secret");
  }

  @Test
  void aMissingReplyIsAnError() throws Exception {
    assertThat(failureOf(client(loopback.mock(202, "text/xml", ""))))
        .hasMessageContainingAll("HTTP 202", "isOneWay");
    assertThat(failureOf(client(loopback.mock(200, "text/xml", ""))))
        .hasMessageContaining("no SOAP message");
  }

  @Test
  void aRefusedOneWayCallIsAnError() throws Exception {
    Shop.Store store = client(loopback.mock(404, "text/html", "<html/>"));

    assertThatThrownBy(() -> store.notify("lost"))
        .isInstanceOf(CommunicationException.class)
        .hasMessageContaining("HTTP 404");
  }

  @Test
  void aReplyThatDoesNotFitTheContractNamesThePart() throws Exception {
    String reply = "<EchoResponse xmlns='urn:shop'><EchoResult xmlns='urn:other'/></EchoResponse>";
    Shop.Store store = client(loopback.mock(200, "text/xml", Loopback.envelope(reply)));

    assertThatThrownBy(() -> store.echo(1))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("{urn:shop}EchoResult", "{urn:other}EchoResult");
    assertThatThrownBy(store::ping)
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("PingResponse", "EchoResponse");
  }

  @Test
  void aValueThatCannotBeWrittenSendsNothing() throws Exception {
    var requests = new AtomicInteger();
    Shop.Store store = client(loopback.mock(exchange -> requests.incrementAndGet()));

    assertThatThrownBy(() -> store.echo(new Shop.OutOfStock("", 0)))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("The request of Echo", "\"value\"", "OutOfStock");
    assertThat(requests).hasValue(0);
  }

  /** Answers one request with exact bytes, which an HTTP server would refuse to send. */
  private static CommunicationException failureAfter(String response) throws Exception {
    try (var server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      var failure = CompletableFuture.supplyAsync(() -> failureOf(client(addressOf(server))));
      try (Socket socket = server.accept()) {
        var request = new StringBuilder();
        for (int next;
            request.indexOf(":Envelope>") < 0 && (next = socket.getInputStream().read()) >= 0; ) {
          request.append((char) next);
        }
        socket.getOutputStream().write(response.getBytes(UTF_8));
      }
      return failure.get(60, TimeUnit.SECONDS);
    }
  }

  private static URI addressOf(ServerSocket server) {
    return URI.create("http://" + Loopback.HOST + ":" + server.getLocalPort() + "/store");
  }
}
