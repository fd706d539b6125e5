package dev.counterpart.spring;

import static dev.counterpart.spring.MvcShop.MVC;
import static dev.counterpart.spring.Server.BROWSER;
import static dev.counterpart.spring.Server.JSON;
import static dev.counterpart.spring.Server.XML;
import static dev.counterpart.spring.WebFluxShop.WEBFLUX;
import static org.assertj.core.api.Assertions.assertThat;

import dev.counterpart.core.TypeToken;
import dev.counterpart.json.Serializer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.http.converter.HttpMessageConverter;

/** What Spring MVC and WebFlux send once the one property is set. */
@ParameterizedClass(autoCloseArguments = false)
@MethodSource("servers")
class ServerTest {
  private static final String XMLNS =
      " xmlns=\"urn:shop\" xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\"";
  private static final String PEN_JSON = "{\"name\":\"Pen\",\"price\":1.50}";
  private static final String PEN_XML = "<Line><Name>Pen</Name><Price>1.50</Price></Line>";

  @Parameter private Server server;

  static Stream<Server> servers() {
    return Stream.of(MVC, WEBFLUX);
  }

  @Test
  void readsOneFormatAndWritesTheOther() {
    String json = "{\"patience\":\"1.12:00:00\",\"lines\":[" + PEN_JSON + "]}";
    String xml =
        "<Order" + XMLNS + "><Lines>" + PEN_XML + "</Lines><Patience>P1DT12H</Patience></Order>";

    assertThat(server.post("/order", JSON, XML, json).body()).isEqualTo(xml);
    assertThat(server.post("/order", "text/xml", JSON, xml).body()).isEqualTo(json);
    assertThat(server.post("/order", "application/vnd.shop+json", json).body()).isEqualTo(json);
    assertThat(server.post("/order", JSON, "*/*", json).body()).isEqualTo(json);
  }

  @Test
  void keepsTypeArguments() {
    String list = "<ArrayOfLine" + XMLNS + ">" + PEN_XML + "</ArrayOfLine>";

    assertThat(server.post("/pages", XML, list).body())
        .isEqualTo("<PageOfLine" + XMLNS + "><Items>" + PEN_XML + "</Items></PageOfLine>");
    assertThat(server.post("/pages", JSON, "[" + PEN_JSON + "]").body())
        .isEqualTo("{\"items\":[" + PEN_JSON + "]}");
  }

  @Test
  void resolvesAGenericControllersTypeVariable() {
    assertThat(server.post("/lines", JSON, XML, ("[" + PEN_JSON + "]")).body())
        .isEqualTo("<ArrayOfLine" + XMLNS + ">" + PEN_XML + "</ArrayOfLine>");
  }

  @Test
  void aSubtypeStatesItsType() {
    String card = "{\"$type\":\"Card\",\"number\":\"1\"}";

    assertThat(server.post("/payment", JSON, card).body()).isEqualTo(card);
    assertThat(server.post("/payments", JSON, card).body()).isEqualTo("[" + card + "]");
    assertThat(server.post("/payment", JSON, XML, card).body())
        .startsWith("<Payment i:type=\"Card\"");
  }

  @Test
  void aValueOfNoDeclaredTypeIsWrittenByItsClass() {
    assertThat(server.post("/untyped", JSON, PEN_JSON).body()).isEqualTo(PEN_JSON);
    assertThat(server.post("/untyped", JSON, XML, PEN_JSON).body()).startsWith("<Line" + XMLNS);
  }

  @Test
  void aSubclassKeepsItsMembersInJson() {
    assertThat(server.post("/pet", JSON, "").body()).contains("\"name\":\"Tom\"", "\"lives\":9");
  }

  @Test
  void readsTheDeclaredCharsetAndAnswersInUtf8() {
    byte[] latin = PEN_JSON.replace("Pen", "é").getBytes(StandardCharsets.ISO_8859_1);

    var response =
        server.post("/untyped", JSON + ";charset=ISO-8859-1", XML + ";charset=ISO-8859-1", latin);

    assertThat(response.headers().firstValue("Content-Type")).hasValue(XML + ";charset=UTF-8");
    assertThat(response.body()).contains("<Name>é</Name>");
  }

  @ParameterizedTest
  @CsvSource({
    "utf-8, UTF-8, ISO-8859-1",
    "utf-8, UTF-8, no-such-encoding",
    "ISO-8859-1, ISO-8859-1, utf-8",
    "utf-16, UTF-16LE, utf-16",
    "utf-16, UTF-16BE, utf-16",
    "utf-16, x-UTF-16LE-BOM, ISO-8859-1",
    "utf-32, UTF-32LE, utf-8",
    "utf-8, UTF-16, utf-8"
  })
  void aMarkOverrulesTheHeaderWhichOverrulesTheDeclaration(
      String inHeader, Charset actual, String declared) {
    String json = "{\"name\":\"é\"}";
    String xml =
        "<?xml version=\"1.0\" encoding=\"%s\"?><Line xmlns=\"urn:shop\"><Name>é</Name></Line>"
            .formatted(declared);

    for (var body : Map.of(JSON, json, XML, xml).entrySet()) {
      String type = body.getKey() + ";charset=" + inHeader;
      assertThat(server.post("/untyped", type, XML, body.getValue().getBytes(actual)).body())
          .contains("<Name>é</Name>");
    }
  }

  @Test
  void withNoCharsetInTheHeaderTheDeclarationCounts() {
    String xml =
        "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?><Line xmlns=\"urn:shop\"><Name>é</Name></Line>";

    byte[] latin = xml.getBytes(StandardCharsets.ISO_8859_1);

    assertThat(server.post("/untyped", XML, XML, latin).body()).contains("<Name>é</Name>");
    var mislabelled = server.post("/untyped", XML + ";charset=utf-8", JSON, latin);
    assertThat(mislabelled.statusCode()).isEqualTo(400);
    assertThat(mislabelled.body()).contains("not valid UTF-8");
  }

  @Test
  void aBrowserGetsJsonUnlessTheEndpointProducesOnlyXml() {
    String list = "[" + PEN_JSON + "]";

    assertThat(server.post("/untyped-list", JSON, BROWSER, list).body()).isEqualTo(list);
    assertThat(server.post("/untyped-map", JSON, BROWSER, list).body()).contains(list);
    assertThat(server.post("/pet", JSON, BROWSER, "").body()).contains("\"lives\":9");
    assertThat(server.post("/pet", JSON, BROWSER, "").headers().firstValue("Content-Type"))
        .hasValue(JSON);
    assertThat(server.post("/xml-only", JSON, BROWSER, PEN_JSON).body()).startsWith("<Line");
  }

  @Test
  void aClientThatPrefersXmlGetsJsonForWhatIsNoDataContract() {
    String both = XML + "," + JSON + ";q=0.5";
    String list = "[" + PEN_JSON + "]";

    assertThat(server.post("/lines", JSON, both, list).body()).startsWith("<ArrayOfLine");
    assertThat(server.post("/untyped-map", JSON, both, list).body()).contains(list);
    assertThat(server.post("/json-only", JSON, both, "").body()).isEqualTo("{\"name\":\"a\"}");
  }

  @Test
  void anUntypedListIsNamedAfterItsItemsInXml() {
    assertThat(server.post("/untyped-list", JSON, XML, "[" + PEN_JSON + "]").body())
        .isEqualTo("<ArrayOfLine" + XMLNS + ">" + PEN_XML + "</ArrayOfLine>");
  }

  @Test
  void leavesTextAndBytesToSpring() {
    assertThat(server.post("/text", JSON, "{not json").body()).isEqualTo("{not json");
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
  void aBadBodyIsA400WithThePath(String type, String body, String path) {
    var response = server.post("/order", type, body);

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
  void aNullBodyIsA400() {
    assertThat(server.post("/order", JSON, "null").statusCode()).isEqualTo(400);
  }

  @Test
  void theServicesOwnErrorsAreA500() {
    assertThat(server.post("/twinless", JSON, "{}").statusCode()).isEqualTo(500);
    assertThat(server.post("/unwritable", JSON, "").statusCode()).isEqualTo(500);
    assertThat(server.post("/relay", JSON, "{}").statusCode()).isEqualTo(200);
    assertThat(server.post("/relay", JSON, "7").statusCode()).isEqualTo(500);
  }
}
