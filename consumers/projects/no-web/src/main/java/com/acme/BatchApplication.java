package com.acme;

import static com.acme.RoundTrips.expect;

import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.util.ClassUtils;

/** An application that has counterpart-spring on its class path, but not spring-web. */
@SpringBootApplication
public class BatchApplication {
  public static void main(String[] args) {
    expect(false, ClassUtils.isPresent("org.springframework.http.MediaType", null));
    for (boolean enabled : List.of(false, true)) {
      SpringApplication.run(
              BatchApplication.class,
              "--counterpart.enabled=" + enabled,
              "--spring.main.banner-mode=off",
              "--logging.level.root=error")
          .close();
    }
    RoundTrips.run(args[0], RoundTrips::inMemory);
  }
}
