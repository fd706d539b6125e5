package dev.counterpart.spring;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.JsonPolymorphic;
import dev.counterpart.spring.vendor.VendorController;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.annotation.Import;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

/** The application of most tests. Its controllers run on Spring MVC and on WebFlux alike. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({ShopApplication.Shop.class, ShopApplication.Lines.class, VendorController.class})
class ShopApplication {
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

  /** XML needs a data contract or a constructor with no arguments. */
  static class JsonOnly {
    public final String name;

    JsonOnly(String name) {
      this.name = name;
    }
  }

  record Twinless(Thread thread) {}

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

    @PostMapping("/untyped-list")
    ResponseEntity<?> untypedList(@RequestBody List<Line> lines) {
      return ResponseEntity.ok(lines);
    }

    @PostMapping("/untyped-map")
    Map<String, Object> untypedMap(@RequestBody List<Line> lines) {
      return Map.of("lines", lines);
    }

    @PostMapping(path = "/xml-only", produces = "application/xml")
    Line xmlOnly(@RequestBody Line line) {
      return line;
    }

    @PostMapping("/json-only")
    JsonOnly jsonOnly() {
      return new JsonOnly("a");
    }

    @PostMapping("/health")
    Object health() {
      return OperationResponseBody.of(Map.of("day", DayOfWeek.MONDAY));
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

    @PostMapping("/broken")
    void broken() {
      throw new IllegalStateException("Closed");
    }

    @PostMapping("/unwritable")
    List<Object> unwritable() {
      return List.of("x".repeat(100_000), Thread.currentThread());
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
