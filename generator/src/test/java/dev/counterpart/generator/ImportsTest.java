package dev.counterpart.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportsTest {
  @TempDir Path folder;
  private HttpServer server;
  private final Map<String, String> pages = new HashMap<>();
  private final List<String> requests = new CopyOnWriteArrayList<>();

  @BeforeEach
  void startServer() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          String target = exchange.getRequestURI().toString();
          requests.add(target);
          String page = pages.get(target);
          if (page != null && !page.startsWith("<")) {
            exchange.getResponseHeaders().set("Location", page);
            exchange.sendResponseHeaders(302, -1);
          } else {
            exchange.sendResponseHeaders(page == null ? 404 : 200, 0);
            exchange.getResponseBody().write(String.valueOf(page).getBytes(UTF_8));
          }
          exchange.close();
        });
    server.start();
  }

  @AfterEach
  void stopServer() {
    server.stop(0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Cars.svc_xsd=xsd0", "Cars.svc@xsd=xsd0.xml", "xsd0.xsd", "named-by-hand.xsd"})
  void anAddressInALocalFileMeansAFileBesideItAndIsNotFetched(String savedAs) throws IOException {
    write(savedAs, Schemas.PARTS);
    Path wsdl = write("cars.wsdl", Schemas.importing(address("/Cars.svc?xsd=xsd0")));
    assertThat(generate(wsdl.toString())).containsExactly("cars.Car", "parts.Part");
    assertThat(requests).isEmpty();
  }

  @Test
  void aRelativePathMayLeadToAnotherFolder() throws IOException {
    write("shared types/parts.xsd", Schemas.PARTS);
    Path wsdl = write("service/cars.wsdl", Schemas.importing("..\\shared%20types\\parts.xsd"));
    assertThat(generate(wsdl.toString())).contains("parts.Part");
  }

  @Test
  void anIncludedSchemaWithNoNamespaceTakesThatOfItsIncluder() throws IOException {
    write(
        "part.xsd",
        Schemas.schema(
            "",
            "<xs:complexType name='Part'><xs:sequence><xs:element name='Next' type='Part'/></xs:sequence></xs:complexType>"));
    Path schema =
        write(
            "all.xsd",
            Schemas.schema(
                "urn:parts",
                "<xs:include schemaLocation='part.xsd'/><xs:include schemaLocation='all.xsd'/>"));
    assertThat(generate(schema.toString())).containsExactly("parts.Part");
  }

  @Test
  void aWsdlMayImportAnother() throws IOException {
    write("parts.xsd", Schemas.PARTS);
    write("wsdl0.wsdl", Schemas.importing(""));
    Path main =
        write(
            "main.wsdl",
            "<definitions xmlns='http://schemas.xmlsoap.org/wsdl/'><import namespace='urn:x' location='"
                + address("/Cars.svc?wsdl=wsdl0")
                + "'/></definitions>");
    assertThat(generate(main.toString())).containsExactly("cars.Car", "parts.Part");
  }

  @Test
  void aMissingImportIsNamed() throws IOException {
    Path located = write("cars.wsdl", Schemas.importing("parts.xsd"));
    assertThatThrownBy(() -> generate(located.toString()))
        .hasMessageContaining("the import \"parts.xsd\" was not found");
    Path unlocated = write("cars.wsdl", Schemas.importing(""));
    assertThatThrownBy(() -> generate(unlocated.toString()))
        .hasMessageContaining("\"urn:parts\", whose schema is missing");
  }

  @Test
  void twoCandidatesForAnImportAreAnError() throws IOException {
    write("old.xsd", Schemas.PARTS);
    write("new.xsd", Schemas.PARTS);
    Path wsdl = write("cars.wsdl", Schemas.importing(""));
    assertThatThrownBy(() -> generate(wsdl.toString()))
        .hasMessageContaining("is in both new.xsd and old.xsd");
  }

  @Test
  void aUrlIsFetchedWithItsImports() {
    pages.put("/Cars.svc?wsdl", Schemas.importing("?xsd=xsd0"));
    pages.put("/Cars.svc?xsd=xsd0", "/parts");
    pages.put("/parts", Schemas.PARTS);
    assertThat(generate(address("/Cars.svc?wsdl"))).containsExactly("cars.Car", "parts.Part");
  }

  /** The other host is this test's server under another name, so a mistake would show there. */
  @Test
  void neitherAnImportNorARedirectLeavesTheHost() {
    String elsewhere = address("/parts").replace("127.0.0.1", "localhost");
    pages.put("/imports", Schemas.importing(elsewhere));
    pages.put("/redirects", elsewhere);
    for (String path : List.of("/imports", "/redirects")) {
      assertThatThrownBy(() -> generate(address(path)))
          .hasMessageContaining("not on the same host");
    }
    assertThat(requests).containsExactly("/imports", "/redirects");
  }

  @Test
  void aFetchedDocumentCannotImportALocalFile() throws IOException {
    pages.put("/cars", Schemas.importing(write("parts.xsd", Schemas.PARTS).toUri().toString()));
    assertThatThrownBy(() -> generate(address("/cars"))).hasMessageContaining("is not fetched");
  }

  @Test
  void anErrorStatusIsReported() {
    assertThatThrownBy(() -> generate(address("/absent"))).hasMessageContaining("the status 404");
  }

  private String address(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  private Path write(String name, String content) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  private List<String> generate(String input) {
    return new Output(Generator.builder().input(input), folder.resolve("out")).classNames();
  }
}
