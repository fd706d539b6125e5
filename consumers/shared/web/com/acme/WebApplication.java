package com.acme;

import java.time.Duration;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** A service on Spring MVC or WebFlux, whichever is on the class path. */
@SpringBootConfiguration
@EnableAutoConfiguration
@RestController
public class WebApplication {
  @PostMapping("/doodads")
  Doodad echo(@RequestBody Doodad doodad) {
    return doodad;
  }

  @GetMapping("/doodads")
  ResponseEntity<?> list() {
    return ResponseEntity.ok(List.of(Doodad.SAMPLE));
  }

  /** Jackson writes a duration in another form, so this shows which library is answering. */
  @GetMapping("/limit")
  Duration limit() {
    return Duration.ofHours(36);
  }

  public static void main(String[] args) {
    run(args[0], WebApplication.class, "--counterpart.enabled=true");
  }

  static void run(String title, Class<?> application, String property) {
    try (var context =
        SpringApplication.run(
            application,
            property,
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--server.shutdown=immediate",
            "--management.endpoints.web.exposure.include=health,metrics",
            "--spring.main.banner-mode=off",
            "--logging.level.root=error")) {
      new WebChecks(context.getEnvironment().getProperty("local.server.port")).run(title);
    }
  }
}
