package dev.counterpart.spring;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.counterpart.spring.ShopApplication.Cat;
import dev.counterpart.spring.ShopApplication.Order;
import java.io.IOException;
import java.util.List;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/** The shop on Spring MVC, started once for all tests. */
@Import(ShopApplication.class)
@RestController
class MvcShop implements WebMvcConfigurer {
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

  /** Stands for Jackson XML, which would offer a browser XML when Counterpart does not. */
  @Override
  public void extendMessageConverters(List<HttpMessageConverter<?>> converters) {
    converters.add(
        new AbstractHttpMessageConverter<Cat>(MediaType.APPLICATION_XML) {
          @Override
          protected boolean supports(Class<?> type) {
            return type == Cat.class;
          }

          @Override
          protected Cat readInternal(Class<? extends Cat> type, HttpInputMessage message) {
            return new Cat();
          }

          @Override
          protected void writeInternal(Cat cat, HttpOutputMessage message) throws IOException {
            message.getBody().write("<Cat/>".getBytes(UTF_8));
          }
        });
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
