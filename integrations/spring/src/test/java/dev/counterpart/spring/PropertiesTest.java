package dev.counterpart.spring;

import static dev.counterpart.spring.Server.JSON;
import static dev.counterpart.spring.Server.XML;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.DataContractSettings;
import dev.counterpart.json.JsonNamingPolicy;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.json.Serializer;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.web.client.RestClient;

/** How the properties and the application's beans choose the options. */
class PropertiesTest {
  private static final String ORDER = "{\"patience\":\"PT36H\",\"lines\":null}";

  @Import(ShopApplication.class)
  static class WithBeans {
    @Bean
    static JsonOptions options() {
      return JsonOptions.builder().propertyNamingPolicy(JsonNamingPolicy.KEBAB_CASE_UPPER).build();
    }

    @Bean
    static DataContractSettings settings() {
      return DataContractSettings.builder().rootName("Root").build();
    }
  }

  @Test
  void withoutThePropertyNothingChanges() {
    try (var server = new Server(ShopApplication.class)) {
      assertThat(server.post("/order", JSON, ORDER).body()).contains("PT36H");
      assertThat(server.post("/order", JSON, XML, ORDER).statusCode()).isEqualTo(406);
      assertThat(sentByClient(server)).contains("PT36H");
    }
  }

  @Test
  void propertiesSetOptionsAndLimitsAndTurnPartsOff() {
    try (var server =
        new Server(
            ShopApplication.class,
            "counterpart.enabled=true",
            "counterpart.json.preset=general",
            "counterpart.json.default-ignore-condition=when-writing-null",
            "counterpart.json.number-handling=write-as-string",
            "counterpart.json.allow-comments=true",
            "counterpart.limits.max-depth=3",
            "counterpart.xml.enabled=false",
            "counterpart.clients.enabled=false")) {
      assertThat(server.post("/untyped", JSON, "{/**/\"Price\":1}").body())
          .isEqualTo("{\"Price\":\"1\"}");
      assertThat(server.post("/untyped", JSON, "{\"a\":[[[]]]}").body()).contains("maxDepth of 3");
      assertThat(server.post("/untyped", JSON, XML, "{}").statusCode()).isEqualTo(406);
      assertThat(sentByClient(server)).contains("PT36H");
    }
  }

  @Test
  void propertiesApplyOnTopOfBeans() {
    try (var server =
        new Server(
            WithBeans.class,
            "counterpart.enabled=true",
            "counterpart.json.write-indented=true",
            "counterpart.json.enums=camel-case-name",
            "counterpart.xml.known-types=" + ShopApplication.Cat.class.getName())) {
      assertThat(server.post("/order", JSON, ORDER).body()).startsWith("{\n  \"PATIENCE\": ");
      assertThat(server.post("/pet", JSON, XML, "").body())
          .startsWith("<Root i:type=\"a:ShopApplication.Cat\"");
      assertThat(sent(server, DayOfWeek.MONDAY)).isEqualTo("\"monday\"");
    }
  }

  @Test
  void aPresetBesideABeanStopsTheApplication() {
    assertThatThrownBy(
            () ->
                new Server(
                        WithBeans.class,
                        "spring.main.web-application-type=none",
                        "counterpart.enabled=true",
                        "counterpart.json.preset=web")
                    .close())
        .rootCause()
        .hasMessageContaining("remove one of them");
  }

  @Test
  void theJarDescribesEachPropertyForIdes() throws IOException {
    record Property(String name, String description) {}
    record Metadata(List<Property> properties) {}
    List<Property> ours = new ArrayList<>();
    for (URL file :
        Collections.list(
            getClass()
                .getClassLoader()
                .getResources("META-INF/spring-configuration-metadata.json"))) {
      try (InputStream in = file.openStream()) {
        Serializer.fromJson(in, Metadata.class).properties().stream()
            .filter(property -> property.name().startsWith("counterpart."))
            .forEach(ours::add);
      }
    }

    assertThat(ours)
        .allSatisfy(property -> assertThat(property.description()).endsWith("."))
        .extracting(Property::name)
        .contains(
            "counterpart.enabled",
            "counterpart.clients.enabled",
            "counterpart.json.property-naming-policy",
            "counterpart.xml.known-types",
            "counterpart.limits.max-depth");
  }

  private static String sentByClient(Server server) {
    return sent(server, Duration.ofHours(36));
  }

  private static String sent(Server server, Object value) {
    RestClient client = server.context.getBean(RestClient.Builder.class).build();
    return client.post().uri(server.address() + "/text").body(value).retrieve().body(String.class);
  }
}
