package dev.counterpart.dapr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.counterpart.dapr.Shop.Item;
import io.dapr.actors.ActorId;
import io.dapr.actors.client.ActorClient;
import io.dapr.actors.client.ActorProxy;
import io.dapr.actors.client.ActorProxyBuilder;
import io.dapr.client.DaprClient;
import io.dapr.client.DaprClientBuilder;
import io.dapr.client.domain.HttpExtension;
import io.dapr.config.Properties;
import io.dapr.utils.TypeRef;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a byte array means in each operation, when one serializer serves them all. */
class SdkRawBodiesTest {
  private static final byte[] PEN = Message.recorded("weak/Keep/request").body();
  private static final byte[] BINARY = {0, -1, 2};
  private static final DaprJsonSerializer JSON = new DaprJsonSerializer();

  @AutoClose private static final MockGrpcSidecar grpc = new MockGrpcSidecar();
  @AutoClose private static final MockSidecar http = new MockSidecar();
  @AutoClose private static final DaprClient client = client();

  private static DaprClient client() {
    var addresses = new HashMap<>(grpc.properties());
    addresses.put(Properties.HTTP_ENDPOINT, http.address().toString());
    return new DaprClientBuilder()
        .withPropertyOverrides(addresses)
        .withObjectSerializer(JSON)
        .withStateSerializer(JSON)
        .build();
  }

  /** The quoted word is also valid base64. */
  static Stream<byte[]> bodies() {
    return Stream.concat(
        Stream.of(BINARY, PEN),
        Stream.of("", "OK", "null", "\"done\"").map(text -> text.getBytes(UTF_8)));
  }

  @BeforeEach
  void forgetRequests() {
    http.requests.clear();
  }

  private static void answer(byte[] body) {
    http.answer(new Message("200", Map.of(), body));
    grpc.answer = body;
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void aCallWithNoResultAcceptsAnyReply(byte[] reply) {
    answer(reply);

    client.invokeMethod("shop", "keep", Shop.PEN, HttpExtension.POST).block();
    client.invokeBinding("queue", "create", Shop.PEN).block();

    assertThat(http.onlyRequest().body()).isEqualTo(PEN);
    assertThat(grpc.bound.getData().toByteArray()).isEqualTo(PEN);
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void aRawInvocationPassesBytesUnchangedBothWays(byte[] body) {
    answer(body);

    assertThat(client.invokeMethod("shop", "echo", body, HttpExtension.POST, Map.of()).block())
        .isEqualTo(body);
    assertThat(http.onlyRequest().body()).isEqualTo(body);
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void aRawBindingPassesBytesUnchangedBothWays(byte[] body) {
    answer(body);

    assertThat(client.invokeBinding("queue", "get", body, Map.of()).block()).isEqualTo(body);
    assertThat(grpc.bound.getData().toByteArray()).isEqualTo(body);
  }

  @Test
  void aCallWithNoDataSendsNoBodyAndReadsATypedReply() {
    answer(PEN);

    assertThat(
            client.invokeMethod("shop", "kept", HttpExtension.POST, Map.of(), Item.class).block())
        .hasToString(Shop.PEN.toString());
    assertThat(client.invokeBinding("queue", "get", null, Item.class).block())
        .hasToString(Shop.PEN.toString());
    assertThat(http.onlyRequest().body()).isEmpty();
    assertThat(grpc.bound.getData().toByteArray()).isEmpty();
  }

  @Test
  void bytesInStateAreABase64String() {
    grpc.store("old", "\"AQID\"");
    client.saveState("store", "new", BINARY).block();

    assertThat(stored("old")).containsExactly(1, 2, 3);
    assertThat(grpc.state.get("new").toStringUtf8()).isEqualTo("\"AP8C\"");
    assertThat(stored("absent")).isNull();
  }

  @ParameterizedTest
  @MethodSource("bodies")
  void anyBytesSurviveBeingStored(byte[] value) {
    client.saveState("store", "key", value).block();

    assertThat(stored("key")).isEqualTo(value);
  }

  @Test
  void stateThatAnotherClientStoredRawIsReadRaw() {
    grpc.state.put("raw", ByteString.copyFrom(BINARY));

    assertThat(stored("raw")).isEqualTo(BINARY);
  }

  @Test
  void stateIsJsonEvenInTheCallbackOfAnInvocation() {
    answer(BINARY);

    client
        .invokeMethod("shop", "echo", BINARY, HttpExtension.POST, Map.of())
        .flatMap(reply -> client.saveState("store", "reply", reply))
        .block();

    assertThat(grpc.state.get("reply").toStringUtf8()).isEqualTo("\"AP8C\"");
  }

  @Test
  void bytesInEventsAndActorResultsAreABase64String() {
    client.publishEvent("bus", "files", BINARY).block();
    answer(grpc.published.getData().toByteArray());

    assertThat(grpc.published.getData().toStringUtf8()).isEqualTo("\"AP8C\"");
    try (var actors = new ActorClient(new Properties(grpc.properties()))) {
      ActorProxy cart =
          new ActorProxyBuilder<>("Cart", ActorProxy.class, actors)
              .withObjectSerializer(JSON)
              .build(new ActorId("cart-1"));
      assertThat(cart.invokeMethod("Kept", TypeRef.BYTE_ARRAY).block()).isEqualTo(BINARY);
    }
  }

  private static byte[] stored(String key) {
    return client.getState("store", key, byte[].class).block().getValue();
  }
}
