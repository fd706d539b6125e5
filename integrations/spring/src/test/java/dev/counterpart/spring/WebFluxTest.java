package dev.counterpart.spring;

import static dev.counterpart.spring.Server.JSON;
import static dev.counterpart.spring.Server.XML;
import static dev.counterpart.spring.WebFluxShop.WEBFLUX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.spring.ShopApplication.Line;
import java.math.BigDecimal;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;

/** A Flux over HTTP, in a server and in WebClient. */
class WebFluxTest {
  private static final Line PEN = new Line("Pen", new BigDecimal("1.50"));
  private static final String PEN_JSON = "{\"name\":\"Pen\",\"price\":1.50}";
  private static final String LINES = "application/x-ndjson";
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final WebClient client =
      WEBFLUX.context.getBean(WebClient.Builder.class).baseUrl(WEBFLUX.address()).build();

  @Test
  void readsAndWritesAFluxAsAnArrayAsLinesOrAsEvents() {
    String array = "[" + PEN_JSON + "," + PEN_JSON + "]";
    String lines = PEN_JSON + "\n" + PEN_JSON + "\n";

    assertThat(WEBFLUX.post("/stream", JSON, LINES, array).body()).isEqualTo(lines);
    assertThat(WEBFLUX.post("/stream", LINES, "*/*", lines).body()).isEqualTo(array);
    assertThat(WEBFLUX.post("/stream", "application/jsonl", lines).body()).isEqualTo(lines);
    assertThat(WEBFLUX.post("/stream", LINES, "text/event-stream", PEN_JSON).body())
        .isEqualToIgnoringWhitespace("data:" + PEN_JSON);
  }

  @ParameterizedTest
  @ValueSource(strings = {JSON, LINES, XML})
  void theInjectedClientSendsAndReceivesAFlux(String mediaType) {
    MediaType type = MediaType.valueOf(mediaType);
    Flux<Line> answer =
        client
            .post()
            .uri("/stream")
            .contentType(type)
            .accept(type)
            .body(Flux.just(PEN, PEN), Line.class)
            .retrieve()
            .bodyToFlux(Line.class);

    assertThat(answer.collectList().block(PATIENCE)).containsExactly(PEN, PEN);
  }

  @ParameterizedTest
  @ValueSource(strings = {LINES, "text/event-stream"})
  void anItemArrivesBeforeTheFluxEnds(String mediaType) {
    MediaType type = MediaType.valueOf(mediaType);
    var answer = client.get().uri("/endless").accept(type).retrieve().bodyToFlux(Duration.class);

    assertThat(answer.blockFirst(PATIENCE)).isEqualTo(Duration.ofHours(36));
  }

  @Test
  void eventsKeepTheirFields() {
    var type = new ParameterizedTypeReference<ServerSentEvent<Duration>>() {};

    assertThat(WEBFLUX.get("/events", "text/event-stream").body())
        .matches("id: ?1\ndata: ?\"1.12:00:00\"\n\n");
    assertThat(
            client
                .get()
                .uri("/events")
                .accept(MediaType.TEXT_EVENT_STREAM)
                .retrieve()
                .bodyToFlux(type)
                .blockFirst(PATIENCE)
                .data())
        .isEqualTo(Duration.ofHours(36));
  }

  @Test
  void anErrorBeforeTheFirstItemSetsTheStatus() {
    assertThat(WEBFLUX.get("/failing", JSON).statusCode()).isEqualTo(409);
  }

  @Test
  void aBadItemIsA400WithItsIndex() {
    var response = WEBFLUX.post("/stream", LINES, "{}\n{\"price\":true}\n");

    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.body()).contains("\"detail\":\"At $[1].price", "\"path\":\"$[1].price\"");
  }

  @Test
  void theMemoryLimitAppliesToEachItemOfAStreamAndToAWholeList() {
    String many = "[" + (PEN_JSON + ",").repeat(99) + PEN_JSON + "]";
    String large = "[{\"name\":\"" + "x".repeat(1024) + "\"}]";

    assertThat(WEBFLUX.post("/count", JSON, many).body()).isEqualTo("100");
    assertThat(WEBFLUX.post("/count", JSON, large).statusCode()).isEqualTo(413);
    assertThat(WEBFLUX.post("/lines", JSON, many).statusCode()).isEqualTo(413);
  }
}
