package dev.counterpart.spring.application;

import dev.counterpart.spring.JsonMessageConverter;
import dev.counterpart.spring.library.Animal;
import java.net.URL;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** Starts a server, posts subtypes to it, and prints where their classes came from. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public class PackagedApplication {
  record Drawing(Shape shape, Animal animal) {}

  @Bean
  static JsonMessageConverter json() {
    return new JsonMessageConverter();
  }

  @PostMapping("/")
  String describe(@RequestBody Drawing drawing) {
    return drawing + "\n" + origin(drawing.shape()) + "\n" + origin(drawing.animal());
  }

  private static URL origin(Object value) {
    return value.getClass().getProtectionDomain().getCodeSource().getLocation();
  }

  public static void main(String[] bodies) {
    try (var context =
        SpringApplication.run(
            PackagedApplication.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--logging.level.root=error")) {
      var client =
          RestClient.create(
              "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port"));
      for (String body :
          List.of(
              "{\"shape\":{\"$type\":\"Circle\",\"radius\":2},\"animal\":{\"$type\":\"Dog\",\"name\":\"Rex\"}}",
              "{\"shape\":{\"$type\":\"Circle\",\"radius\":true}}")) {
        String answer =
            client
                .post()
                .contentType(MediaType.APPLICATION_JSON)
                .body(body)
                .exchange((request, response) -> response.bodyTo(String.class));
        System.out.println(answer);
      }
    }
  }
}
