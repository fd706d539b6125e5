package dev.counterpart.dapr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.core.SerializationException;
import dev.counterpart.dapr.Shop.Item;
import dev.counterpart.json.JsonOptions;
import io.dapr.actors.ActorId;
import io.dapr.actors.client.ActorClient;
import io.dapr.actors.client.ActorProxy;
import io.dapr.actors.client.ActorProxyBuilder;
import io.dapr.client.DaprClient;
import io.dapr.client.DaprClientBuilder;
import io.dapr.client.DaprPreviewClient;
import io.dapr.client.SubscriptionListener;
import io.dapr.client.domain.CloudEvent;
import io.dapr.config.Properties;
import io.dapr.utils.TypeRef;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

/** The serializer, as the Java SDK's clients use it. */
class SdkClientsTest {
  private static final byte[] PEN = Message.recorded("weak/Keep/request").body();

  @AutoClose private static final MockGrpcSidecar sidecar = new MockGrpcSidecar();

  @AutoClose
  private static final ActorClient actors = new ActorClient(new Properties(sidecar.properties()));

  @AutoClose private static final DaprClient client = builder().build();

  private final ActorProxy cart =
      new ActorProxyBuilder<>("Cart", ActorProxy.class, actors)
          .withObjectSerializer(new DaprJsonSerializer())
          .build(new ActorId("cart-1"));

  @DataContract
  record Renamed(@DataMember(name = "n") String firstName, Duration patience) {}

  private static DaprClientBuilder builder() {
    return new DaprClientBuilder()
        .withPropertyOverrides(sidecar.properties())
        .withObjectSerializer(new DaprJsonSerializer())
        .withStateSerializer(new DaprJsonSerializer());
  }

  private static <T> T replay(String method, Supplier<Mono<T>> call) {
    sidecar.answer = Message.recorded("weak/" + method + "/response").body();
    T result = call.get().block();
    Message recorded = Message.recorded("weak/" + method + "/request");
    var sent = sidecar.invoked;
    assertThat(recorded.firstLine())
        .isEqualTo(
            "PUT /v1.0/actors/%s/%s/method/%s",
            sent.getActorType(), sent.getActorId(), sent.getMethod());
    assertThat(sent.getData().toByteArray()).isEqualTo(recorded.body());
    return result;
  }

  @Test
  void weaklyTypedCallsAreTheRecordedOnes() {
    replay("Keep", () -> cart.invokeMethod("Keep", Shop.PEN));
    assertThat(replay("Kept", () -> cart.invokeMethod("Kept", Item.class)))
        .hasToString(Shop.PEN.toString());
    assertThat(replay("Echo", () -> cart.invokeMethod("Echo", "a<b", String.class)))
        .isEqualTo("a<b");
  }

  @Test
  void resultsMayBePrimitiveGenericOrAbsent() {
    sidecar.answer = "3".getBytes(UTF_8);
    assertThat(cart.invokeMethod("Count", TypeRef.INT).block()).isEqualTo(3);
    assertThat(new DaprJsonSerializer().deserialize(sidecar.answer, TypeRef.VOID)).isNull();
    sidecar.answer = "[\"1.12:00:00\"]".getBytes(UTF_8);
    assertThat(cart.invokeMethod("Waits", new TypeRef<List<Duration>>() {}).block())
        .containsExactly(Duration.ofHours(36));
    sidecar.answer = new byte[0];
    assertThat(new DaprJsonSerializer().deserialize(sidecar.answer, TypeRef.INT)).isNull();
    assertThat(cart.invokeMethod("Count", TypeRef.INT).block()).isNull();
  }

  @Test
  void nullAndBytesAreJsonAsDotNetExpects() {
    cart.invokeMethod("Keep", (Object) null).block();
    assertThat(sidecar.invoked.getData().toStringUtf8()).isEqualTo("null");
    cart.invokeMethod("Keep", new byte[] {1, 2, 3}).block();
    assertThat(sidecar.invoked.getData().toStringUtf8()).isEqualTo("\"AQID\"");
  }

  @Test
  void aBadResultHasItsPath() {
    sidecar.answer = "{\"price\":true}".getBytes(UTF_8);

    assertThatThrownBy(cart.invokeMethod("Kept", Item.class)::block)
        .isInstanceOf(SerializationException.class)
        .hasMessageContaining("$.price");
  }

  @Test
  void stateIsStoredAsDotNetsJson() {
    client.saveState("store", "pen", Shop.PEN).block();

    assertThat(sidecar.state.get("pen").toByteArray()).isEqualTo(PEN);
    assertThat(client.getState("store", "pen", Item.class).block().getValue())
        .hasToString(Shop.PEN.toString());
    assertThat(client.getState("store", "absent", Item.class).block().getValue()).isNull();
  }

  @Test
  void eventsArePublishedAsJsonThatIgnoresDataContracts() {
    client.publishEvent("bus", "people", new Renamed("Ann", Duration.ofMinutes(1))).block();

    assertThat(sidecar.published.getData().toStringUtf8())
        .isEqualTo("{\"firstName\":\"Ann\",\"patience\":\"00:01:00\"}");
    assertThat(sidecar.published.getDataContentType()).isEqualTo("application/json");
  }

  @Test
  void otherOptionsMayHonorDataContracts() {
    assertThat(new DaprJsonSerializer(JsonOptions.WEB).serialize(new Renamed("Ann", null)))
        .asString(UTF_8)
        .isEqualTo("{\"n\":\"Ann\"}");
  }

  @Test
  void aSubscriberReadsDotNetsEvents() throws Exception {
    sidecar.answer = PEN;
    var received = new CompletableFuture<Item>();
    var listener =
        new SubscriptionListener<Item>() {
          @Override
          public Mono<Status> onEvent(CloudEvent<Item> event) {
            received.complete(event.getData());
            return Mono.just(Status.SUCCESS);
          }

          @Override
          public void onError(RuntimeException e) {
            received.completeExceptionally(e);
          }
        };

    try (DaprPreviewClient preview = builder().buildPreviewClient();
        var subscription =
            preview.subscribeToEvents("bus", "items", listener, TypeRef.get(Item.class))) {
      assertThat(received.get(1, TimeUnit.MINUTES)).hasToString(Shop.PEN.toString());
    }
  }

  @Test
  void aCloudEventFromAnHttpSubscriptionIsReadWithItsData() {
    String event =
        "{\"specversion\":\"1.0\",\"id\":\"1\",\"pubsubname\":\"bus\",\"time\":\"2024-02-29T01:02:03Z\",\"data\":"
            + new String(PEN, UTF_8)
            + "}";

    CloudEvent<Item> read =
        new DaprJsonSerializer()
            .deserialize(event.getBytes(UTF_8), new TypeRef<CloudEvent<Item>>() {});

    assertThat(read.getData()).hasToString(Shop.PEN.toString());
    assertThat(read.getPubsubName()).isEqualTo("bus");
    assertThat(read.getTime()).isEqualTo(OffsetDateTime.parse("2024-02-29T01:02:03Z"));
  }

  @Test
  void aCloudEventKeepsEveryAttributeUnderAnyNamingPolicy() {
    String event =
        """
        {"id":"1","source":"s","type":"t","specversion":"1.0","datacontenttype":"a/b",\
        "data_base64":"AQID","pubsubname":"bus","topic":"items","time":"2024-02-29T01:02:03+01:00",\
        "traceid":"i","traceparent":"p","tracestate":"q"}""";
    var serializer = new DaprJsonSerializer(JsonOptions.GENERAL);

    Object read = serializer.deserialize(event.getBytes(UTF_8), TypeRef.get(CloudEvent.class));

    assertThat(serializer.serialize(read)).asString(UTF_8).isEqualTo(event);
  }

  @Test
  void aCloudEventOfOnesOwnIsPublishedWithNoNulls() {
    var event = new CloudEvent<Item>();
    event.setId("1");
    event.setData(Shop.PEN);

    client.publishEvent("bus", "items", event).block();

    assertThat(sidecar.published.getData().toStringUtf8())
        .isEqualTo("{\"id\":\"1\",\"data\":" + new String(PEN, UTF_8) + "}");
  }
}
