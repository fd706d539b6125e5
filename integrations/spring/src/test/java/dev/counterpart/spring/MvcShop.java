package dev.counterpart.spring;

import dev.counterpart.spring.ShopApplication.Order;
import java.util.List;
import org.springframework.context.annotation.Import;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;

/** The shop on Spring MVC, started once for all tests. */
@Import(ShopApplication.class)
@RestController
class MvcShop {
  static final Server MVC =
      new Server(
          MvcShop.class, "counterpart.enabled=true", "spring.mvc.problemdetails.enabled=true");

  /** Returns a client that is set up by hand. */
  static RestClient client(HttpMessageConverter<?>... converters) {
    return RestClient.builder()
        .baseUrl(MVC.address())
        .messageConverters(list -> list.addAll(0, List.of(converters)))
        .build();
  }

  static RestClient client() {
    return client(new JsonMessageConverter(), new DataContractMessageConverter());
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

  @PostMapping("/form")
  String form(@RequestParam("name") String name) {
    return name;
  }
}
