package dev.counterpart.spring;

import dev.counterpart.spring.ShopApplication.Line;
import java.time.Duration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.reactive.function.client.WebClient;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.WebFilter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The shop on WebFlux, started once for all tests. */
@Import(ShopApplication.class)
@RestController
class WebFluxShop {
  static final Server WEBFLUX =
      new Server(
          WebFluxShop.class,
          "counterpart.enabled=true",
          "counterpart.json.dictionary-key-policy=snake-case-upper",
          "spring.main.web-application-type=reactive",
          "spring.http.codecs.max-in-memory-size=1KB");

  /** Filters often replace the request, which must not hide its handler from the codecs. */
  @Bean
  static WebFilter addHeader() {
    return (exchange, chain) ->
        chain.filter(exchange.mutate().request(request -> request.header("Tenant", "a")).build());
  }

  @PostMapping("/stream")
  Flux<Line> stream(@RequestBody Flux<Line> lines) {
    return lines.collectList().flatMapIterable(all -> all);
  }

  @PostMapping("/count")
  Mono<Long> count(@RequestBody Flux<Line> lines) {
    return lines.count();
  }

  @GetMapping("/events")
  Flux<ServerSentEvent<Duration>> events() {
    return Flux.just(ServerSentEvent.builder(Duration.ofHours(36)).id("1").build());
  }

  @GetMapping("/endless")
  Flux<Duration> endless() {
    return Flux.just(Duration.ofHours(36)).concatWith(Flux.never());
  }

  @GetMapping("/failing")
  Flux<Line> failing() {
    return Flux.error(new ResponseStatusException(HttpStatus.CONFLICT));
  }

  @PostMapping("/relay")
  Mono<Line> relay(@RequestBody String text) {
    return WebClient.builder()
        .codecs(new ReactiveCodecs()::register)
        .build()
        .post()
        .uri(WEBFLUX.address() + "/text")
        .accept(MediaType.APPLICATION_JSON)
        .bodyValue(text)
        .retrieve()
        .bodyToMono(Line.class);
  }
}
