package dev.counterpart.spring;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.JsonPolymorphic;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** One Spring Boot server for all the tests, on a loopback port that the system chooses. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({ShopApplication.Shop.class, ShopApplication.Lines.class})
class ShopApplication {
  static final String ADDRESS = start();

  @DataContract(name = "Line", namespace = "urn:shop")
  record Line(String name, BigDecimal price) {}

  @DataContract(name = "Order", namespace = "urn:shop")
  record Order(Duration patience, List<Line> lines) {}

  @DataContract(name = "PageOf{0}", namespace = "urn:shop")
  record Page<T>(List<T> items) {}

  @JsonPolymorphic
  @DataContract(name = "Payment", namespace = "urn:shop")
  sealed interface Payment {}

  @DataContract(name = "Card", namespace = "urn:shop")
  record Card(String number) implements Payment {}

  static class Pet {
    public String name = "Tom";
  }

  static class Cat extends Pet {
    public int lives = 9;
  }

  record Twinless(Thread thread) {}

  private static String start() {
    ConfigurableApplicationContext context =
        SpringApplication.run(
            ShopApplication.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--spring.main.banner-mode=off",
            "--logging.level.root=off",
            "--spring.mvc.problemdetails.enabled=true");
    return "http://127.0.0.1:" + context.getEnvironment().getProperty("local.server.port");
  }

  static RestClient client() {
    return RestClient.builder()
        .baseUrl(ADDRESS)
        .configureMessageConverters(
            converters ->
                converters
                    .registerDefaults()
                    .withJsonConverter(new JsonMessageConverter())
                    .withXmlConverter(new DataContractMessageConverter()))
        .build();
  }

  @Bean
  ServerHttpMessageConvertersCustomizer converters() {
    return converters ->
        converters
            .withJsonConverter(new JsonMessageConverter())
            .withXmlConverter(new DataContractMessageConverter());
  }

  @RestController
  static class Shop {
    @PostMapping("/order")
    Order order(@RequestBody Order order) {
      return order;
    }

    @PostMapping("/pages")
    ResponseEntity<Page<Line>> page(@RequestBody List<Line> lines) {
      return ResponseEntity.ok(new Page<>(lines));
    }

    @PostMapping("/payments")
    CompletableFuture<List<Payment>> payments(@RequestBody Payment payment) {
      return CompletableFuture.completedFuture(List.of(payment));
    }

    @PostMapping("/payment")
    Payment payment(@RequestBody Payment payment) {
      return payment;
    }

    @PostMapping("/untyped")
    ResponseEntity<?> untyped(@RequestBody Line line) {
      return ResponseEntity.ok(line);
    }

    @PostMapping("/pet")
    Pet pet() {
      return new Cat();
    }

    @PostMapping("/text")
    String text(@RequestBody String text) {
      return text;
    }

    @PostMapping("/twinless")
    void twinless(@RequestBody Twinless body) {}

    @PostMapping("/unwritable")
    List<Object> unwritable() {
      return List.of("x".repeat(100_000), Thread.currentThread());
    }

    @PostMapping("/relay")
    Order relay(@RequestBody String text) {
      return client()
          .post()
          .uri("/text")
          .accept(MediaType.APPLICATION_JSON)
          .body(text)
          .retrieve()
          .body(Order.class);
    }
  }

  abstract static class Echo<T> {
    @PostMapping
    List<T> echo(@RequestBody List<T> values) {
      return values;
    }
  }

  @RestController
  @RequestMapping("/lines")
  static class Lines extends Echo<Line> {}
}
