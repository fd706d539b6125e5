package dev.counterpart.dapr;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** A loopback HTTP server that notes each request and answers as it is told. */
final class MockSidecar implements AutoCloseable {
  private static final Set<String> TRANSPORT_HEADERS =
      Set.of("host", "user-agent", "content-length");

  interface Handler {
    void answer(Message request, HttpExchange exchange) throws IOException;
  }

  final List<Message> requests = new CopyOnWriteArrayList<>();
  private final HttpServer server;
  private volatile Handler handler;

  MockSidecar() {
    try {
      server =
          HttpServer.create(
              new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.createContext(
        "/",
        exchange -> {
          Message request = requestOf(exchange);
          requests.add(request);
          handler.answer(request, exchange);
        });
    server.start();
  }

  URI address() {
    return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
  }

  /** Returns a builder that knows this server alone, whatever the environment says. */
  ActorRemoting.Builder remoting() {
    return ActorRemoting.builder().sidecar(address()).apiToken("");
  }

  void handle(Handler next) {
    handler = next;
  }

  void answer(Message response) {
    handle((request, exchange) -> send(response, exchange));
  }

  /** Passes each request on to a Java actor, as a sidecar does to its application. */
  <T> void host(ActorDispatcher<T> dispatcher, T actor) {
    handle(
        (request, exchange) -> {
          String header = request.headers().get(Message.REQUEST_HEADER);
          send(Message.of(dispatcher.dispatch(actor, header, request.body()).join()), exchange);
        });
  }

  Message onlyRequest() {
    assertThat(requests).hasSize(1);
    return requests.get(0);
  }

  private static Message requestOf(HttpExchange exchange) throws IOException {
    Map<String, String> headers = new TreeMap<>();
    exchange
        .getRequestHeaders()
        .forEach(
            (name, values) -> headers.put(name.toLowerCase(Locale.ROOT), String.join(",", values)));
    headers.keySet().removeAll(TRANSPORT_HEADERS);
    return new Message(
        exchange.getRequestMethod() + " " + exchange.getRequestURI().getRawPath(),
        headers,
        exchange.getRequestBody().readAllBytes());
  }

  private static void send(Message response, HttpExchange exchange) throws IOException {
    try (exchange) {
      response.headers().forEach(exchange.getResponseHeaders()::set);
      int length = response.body().length;
      exchange.sendResponseHeaders(
          Integer.parseInt(response.firstLine()), length == 0 ? -1 : length);
      exchange.getResponseBody().write(response.body());
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
