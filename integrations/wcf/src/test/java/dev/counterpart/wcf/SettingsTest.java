package dev.counterpart.wcf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.Limits;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.apache.cxf.helpers.DOMUtils;
import org.apache.cxf.message.Message;
import org.apache.cxf.transport.common.gzip.GZIPFeature;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class SettingsTest {
  private static final WcfBinding BASIC = WcfBinding.BASIC_HTTP;
  private static final byte[] PONG =
      Loopback.envelope("<PingResponse xmlns='urn:shop'/>").getBytes(UTF_8);

  @AutoClose final Loopback loopback = new Loopback();

  private static Shop.Store client(URI address, WcfSettings.Builder settings) {
    return WcfClient.create(Shop.Store.class, address, BASIC, settings.build());
  }

  private URI host(WcfSettings.Builder settings) {
    return loopback.host(Shop.Store.class, new ShopService(), BASIC, settings.build());
  }

  @Test
  void headersAndBasicCredentialsGoWithEachRequest() throws Exception {
    List<String> seen = new CopyOnWriteArrayList<>();
    URI address =
        loopback.mock(
            exchange -> {
              seen.add(exchange.getRequestHeaders().getFirst("Authorization"));
              seen.add(exchange.getRequestHeaders().getFirst("X-Tenant"));
              seen.add(new String(exchange.getRequestBody().readAllBytes(), UTF_8));
              Loopback.respond(exchange, 200, "text/xml", PONG);
            });
    Element token = DOMUtils.createDocument().createElementNS("urn:auth", "Token");
    token.setTextContent("42");
    Shop.Store store =
        client(
            address,
            WcfSettings.builder()
                .basicCredentials("ada", "pw")
                .httpHeader("X-Tenant", "7")
                .soapHeader(token));

    store.ping();
    store.ping();

    assertThat(seen.subList(3, 5)).containsExactly("Basic YWRhOnB3", "7");
    assertThat(seen.get(5)).containsOnlyOnce("<Token xmlns=\"urn:auth\">42</Token>");
  }

  @Test
  void aRefusalNamesTheSchemesThatTheServerAsksFor() throws Exception {
    URI address =
        loopback.mock(
            exchange -> {
              exchange.getRequestBody().readAllBytes();
              exchange.getResponseHeaders().add("WWW-Authenticate", "NTLM");
              Loopback.respond(exchange, 401, "text/html", new byte[0]);
            });

    assertThatThrownBy(client(address, WcfSettings.builder())::ping)
        .isInstanceOf(CommunicationException.class)
        .hasMessageContainingAll("HTTP 401", "ntlmCredentials", "asks for NTLM");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anNtlmChallengeIsAnsweredOnce(boolean isAccepted) throws Exception {
    List<String> answers = new CopyOnWriteArrayList<>();
    URI address = loopback.mock(exchange -> challengeByNtlm(exchange, answers, isAccepted));
    Shop.Store store = client(address, WcfSettings.builder().ntlmCredentials("SHOP\\ada", "pw"));

    if (isAccepted) {
      store.ping();
    } else {
      assertThatThrownBy(store::ping).hasMessageContaining("HTTP 401");
    }

    assertThat(answers).singleElement().asString().contains("SHOP", "ada");
  }

  private static void challengeByNtlm(HttpExchange exchange, List<String> answers, boolean accepts)
      throws IOException {
    exchange.getRequestBody().readAllBytes();
    String given = exchange.getRequestHeaders().getFirst("Authorization");
    byte[] token =
        given == null ? new byte[9] : Base64.getDecoder().decode(given.substring("NTLM ".length()));
    int messageType = token[8];
    String challenge = "NTLM";
    if (messageType == 1) {
      byte[] second = Arrays.copyOf("NTLMSSP\0\2".getBytes(UTF_8), 48);
      second[20] = 1; // The flag for Unicode.
      challenge += " " + Base64.getEncoder().encodeToString(second);
    } else if (messageType == 3) {
      answers.add(new String(token, ISO_8859_1).replace("\0", ""));
    }
    exchange.getResponseHeaders().add("WWW-Authenticate", challenge);
    Loopback.respond(exchange, messageType == 3 && accepts ? 200 : 401, "text/xml", PONG);
  }

  @Test
  void tlsNeedsACertificateThatTheClientTrusts(@TempDir Path folder) throws Exception {
    WcfSettings.Builder secure = WcfSettings.builder().sslContext(selfSigned(folder));
    URI address = URI.create(Loopback.freeAddress().toString().replace("http:", "https:"));

    try (var host =
        WcfHost.start(Shop.Store.class, new ShopService(), address, BASIC, secure.build())) {
      assertThat(client(address, secure).echo("hidden")).isEqualTo("hidden");
      assertThatThrownBy(client(address, WcfSettings.builder())::ping)
          .isInstanceOf(CommunicationException.class)
          .hasMessageContaining("SSLHandshakeException");
    }
  }

  private static SSLContext selfSigned(Path folder) throws Exception {
    Path file = folder.resolve("keys.p12");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(
        List.of(
            "-genkeypair",
            "-keyalg",
            "EC",
            "-dname",
            "CN=test",
            "-ext",
            "san=ip:" + Loopback.HOST));
    command.addAll(List.of("-storepass", "password", "-keystore", file.toString()));
    assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
    KeyStore store = KeyStore.getInstance(file.toFile(), "password".toCharArray());
    var keys = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    keys.init(store, "password".toCharArray());
    var trusted = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
    trusted.init(store);
    SSLContext context = SSLContext.getInstance("TLS");
    context.init(keys.getKeyManagers(), trusted.getTrustManagers(), null);
    return context;
  }

  @Test
  void aHostTakesAMessageOfItsMaximumSizeAndNoMore() throws Exception {
    String ping = Loopback.envelope("<Ping xmlns='urn:shop'/>");
    URI address = host(WcfSettings.builder().maxMessageSize(ping.length()));

    assertThat(Loopback.post(address, "urn:shop/IStore/Ping", ping)).contains("PingResponse");
    assertThat(Loopback.post(address, "urn:shop/IStore/Ping", ping + " "))
        .contains("maxMessageSize");
  }

  @Test
  void aHostHasAMaximumSizeByDefault() {
    Shop.Store store = loopback.store(new ShopService(), WcfBinding.BINARY_HTTP);

    assertThatThrownBy(() -> store.print(new byte[4 * 1024 * 1024]))
        .hasMessageContainingAll("HTTP 413", "4194304");
  }

  @Test
  void aClientMayHaveAMaximumSize() {
    Shop.Store store =
        client(host(WcfSettings.builder()), WcfSettings.builder().maxMessageSize(1000));

    assertThatThrownBy(() -> store.print(new byte[1000]))
        .isInstanceOf(CommunicationException.class)
        .hasMessageContaining("maxMessageSize");
  }

  @Test
  void limitsApplyToAHostsRequests() {
    Shop.Store store =
        client(
            host(WcfSettings.builder().limits(Limits.DEFAULT.withMaxTextLength(100))),
            WcfSettings.builder());

    assertThat(store.echo("a".repeat(100))).isEqualTo("a".repeat(100));
    assertThatThrownBy(() -> store.echo("a".repeat(101)))
        .isInstanceOf(FaultException.class)
        .hasMessageContaining("maxTextLength");
  }

  @Test
  void knownTypesMayComeFromTheSettings() {
    var known =
        WcfSettings.builder()
            .serializerSettings(
                DataContractSettings.builder().knownTypes(Shop.OutOfStock.class).build());

    assertThat(client(host(known), known).echo(new Shop.OutOfStock("a", 1)))
        .isEqualTo(new Shop.OutOfStock("a", 1));
  }

  @Test
  void cxfFeaturesAndObjectsAreWithinReach() {
    var compressed = WcfSettings.builder().feature(new GZIPFeature());
    Shop.Store store = client(host(compressed), compressed);
    String text = "a".repeat(5000);

    // The first call tells the client that the host takes compressed requests too.
    assertThat(List.of(store.echo(text), store.echo(text))).containsOnly(text);
    var headers =
        (Map<?, ?>) WcfClient.cxfClient(store).getResponseContext().get(Message.PROTOCOL_HEADERS);
    assertThat(headers.get("Vary")).isEqualTo(List.of("Accept-Encoding"));
  }

  @Test
  void aHostFreesItsPortAndSaysWhenItIsTaken() throws Exception {
    URI address = Loopback.freeAddress();
    WcfHost.start(Shop.Store.class, new ShopService(), address, BASIC).close();

    try (var taken = new ServerSocket(address.getPort(), 0, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(() -> WcfHost.start(Shop.Store.class, new ShopService(), address, BASIC))
          .isInstanceOf(CommunicationException.class)
          .hasMessageContaining(address.toString());
    }
  }

  @Test
  void hostsMayShareAPortButNotAnAddress() {
    URI first = host(WcfSettings.builder());

    WcfHost.start(Shop.Store.class, new ShopService(), first.resolve("other"), BASIC).close();

    assertThatThrownBy(() -> WcfHost.start(Shop.Store.class, new ShopService(), first, BASIC))
        .hasMessageContaining("another host");
    assertThat(client(first, WcfSettings.builder()).echo(1)).isEqualTo(1);
  }

  @Test
  void settingsThatWouldDoNothingAreRefused() {
    assertThatThrownBy(() -> host(WcfSettings.builder().basicCredentials("a", "b")))
        .hasMessageContaining("would not protect a host");
    assertThatThrownBy(() -> client(URI.create("net.tcp://127.0.0.1/store"), WcfSettings.builder()))
        .hasMessageContaining("not supported");
    assertThatThrownBy(() -> WcfSettings.builder().httpHeader("A", "b\r\nC: d"))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
