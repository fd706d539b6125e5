package dev.counterpart.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.spring.ShopApplication.Card;
import dev.counterpart.spring.ShopApplication.Line;
import dev.counterpart.spring.ShopApplication.Order;
import dev.counterpart.spring.ShopApplication.Page;
import dev.counterpart.spring.ShopApplication.Payment;
import java.math.BigDecimal;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.actuate.endpoint.OperationResponseBody;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ProblemDetail;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.web.client.HttpClientErrorException;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;

class RestClientTest {
  private static final Line PEN = new Line("Pen é", new BigDecimal("1.50"));

  private final RestClient client = MvcShop.client();

  static class OutOfCredit extends ProblemDetail {
    private static final long serialVersionUID = 1;

    public BigDecimal balance;
    @JsonIgnore public String account = "secret";

    OutOfCredit() {
      super(403);
      setType(URI.create("urn:credit"));
    }
  }

  static class SoldOut extends ProblemDetail {
    private static final long serialVersionUID = 1;

    SoldOut(String name) {
      super(409);
      setType(URI.create("urn:stock"));
      setDetail(name);
    }
  }

  private RestClient.RequestBodySpec post(String path, MediaType type) {
    return client.post().uri(path).contentType(type).accept(type);
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "application/xml"})
  void sendsAndReceivesPlainGenericAndPolymorphicTypes(String format) {
    MediaType type = MediaType.valueOf(format);
    var order = new Order(Duration.ofHours(36), List.of(PEN));

    assertThat(post("/order", type).body(order).retrieve().body(Order.class)).isEqualTo(order);
    assertThat(
            post("/pages", type)
                .body(List.of(PEN), new ParameterizedTypeReference<List<Line>>() {})
                .retrieve()
                .body(new ParameterizedTypeReference<Page<Line>>() {}))
        .isEqualTo(new Page<>(List.of(PEN)));
    assertThat(
            post("/payments", type)
                .body(new Card("1"), new ParameterizedTypeReference<Payment>() {})
                .retrieve()
                .body(new ParameterizedTypeReference<List<Payment>>() {}))
        .containsExactly(new Card("1"));
  }

  @Test
  void aListWithNoDeclaredTypeIsSentAsJson() {
    assertThat(
            post("/lines", MediaType.APPLICATION_JSON)
                .body(List.of(PEN))
                .retrieve()
                .body(Line[].class))
        .containsExactly(PEN);
  }

  @Test
  void aBadResponseHasThePath() {
    var response = post("/text", MediaType.APPLICATION_JSON).body("{\"lines\":[7]}").retrieve();

    assertThatThrownBy(() -> response.body(Order.class))
        .isInstanceOf(RestClientException.class)
        .cause()
        .cause()
        .isInstanceOfSatisfying(
            SerializationException.class, e -> assertThat(e.path()).isEqualTo("$.lines[0]"));
  }

  @Test
  void readsAProblemWithItsExtensions() {
    var response = post("/order", MediaType.APPLICATION_JSON).body("{\"patience\":7}").retrieve();

    assertThatThrownBy(response::toBodilessEntity)
        .isInstanceOfSatisfying(
            HttpClientErrorException.class,
            e -> {
              ProblemDetail problem = e.getResponseBodyAs(ProblemDetail.class);
              assertThat(problem.getStatus()).isEqualTo(400);
              assertThat(problem.getDetail()).startsWith("At $.patience");
              assertThat(problem.getProperties()).isEqualTo(Map.of("path", "$.patience"));
            });
  }

  @Test
  void aProblemKeepsEveryMember() {
    ProblemDetail problem = ProblemDetail.forStatusAndDetail(HttpStatus.CONFLICT, "Sold out");
    problem.setType(URI.create("urn:shop:stock"));
    problem.setTitle("No stock");
    problem.setInstance(URI.create("/order/1"));
    problem.setProperty("Missing", List.of("Pen"));

    var response = post("/text", MediaType.APPLICATION_PROBLEM_JSON).body(problem).retrieve();

    assertThat(response.body(ProblemDetail.class)).isEqualTo(problem);
  }

  @Test
  void aProblemsSubclassHasItsOwnMembersBesideTheStandardOnes() {
    var problem = new OutOfCredit();
    problem.balance = new BigDecimal("1.50");
    problem.setProperty("cost", 50);
    var request = post("/text", MediaType.APPLICATION_PROBLEM_JSON).body(problem);

    assertThat(request.retrieve().body(String.class))
        .isEqualTo(
            "{\"type\":\"urn:credit\",\"title\":\"Forbidden\",\"status\":403,\"balance\":1.50,\"cost\":50}");
    assertThat(request.retrieve().body(OutOfCredit.class).balance).isEqualTo("1.50");
  }

  @Test
  void aProblemsSubclassNeedsNoConstructorToBeWritten() {
    var request = post("/text", MediaType.APPLICATION_PROBLEM_JSON).body(new SoldOut("Pen"));

    assertThat(request.retrieve().body(String.class))
        .isEqualTo(
            "{\"type\":\"urn:stock\",\"title\":\"Conflict\",\"status\":409,\"detail\":\"Pen\"}");
  }

  @Test
  void theConvertersTakeOptionsAndSettings() {
    RestClient custom =
        MvcShop.client(
            new JsonMessageConverter(JsonOptions.GENERAL),
            new DataContractMessageConverter(
                DataContractSettings.builder().rootName("Row").build()));

    assertThat(
            custom
                .post()
                .uri("/text")
                .contentType(MediaType.APPLICATION_JSON)
                .body(PEN)
                .retrieve()
                .body(String.class))
        .startsWith("{\"Name\":");
    assertThat(
            custom
                .post()
                .uri("/text")
                .contentType(MediaType.APPLICATION_XML)
                .body(PEN)
                .retrieve()
                .body(String.class))
        .startsWith("<Row ");
  }

  @Test
  void theInjectedBuilderUsesCounterpartForTheApplicationsTypesAlone() {
    RestClient injected =
        MvcShop.MVC
            .context
            .getBean(RestClient.Builder.class)
            .baseUrl(MvcShop.MVC.address())
            .build();
    var order = new Order(Duration.ofHours(36), List.of());
    var form = new LinkedMultiValueMap<>(Map.of("name", List.of("Pen")));
    var libraryType = OperationResponseBody.of(Map.of("day", DayOfWeek.MONDAY));

    assertThat(injected.post().uri("/text").body(order).retrieve().body(String.class))
        .isEqualTo("{\"patience\":\"1.12:00:00\",\"lines\":[]}");
    assertThat(
            injected
                .post()
                .uri("/order")
                .accept(MediaType.APPLICATION_XML)
                .body(order)
                .retrieve()
                .body(Order.class))
        .isEqualTo(order);
    assertThat(injected.post().uri("/form").body(form).retrieve().body(String.class))
        .isEqualTo("Pen");
    assertThat(injected.post().uri("/text").body(libraryType).retrieve().body(String.class))
        .isEqualTo("{\"day\":\"MONDAY\"}");
  }
}
