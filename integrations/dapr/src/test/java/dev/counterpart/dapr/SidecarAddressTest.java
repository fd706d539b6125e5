package dev.counterpart.dapr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.net.CookieManager;
import java.net.HttpCookie;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SidecarAddressTest {
  @AutoClose private final MockSidecar sidecar = new MockSidecar();

  /** The result is only inspected, never called. */
  private static URI addressIn(Map<String, String> environment) {
    return new ActorRemoting.Builder(environment).build().sidecar();
  }

  @Test
  void theEndpointWinsOverThePortAndThatOverTheDefault() {
    assertThat(addressIn(Map.of())).hasToString("http://127.0.0.1:3500");
    assertThat(addressIn(Map.of("DAPR_HTTP_ENDPOINT", "", "DAPR_HTTP_PORT", "3601")))
        .hasToString("http://127.0.0.1:3601");
    assertThat(
            addressIn(
                Map.of("DAPR_HTTP_ENDPOINT", "https://dapr.invalid", "DAPR_HTTP_PORT", "3601")))
        .hasToString("https://dapr.invalid");
  }

  @ParameterizedTest
  @CsvSource({
    "DAPR_HTTP_PORT,abc",
    "DAPR_HTTP_PORT,65536",
    "DAPR_HTTP_ENDPOINT,dapr.invalid:3500",
    "DAPR_HTTP_ENDPOINT,http://a b"
  })
  void aBadVariableIsNamed(String name, String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> addressIn(Map.of(name, value)))
        .withMessageContaining(name);
  }

  @Test
  void aNullSettingIsNotTakenForTheDefault() {
    ActorRemoting.Builder builder = sidecar.remoting();

    assertThatNullPointerException().isThrownBy(() -> builder.sidecar(null));
    assertThatNullPointerException().isThrownBy(() -> builder.apiToken(null));
    assertThatNullPointerException().isThrownBy(() -> builder.httpClient(null));
    assertThatNullPointerException().isThrownBy(() -> builder.useJson(null));
    assertThatNullPointerException().isThrownBy(() -> builder.dataContractSettings(null));
  }

  @Test
  void aBadTokenIsRefusedAndNotShown() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> sidecar.remoting().apiToken("a\nb").build())
        .withMessage("The API token must be one line of ASCII");
  }

  @Test
  void theBuildersSettingsWinOverTheEnvironment() {
    sidecar.answer(Mode.BINARY.response("Clear"));
    new ActorRemoting.Builder(
            Map.of(
                "DAPR_HTTP_ENDPOINT", sidecar.address() + "/ignored", "DAPR_API_TOKEN", "ignored"))
        .sidecar(sidecar.address().resolve("/dapr/"))
        .apiToken("given")
        .build()
        .proxy(Shop.Cart.class, "Cart", "1")
        .clear();

    assertThat(sidecar.onlyRequest().firstLine())
        .isEqualTo("PUT /dapr/v1.0/actors/Cart/1/method/Clear");
    assertThat(sidecar.onlyRequest().headers()).containsEntry("dapr-api-token", "given");
  }

  @Test
  void aClientOfOnesOwnMakesTheCalls() {
    sidecar.answer(Mode.BINARY.response("Clear"));
    var cookies = new CookieManager();
    var cookie = new HttpCookie("client", "mine");
    cookie.setPath("/");
    cookies.getCookieStore().add(sidecar.address(), cookie);
    HttpClient own = HttpClient.newBuilder().cookieHandler(cookies).build();

    sidecar.remoting().httpClient(own).build().proxy(Shop.Cart.class, "Cart", "1").clear();

    assertThat(sidecar.onlyRequest().headers().get("cookie")).contains("mine");
  }

  @Test
  void aProcessTakesTheAddressAndTokenFromItsEnvironment() throws Exception {
    sidecar.answer(Mode.BINARY.response("Clear"));
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Caller.class.getName(),
            sidecar.address().toString());
    command.environment().put("DAPR_HTTP_ENDPOINT", sidecar.address().toString());
    command.environment().put("DAPR_API_TOKEN", "from-environment");

    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(sidecar.onlyRequest().headers()).containsEntry("dapr-api-token", "from-environment");
  }

  @Test
  void anOddIdIsEscapedInTheUrlAndTheHeader() {
    sidecar.answer(Mode.BINARY.response("Clear"));
    sidecar.remoting().build().proxy(Shop.Cart.class, "..", "a/b ?é😀\n<").clear();

    Message request = sidecar.onlyRequest();
    assertThat(request.firstLine())
        .isEqualTo("PUT /v1.0/actors/%2E%2E/a%2Fb%20%3F%C3%A9%F0%9F%98%80%0A%3C/method/Clear");
    assertThat(request.headers().get(Message.REQUEST_HEADER))
        .matches("[ -~]+")
        .contains("<b:ActorId>a/b ?&#233;", "&#10;&lt;</b:ActorId>");
  }

  static final class Caller {
    private Caller() {}

    public static void main(String[] arguments) {
      ActorRemoting remoting = ActorRemoting.builder().build();
      // No call goes to any address but the test's own.
      assertThat(remoting.sidecar()).hasToString(arguments[0]);
      remoting.proxy(Shop.Cart.class, "Cart", "1").clear();
    }
  }
}
