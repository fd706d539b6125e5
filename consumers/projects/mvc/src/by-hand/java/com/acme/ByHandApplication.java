package com.acme;

import dev.counterpart.spring.DataContractMessageConverter;
import dev.counterpart.spring.JsonMessageConverter;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** The same service, with the converters put in place of Spring's own and no property. */
@Import(WebApplication.class)
public final class ByHandApplication {
  @Bean
  ServerHttpMessageConvertersCustomizer counterpart() {
    return converters ->
        converters
            .withJsonConverter(new JsonMessageConverter())
            .withXmlConverter(new DataContractMessageConverter());
  }

  public static void main(String[] args) {
    // Actuator has a mapper of its own, so this property must not rename its members.
    WebApplication.run(
        args[0],
        ByHandApplication.class,
        "--spring.jackson.property-naming-strategy=UPPER_CAMEL_CASE");
  }
}
