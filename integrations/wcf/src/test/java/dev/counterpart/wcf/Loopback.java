package dev.counterpart.wcf;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;

/** The hosts and mock servers of one test, all on 127.0.0.1. */
final class Loopback implements AutoCloseable {
  static final String HOST = "127.0.0.1";
  private static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private final Deque<Runnable> stops = new ArrayDeque<>();

  static URI freeAddress() {
    try (var socket = new ServerSocket(0, 0, InetAddress.getLoopbackAddress())) {
      return URI.create("http://" + HOST + ":" + socket.getLocalPort() + "/store");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String envelope(String body) {
    return "<s:Envelope xmlns:s=\"http://schemas.xmlsoap.org/soap/envelope/\"><s:Body>"
        + body
        + "</s:Body></s:Envelope>";
  }

  static HttpResponse<String> get(String address) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(address)).build(), HttpResponse.BodyHandlers.ofString());
  }

  static HttpResponse<byte[]> post(URI address, String contentType, String action, byte[] body)
      throws Exception {
    var request =
        HttpRequest.newBuilder(address)
            .timeout(Duration.ofSeconds(60))
            .header("Content-Type", contentType);
    if (!action.isEmpty()) {
      request.header("SOAPAction", '"' + action + '"');
    }
    return HTTP.send(
        request.POST(HttpRequest.BodyPublishers.ofByteArray(body)).build(),
        HttpResponse.BodyHandlers.ofByteArray());
  }

  /** Posts SOAP 1.1, and returns the response's body. */
  static String post(URI address, String action, String message) throws Exception {
    return new String(
        post(address, "text/xml; charset=utf-8", action, message.getBytes(UTF_8)).body(), UTF_8);
  }

  static void respond(HttpExchange exchange, int status, String contentType, byte[] body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", contentType);
    exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
    exchange.getResponseBody().write(body);
  }

  URI host(Shop.Store service, WcfBinding binding) {
    return host(Shop.Store.class, service, binding, WcfSettings.DEFAULT);
  }

  <T> URI host(Class<T> contract, T service, WcfBinding binding, WcfSettings settings) {
    URI address = freeAddress();
    stops.push(WcfHost.start(contract, service, address, binding, settings)::close);
    return address;
  }

  /** Returns a client of a new host. */
  Shop.Store store(Shop.Store service, WcfBinding binding) {
    return WcfClient.create(Shop.Store.class, host(service, binding), binding);
  }

  URI mock(HttpHandler handler) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            handler.handle(exchange);
          }
        });
    server.start();
    stops.push(() -> server.stop(0));
    return URI.create("http://" + HOST + ":" + server.getAddress().getPort() + "/store");
  }

  URI mock(int status, String contentType, String body) throws IOException {
    return mock(
        exchange -> {
          exchange.getRequestBody().readAllBytes();
          respond(exchange, status, contentType, body.getBytes(UTF_8));
        });
  }

  @Override
  public void close() {
    stops.forEach(Runnable::run);
  }
}
