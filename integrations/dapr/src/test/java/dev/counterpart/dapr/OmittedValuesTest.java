package dev.counterpart.dapr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.SerializationException;
import dev.counterpart.json.JsonOptions;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON remoting with options that leave nulls and defaults out. */
class OmittedValuesTest {
  @AutoClose private final MockSidecar sidecar = new MockSidecar();

  @ActorInterface(namespace = "Demo", name = "IEcho")
  interface Echo {
    String text(@RemoteName("value") String value);

    int number(@RemoteName("value") int value);

    Optional<String> maybe(@RemoteName("value") Optional<String> value);

    CompletableFuture<OptionalInt> later(@RemoteName("value") OptionalInt value);
  }

  static class JavaEcho implements Echo {
    @Override
    public String text(String value) {
      return value;
    }

    @Override
    public int number(int value) {
      return value;
    }

    @Override
    public Optional<String> maybe(Optional<String> value) {
      return value.map(String::strip);
    }

    @Override
    public CompletableFuture<OptionalInt> later(OptionalInt value) {
      return CompletableFuture.completedFuture(value);
    }
  }

  private Echo echo(boolean honorDataContracts) {
    JsonOptions options =
        JsonOptions.builder()
            .honorDataContracts(honorDataContracts)
            .defaultIgnoreCondition(JsonOptions.IgnoreCondition.WHEN_WRITING_DEFAULT)
            .build();
    ActorRemoting remoting = sidecar.remoting().useJson(options).build();
    sidecar.host(remoting.dispatcher(Echo.class), new JavaEcho());
    return remoting.proxy(Echo.class, "Echo", "1");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anOmittedArgumentOrResultIsNullZeroOrEmpty(boolean honorDataContracts) {
    Echo echo = echo(honorDataContracts);

    assertThat(echo.text(null)).isNull();
    assertThat(echo.number(0)).isZero();
    assertThat(echo.maybe(Optional.empty())).isEmpty();
    assertThat(echo.later(OptionalInt.empty()).join()).isEmpty();
    assertThat(sidecar.requests)
        .extracting(request -> new String(request.body(), UTF_8))
        .containsOnly("{\"value\":{}}");
    assertThat(echo.maybe(Optional.of(" a "))).hasValue("a");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aResultUnderAnotherNameIsStillRefused(boolean honorDataContracts) {
    Echo echo = echo(honorDataContracts);
    sidecar.answer(new Message("200", Map.of(), "{\"value\":{\"result\":\"a\"}}".getBytes(UTF_8)));

    assertThatThrownBy(() -> echo.text("a"))
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("result");
  }
}
