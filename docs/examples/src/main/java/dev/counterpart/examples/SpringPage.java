package dev.counterpart.examples;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.spring.DataContractMessageConverter;
import dev.counterpart.spring.JsonMessageConverter;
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

/** The program of spring.md. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@RestController
public final class SpringPage {
  @Bean
  ServerHttpMessageConvertersCustomizer counterpart() {
    return converters ->
        converters
            .withJsonConverter(new JsonMessageConverter())
            .withXmlConverter(new DataContractMessageConverter());
  }

  @DataContract(name = "Job", namespace = "urn:jobs")
  record Job(String name, Duration limit) {}

  @PostMapping("/jobs")
  List<Job> submit(@RequestBody List<Job> jobs) {
    return jobs;
  }

  public static void main(String[] args) {
    try (var server =
        SpringApplication.run(
            SpringPage.class,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--spring.main.banner-mode=off",
            "--logging.level.root=error")) {
      call("http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port"));
    }
  }

  private static void call(String address) {
    RestClient client =
        RestClient.builder()
            .baseUrl(address)
            .configureMessageConverters(
                converters ->
                    converters
                        .registerDefaults()
                        .withJsonConverter(new JsonMessageConverter())
                        .withXmlConverter(new DataContractMessageConverter()))
            .build();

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
}
