package dev.counterpart.dapr;

import static dev.counterpart.dapr.NullArgumentsTest.assertNames;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.core.TypeToken;
import dev.counterpart.dapr.Shop.Item;
import io.dapr.actors.ActorId;
import io.dapr.actors.ActorMethod;
import io.dapr.actors.runtime.AbstractActor;
import io.dapr.actors.runtime.ActorRuntime;
import io.dapr.actors.runtime.ActorRuntimeContext;
import io.dapr.config.Properties;
import io.dapr.serializer.DefaultObjectSerializer;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.UUID;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

/** Java actors in the SDK's runtime. That is one for the JVM, so no other test may start it. */
class SdkActorStateTest {
  private static final String SAVED = new String(Message.resource("state-save.json"), UTF_8);
  private static final String STORED_PEN =
      SAVED.substring(SAVED.indexOf("{\"id\""), SAVED.length() - "}}]".length());

  @AutoClose private static final MockGrpcSidecar sidecar = new MockGrpcSidecar();

  @AutoClose
  private static final ActorRuntime runtime =
      ActorRuntime.getInstance(new Properties(sidecar.properties()));

  /** A new id for each test, as an active actor caches its state. */
  private final String id = UUID.randomUUID().toString();

  public interface Keeper {
    @ActorMethod(name = "Keep")
    Mono<Void> keep(Item item);

    @ActorMethod(name = "Kept")
    Mono<Item> kept();

    Mono<Item> keepAndGet(Item item);

    Mono<Void> keepThroughTheManager(Item item);

    Mono<Void> copyAmounts();

    Mono<String> text();

    Mono<String> passNulls();
  }

  public static class Cart extends AbstractActor implements Keeper {
    private final ActorState state = new ActorState(getActorStateManager());

    public Cart(ActorRuntimeContext<?> context, ActorId id) {
      super(context, id);
    }

    @Override
    public Mono<Void> keep(Item item) {
      return state.set("kept", item);
    }

    @Override
    public Mono<Item> kept() {
      return state.get("kept", Item.class);
    }

    @Override
    public Mono<Item> keepAndGet(Item item) {
      return keep(item).then(kept());
    }

    @Override
    public Mono<Void> keepThroughTheManager(Item item) {
      return getActorStateManager().set("kept", item);
    }

    @Override
    public Mono<Void> copyAmounts() {
      var type = new TypeToken<Map<String, List<BigDecimal>>>() {};
      return state.get("amounts", type).flatMap(amounts -> state.set("copy", amounts, type));
    }

    @Override
    public Mono<String> text() {
      return state.get("text", String.class);
    }

    @Override
    public Mono<String> passNulls() {
      assertNames("options", () -> new ActorState(getActorStateManager(), null));
      assertNames("key", () -> state.get(null, String.class));
      assertNames("type", () -> state.get("text", (Class<String>) null));
      assertNames("type", () -> state.get("text", (TypeToken<String>) null));
      assertNames("key", () -> state.set(null, "a"));
      assertNames("type", () -> state.set("text", "a", null));
      return Mono.just("refused");
    }
  }

  public static class NaiveCart extends Cart implements Keeper {
    public NaiveCart(ActorRuntimeContext<?> context, ActorId id) {
      super(context, id);
    }
  }

  @BeforeAll
  static void register() {
    runtime.registerActor(
        Cart.class,
        (context, id) -> new Cart(context, id),
        new DaprJsonSerializer(),
        new DefaultObjectSerializer());
    runtime.registerActor(
        NaiveCart.class,
        (context, id) -> new NaiveCart(context, id),
        new DaprJsonSerializer(),
        new DaprJsonSerializer());
  }

  @BeforeEach
  void emptyTheStore() {
    sidecar.state.clear();
    sidecar.transactions.clear();
  }

  private byte[] invoke(String method, byte[] body) {
    return runtime.invoke("Cart", id, method, body).block();
  }

  @Test
  void savesWhatDotNetSaved() {
    invoke("Keep", Message.recorded("weak/Keep/request").body());

    assertThat(sidecar.transactions).containsExactly(SAVED);
  }

  @Test
  void loadsWhatDotNetSaved() {
    sidecar.store("kept", STORED_PEN);

    assertThat(invoke("Kept", null)).isEqualTo(Message.recorded("weak/Kept/response").body());
  }

  @Test
  void aValueIsSeenBeforeItIsSaved() {
    assertThat(invoke("keepAndGet", STORED_PEN.getBytes(UTF_8)))
        .asString(UTF_8)
        .isEqualTo(STORED_PEN);
  }

  @Test
  void everyDigitPassesThroughTheSdk() {
    String amounts =
        "{\"\\u00E9\":[79228162514264337593543950335,0.1000000000000000000000000010],\"b\":[]}";
    sidecar.store("amounts", amounts);

    invoke("copyAmounts", null);

    assertThat(sidecar.transactions)
        .singleElement()
        .asString()
        .contains("\"copy\",\"value\":" + amounts + "}");
  }

  @Test
  void aBareStringIsLoaded() {
    sidecar.store("text", "\"a\\u003Cb\"");

    assertThat(invoke("text", null)).asString(UTF_8).isEqualTo("\"a\\u003Cb\"");
  }

  @Test
  void aNullArgumentIsNamed() {
    assertThat(invoke("passNulls", null)).asString(UTF_8).isEqualTo("\"refused\"");
  }

  @Test
  void anAbsentKeyFailsAndAStoredNullIsEmpty() {
    assertThatThrownBy(() -> invoke("Kept", null)).isInstanceOf(NoSuchElementException.class);
    sidecar.store("kept", "null");
    assertThat(invoke("Kept", null)).isNull();
  }

  @Test
  void aCustomStateSerializerGetsBase64FromTheSdk() {
    byte[] pen = STORED_PEN.getBytes(UTF_8);

    runtime.invoke("NaiveCart", id, "keepThroughTheManager", pen).block();

    assertThat(sidecar.transactions)
        .containsExactly(
            SAVED.replace(STORED_PEN, '"' + Base64.getEncoder().encodeToString(pen) + '"'));
  }
}
