package dev.counterpart.spring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.TypeToken;
import dev.counterpart.json.Serializer;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.http.converter.HttpMessageConverter;

/** What an embedded server sends to a client that knows nothing of the converters. */
class ServerTest {
  private static final String JSON = "application/json";
  private static final String XML = "application/xml";
  private static final String XMLNS =
      " xmlns=\"urn:shop\" xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\"";
  private static final String PEN_JSON = "{\"name\":\"Pen\",\"price\":1.50}";
  private static final String PEN_XML = "<Line><Name>Pen</Name><Price>1.50</Price></Line>";
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static HttpResponse<String> post(String path, String type, String accept, byte[] body)
      throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(ShopApplication.ADDRESS + path))
            .headers("Content-Type", type, "Accept", accept)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  private static HttpResponse<String> post(String path, String type, String body) throws Exception {
    return post(path, type, type, body.getBytes(UTF_8));
  }

  @Test
  void readsOneFormatAndWritesTheOther() throws Exception {
    String json = "{\"patience\":\"1.12:00:00\",\"lines\":[" + PEN_JSON + "]}";
    String xml =
        "<Order" + XMLNS + "><Lines>" + PEN_XML + "</Lines><Patience>P1DT12H</Patience></Order>";

    assertThat(post("/order", JSON, XML, json.getBytes(UTF_8)).body()).isEqualTo(xml);
    assertThat(post("/order", "text/xml", JSON, xml.getBytes(UTF_8)).body()).isEqualTo(json);
    assertThat(post("/order", "application/vnd.shop+json", json).body()).isEqualTo(json);
    assertThat(post("/order", JSON, "*/*", json.getBytes(UTF_8)).body()).isEqualTo(json);
  }

  @Test
  void keepsTypeArguments() throws Exception {
    String list = "<ArrayOfLine" + XMLNS + ">" + PEN_XML + "</ArrayOfLine>";

    assertThat(post("/pages", XML, list).body())
        .isEqualTo("<PageOfLine" + XMLNS + "><Items>" + PEN_XML + "</Items></PageOfLine>");
    assertThat(post("/pages", JSON, "[" + PEN_JSON + "]").body())
        .isEqualTo("{\"items\":[" + PEN_JSON + "]}");
  }

  @Test
  void resolvesAGenericControllersTypeVariable() throws Exception {
    assertThat(post("/lines", JSON, XML, ("[" + PEN_JSON + "]").getBytes(UTF_8)).body())
        .isEqualTo("<ArrayOfLine" + XMLNS + ">" + PEN_XML + "</ArrayOfLine>");
  }

  @Test
  void aSubtypeStatesItsType() throws Exception {
    String card = "{\"$type\":\"Card\",\"number\":\"1\"}";

    assertThat(post("/payment", JSON, card).body()).isEqualTo(card);
    assertThat(post("/payments", JSON, card).body()).isEqualTo("[" + card + "]");
    assertThat(post("/payment", JSON, XML, card.getBytes(UTF_8)).body())
        .startsWith("<Payment i:type=\"Card\"");
  }

  @Test
  void aValueOfNoDeclaredTypeIsWrittenByItsClass() throws Exception {
    assertThat(post("/untyped", JSON, PEN_JSON).body()).isEqualTo(PEN_JSON);
    assertThat(post("/untyped", JSON, XML, PEN_JSON.getBytes(UTF_8)).body())
        .startsWith("<Line" + XMLNS);
  }

  @Test
  void aSubclassKeepsItsMembersInJson() throws Exception {
    assertThat(post("/pet", JSON, "").body()).contains("\"name\":\"Tom\"", "\"lives\":9");
  }

  @Test
  void readsTheDeclaredCharsetAndAnswersInUtf8() throws Exception {
    byte[] latin = PEN_JSON.replace("Pen", "é").getBytes(StandardCharsets.ISO_8859_1);

    var response =
        post("/untyped", JSON + ";charset=ISO-8859-1", XML + ";charset=ISO-8859-1", latin);

    assertThat(response.headers().firstValue("Content-Type")).hasValue(XML + ";charset=UTF-8");
    assertThat(response.body()).contains("<Name>é</Name>");
  }

  @Test
  void leavesTextAndBytesToSpring() throws Exception {
    assertThat(post("/text", JSON, "{not json").body()).isEqualTo("{not json");
    for (HttpMessageConverter<?> converter :
        List.of(new JsonMessageConverter(), new DataContractMessageConverter())) {
      assertThat(converter.canRead(String.class, null)).isFalse();
      assertThat(converter.canWrite(byte[].class, null)).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          application/json | {"lines":[{},{"price":"dear"}]} | $.lines[1].price
          application/json | {"lines":[{"name":"Pe | $.lines[0].name
          application/xml | <Order xmlns="urn:shop"><Lines><Line><Price>dear</Price></Line></Lines></Order> | $.Lines[0].Price
          application/xml | <Other/> | $
          """)
  void aBadBodyIsA400WithThePath(String type, String body, String path) throws Exception {
    var response = post("/order", type, body);

    assertThat(response.statusCode()).isEqualTo(400);
    assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    var problem = Serializer.fromJson(response.body(), new TypeToken<Map<String, Object>>() {});
    assertThat(problem)
        .containsEntry("path", path)
        .containsEntry("title", "Bad Request")
        .doesNotContainValue(null);
    assertThat(problem.get("detail")).asString().startsWith("At " + path);
  }

  @Test
  void aNullBodyIsA400() throws Exception {
    assertThat(post("/order", JSON, "null").statusCode()).isEqualTo(400);
  }

  @Test
  void theServicesOwnFaultsAreA500() throws Exception {
    assertThat(post("/twinless", JSON, "{}").statusCode()).isEqualTo(500);
    assertThat(post("/unwritable", JSON, "").statusCode()).isEqualTo(500);
    assertThat(post("/relay", JSON, "{\"lines\":[]}").statusCode()).isEqualTo(200);
    assertThat(post("/relay", JSON, "{\"lines\":7}").statusCode()).isEqualTo(500);
  }
}
