package dev.counterpart.dapr;

import dev.counterpart.core.SerializationException;
import dev.counterpart.json.Serializer;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/** Sends remoting requests to Dapr's HTTP API, each of them once. */
final class Sidecar {
  private static final int EXCERPT = 200;

  private record Problem(@Nullable String errorCode, @Nullable String message) {}

  private final URI address;
  private final @Nullable String token;
  private final Duration timeout;
  private @Nullable HttpClient client;

  Sidecar(URI address, @Nullable String token, Duration timeout, @Nullable HttpClient client) {
    this.address = address;
    this.token = token;
    this.timeout = timeout;
    this.client = client;
  }

  URI address() {
    return address;
  }

  /** Starts a call. Its future fails with a SidecarException; cancelling it ends the exchange. */
  @SuppressWarnings("FutureReturnValueIgnored") // The callbacks only complete other futures.
  CompletableFuture<HttpResponse<byte[]>> call(
      ActorReference target, RemoteMethod method, byte[] body) {
    HttpRequest request = request(target, method, body);
    var exchange = client().sendAsync(request, HttpResponse.BodyHandlers.ofByteArray());
    var result = new CompletableFuture<HttpResponse<byte[]>>();
    // A request's own time-out would not cover the response's body.
    exchange
        .copy()
        .orTimeout(TimeUnit.NANOSECONDS.convert(timeout), TimeUnit.NANOSECONDS)
        .whenCompleteAsync(
            (response, failure) -> {
              if (failure != null) {
                result.completeExceptionally(unanswered(request, failure));
              } else if (response.statusCode() / 100 != 2) {
                result.completeExceptionally(refused(request, response));
              } else {
                result.complete(response);
              }
            });
    result.whenComplete((response, failure) -> exchange.cancel(true));
    return result;
  }

  /** A service that only hosts actors never starts the client's threads. */
  private synchronized HttpClient client() {
    if (client == null) {
      client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    }
    return client;
  }

  private HttpRequest request(ActorReference target, RemoteMethod method, byte[] body) {
    String url =
        String.join(
            "/",
            address.toString().replaceFirst("/+$", ""),
            "v1.0/actors",
            segment(target.actorType()),
            segment(target.actorId()),
            "method",
            segment(method.name()));
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(url))
            .PUT(HttpRequest.BodyPublishers.ofByteArray(body))
            .header(Headers.REQUEST, Headers.request(method, target));
    if (body.length > 0) {
      request.header("Content-Type", "application/octet-stream; charset=utf-8");
    }
    if (token != null) {
      request.header("dapr-api-token", token);
    }
    return request.build();
  }

  private static String segment(String text) {
    return text.equals(".") || text.equals("..")
        ? text.replace(".", "%2E")
        : URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }

  private SidecarException unanswered(HttpRequest request, Throwable failure) {
    Throwable cause =
        failure instanceof CompletionException && failure.getCause() != null
            ? failure.getCause()
            : failure;
    if (cause instanceof TimeoutException) {
      cause = new HttpTimeoutException("timed out after " + timeout.toMillis() + " ms");
    }
    return new SidecarException(
        "No whole response from the sidecar to PUT " + request.uri() + ": " + cause, cause);
  }

  private static SidecarException refused(HttpRequest request, HttpResponse<byte[]> response) {
    Problem problem = problemIn(response.body());
    return new SidecarException(
        "The sidecar answered PUT "
            + request.uri()
            + " with "
            + response.statusCode()
            + (problem.errorCode == null ? "" : " " + problem.errorCode)
            + ": "
            + problem.message,
        response.statusCode(),
        problem.errorCode);
  }

  private static Problem problemIn(byte[] body) {
    var asText =
        new Problem(
            null, new String(body, 0, Math.min(body.length, EXCERPT), StandardCharsets.UTF_8));
    try {
      Problem problem = Serializer.fromJson(body, Problem.class);
      return problem == null || problem.message == null ? asText : problem;
    } catch (SerializationException e) {
      // A proxy on the way may answer in HTML.
      return asText;
    }
  }
}
