package com.acme;

import static com.acme.RoundTrips.expect;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.URI;

/** Calls the service over HTTP, with a client that knows nothing of Counterpart. */
record WebChecks(String port) {
  private static final String JSON = "application/json";
  private static final String XML = "application/xml";
  private static final int TIMEOUT_MILLIS = 60_000;
  private static final String BROWSER =
      "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

  private interface Request {
    void writeTo(HttpURLConnection connection) throws IOException;
  }

  void run(String title) {
    expect("\"1.12:00:00\"", get("/limit", JSON));
    expect("[" + Doodad.JSON + "]", get("/doodads", BROWSER));
    expectPart("\"path\":\"$.count\"", post(JSON, "{\"count\":true}", JSON));

    expectPart("\"status\":\"UP\"", get("/actuator/health", "*/*"));
    expectPart("\"status\":\"UP\"", get("/actuator/health", BROWSER));
    expectPart("\"statistic\":\"VALUE\"", get("/actuator/metrics/jvm.threads.live", JSON));
    expectPart("\"status\":404", get("/absent", JSON));
    expectPart("\"/doodads\":{", get("/v3/api-docs", JSON));
    expectPart("\"url\":\"/v3/api-docs\"", get("/v3/api-docs/swagger-config", BROWSER));

    RoundTrips.run(
        title,
        () -> {
          expect(Doodad.XML, post(JSON, Doodad.JSON, XML));
          expect(Doodad.JSON, post(XML, Doodad.XML, JSON));
        });
  }

  /**
   * Uses a connection only once. After Spring Boot 3.5's WebFlux has answered from a worker thread,
   * the next request on that connection sometimes hangs, even when Counterpart is turned off.
   */
  private String get(String path, String accept) {
    return send(path, accept, connection -> connection.setRequestProperty("Connection", "close"));
  }

  private String post(String type, String body, String accept) {
    return send(
        "/doodads",
        accept,
        connection -> {
          connection.setRequestProperty("Content-Type", type);
          connection.setDoOutput(true);
          connection.getOutputStream().write(body.getBytes(UTF_8));
        });
  }

  private String send(String path, String accept, Request request) {
    try {
      var connection =
          (HttpURLConnection)
              URI.create("http://127.0.0.1:" + port + path).toURL().openConnection();
      connection.setReadTimeout(TIMEOUT_MILLIS);
      connection.setRequestProperty("Accept", accept);
      request.writeTo(connection);
      try (InputStream body =
          connection.getResponseCode() < 400
              ? connection.getInputStream()
              : connection.getErrorStream()) {
        return body == null ? "" : new String(body.readAllBytes(), UTF_8);
      }
    } catch (IOException e) {
      throw new AssertionError("The request to " + path + " failed", e);
    }
  }

  private static void expectPart(String part, String body) {
    if (!body.contains(part)) {
      throw new AssertionError("Expected " + part + " in " + body);
    }
  }
}
