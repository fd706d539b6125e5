package dev.counterpart.spring;

import static dev.counterpart.spring.MvcShop.MVC;
import static dev.counterpart.spring.Server.BROWSER;
import static dev.counterpart.spring.Server.JSON;
import static dev.counterpart.spring.WebFluxShop.WEBFLUX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.json.JsonNamingPolicy;
import dev.counterpart.json.JsonOptions;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/** Endpoints that were written for Jackson answer as they do without Counterpart. */
@ParameterizedClass(autoCloseArguments = false)
@MethodSource("servers")
class LibraryEndpointsTest {
  @AutoClose
  private static final Server BY_HAND =
      new Server(ConverterBeans.class, "counterpart.enabled=false");

  @Parameter private Server server;

  /** Options under which any response of ours would differ from Jackson's. */
  @Import(ShopApplication.class)
  static class ConverterBeans {
    @Bean
    static JsonMessageConverter json() {
      return new JsonMessageConverter(
          JsonOptions.GENERAL.toBuilder()
              .dictionaryKeyPolicy(JsonNamingPolicy.SNAKE_CASE_UPPER)
              .build());
    }

    @Bean
    static DataContractMessageConverter xml() {
      return new DataContractMessageConverter();
    }
  }

  static Stream<Server> servers() {
    return Stream.of(MVC, WEBFLUX, BY_HAND);
  }

  @ParameterizedTest
  @ValueSource(strings = {JSON, "*/*", BROWSER})
  void actuatorAnswers(String accept) {
    assertThat(server.get("/actuator/health", accept).body()).contains("\"status\":\"UP\"");
    assertThat(server.get("/actuator", accept).body()).startsWith("{\"_links\":{\"self\":");
    assertThat(server.get("/actuator/metrics/jvm.threads.live", accept).body())
        .contains("\"statistic\":\"VALUE\"");
  }

  @Test
  void actuatorReadsRequests() {
    server.post("/actuator/loggers/shop", JSON, "{\"configuredLevel\":\"DEBUG\"}");

    assertThat(server.get("/actuator/loggers/shop", JSON).body())
        .contains("\"configuredLevel\":\"DEBUG\"");
  }

  @Test
  void actuatorsTypesAreLeftToJacksonInTheApplicationsEndpointsToo() {
    assertThat(server.post("/health", JSON, "").body()).isEqualTo("{\"day\":\"MONDAY\"}");
  }

  @Test
  void theErrorPageAnswers() {
    var response = server.post("/broken", JSON, "");

    assertThat(response.statusCode()).isEqualTo(500);
    assertThat(response.body()).contains("\"status\":500", "\"path\":\"/broken\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {JSON, BROWSER})
  void anExcludedPackagesEndpointReadsAndWritesWithJackson(String accept) {
    assertThat(server.post("/vendor", JSON, accept, "{\"price\":1.5}").body())
        .isEqualTo("{\"Double\":\"MONDAY\"}");
  }
}
