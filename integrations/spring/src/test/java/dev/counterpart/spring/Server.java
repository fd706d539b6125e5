package dev.counterpart.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterpart.spring.vendor.VendorController;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.stream.Stream;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.http.client.ReactorResourceFactory;

/** A Spring Boot application on a loopback port, and a client that knows nothing of Counterpart. */
final class Server implements AutoCloseable {
  static final String JSON = "application/json";
  static final String XML = "application/xml";
  static final String BROWSER = "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8";

  final ConfigurableApplicationContext context;

  /** Closing one application would otherwise stop the threads that Netty shares between all. */
  static class OwnEventLoops {
    @Bean
    static ReactorResourceFactory reactorResources() {
      var resources = new ReactorResourceFactory();
      resources.setUseGlobalResources(false);
      resources.setShutdownQuietPeriod(Duration.ZERO);
      return resources;
    }
  }

  Server(Class<?> application, String... properties) {
    Stream<String> common =
        Stream.of(
            "server.address=127.0.0.1",
            "server.port=0",
            "server.shutdown=immediate",
            "spring.main.banner-mode=off",
            "logging.level.root=off",
            "management.endpoints.web.exposure.include=health,metrics,loggers",
            "counterpart.excluded-packages=" + VendorController.class.getPackageName());
    context =
        SpringApplication.run(
            new Class<?>[] {application, OwnEventLoops.class},
            Stream.concat(common, Stream.of(properties))
                .map(property -> "--" + property)
                .toArray(String[]::new));
  }

  String address() {
    return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
  }

  HttpResponse<String> get(String path, String accept) {
    return send(request(path, accept));
  }

  HttpResponse<String> post(String path, String type, String accept, byte[] body) {
    return send(
        request(path, accept)
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body)));
  }

  HttpResponse<String> post(String path, String type, String accept, String body) {
    return post(path, type, accept, body.getBytes(UTF_8));
  }

  HttpResponse<String> post(String path, String type, String body) {
    return post(path, type, type, body);
  }

  private HttpRequest.Builder request(String path, String accept) {
    return HttpRequest.newBuilder(URI.create(address() + path))
        .header("Accept", accept)
        .timeout(Duration.ofMinutes(1));
  }

  /** Each request has a new connection, so that no test depends on what another left behind. */
  private static HttpResponse<String> send(HttpRequest.Builder request) {
    return HttpClient.newBuilder()
        .version(HttpClient.Version.HTTP_1_1)
        .build()
        .sendAsync(request.build(), HttpResponse.BodyHandlers.ofString())
        .join();
  }

  @Override
  public void close() {
    context.close();
  }

  @Override
  public String toString() {
    return context.getEnvironment().getProperty("spring.main.web-application-type", "servlet");
  }
}
