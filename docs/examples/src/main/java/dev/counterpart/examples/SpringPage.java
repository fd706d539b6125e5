package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.JsonStringEnumConverter;
import dev.counterpart.spring.DataContractMessageConverter;
import dev.counterpart.spring.JsonMessageConverter;
import dev.counterpart.spring.ReactiveCodecs;
import java.time.Duration;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.http.converter.autoconfigure.ServerHttpMessageConvertersCustomizer;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.reactive.function.client.WebClient;
import reactor.core.publisher.Flux;

/** The program of spring.md. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public final class SpringPage {
  @DataContract(name = "Job", namespace = "urn:jobs")
  record Job(String name, Duration limit) {}

  @PostMapping("/jobs")
  List<Job> submit(@RequestBody List<Job> jobs) {
    return jobs;
  }

  @Bean
  JsonOptions jsonOptions() {
    return JsonOptions.builder().converter(new JsonStringEnumConverter()).build();
  }

  public static void main(String[] args) {
    try (var server =
        SpringApplication.run(
            SpringPage.class,
            "--counterpart.enabled=true",
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--spring.main.banner-mode=off",
            "--logging.level.root=error")) {
      String address =
          "http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port");
      call(server.getBean(RestClient.Builder.class), address);
      stream(address);
    }
  }

  private static void call(RestClient.Builder builder, String address) {
    RestClient client = builder.baseUrl(address).build();
    var jobs = List.of(new Job("Backup", Duration.ofHours(36)));
    for (MediaType format : List.of(MediaType.APPLICATION_JSON, MediaType.APPLICATION_XML)) {
      var request = client.post().uri("/jobs").contentType(format).accept(format);
      request.body(jobs, new ParameterizedTypeReference<List<Job>>() {});
      System.out.println(request.retrieve().body(String.class));
    }

    try {
      client
          .post()
          .uri("/jobs")
          .contentType(MediaType.APPLICATION_JSON)
          .body("[{\"limit\":36}]")
          .retrieve()
          .toBodilessEntity();
    } catch (HttpClientErrorException e) {
      System.out.println(e.getResponseBodyAsString());
    }
  }

  private static void stream(String address) {
    WebClient client =
        WebClient.builder().baseUrl(address).codecs(new ReactiveCodecs()::register).build();
    Flux<Job> jobs = Flux.range(1, 2).map(n -> new Job("Job " + n, Duration.ofHours(n)));
    Flux<Job> accepted =
        client.post().uri("/jobs").body(jobs, Job.class).retrieve().bodyToFlux(Job.class);
    accepted.toIterable().forEach(System.out::println);
  }
}

/** Compiled but not run, since the page's application sets the property. */
final class SpringByHand {
  @Bean
  ServerHttpMessageConvertersCustomizer counterpart() {
    return converters ->
        converters
            .withJsonConverter(new JsonMessageConverter())
            .withXmlConverter(new DataContractMessageConverter());
  }

  static RestClient client() {
    RestClient client =
        RestClient.builder()
            .configureMessageConverters(
                converters ->
                    converters
                        .registerDefaults()
                        .withJsonConverter(new JsonMessageConverter())
                        .withXmlConverter(new DataContractMessageConverter()))
            .build();
    return client;
  }
}
