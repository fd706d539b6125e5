package dev.counterpart.dapr;

import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.counterpart.dapr.Shop.Cart;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class NullArgumentsTest {
  @AutoClose private final MockSidecar sidecar = new MockSidecar();

  static void assertNames(String parameter, ThrowingCallable call) {
    assertThatNullPointerException().isThrownBy(call).withMessageMatching(parameter + "( is .*)?");
  }

  @Test
  void remotingNamesTheParameter() {
    ActorRemoting remoting = sidecar.remoting().build();
    ActorDispatcher<Cart> dispatcher = remoting.dispatcher(Cart.class);

    assertNames("type", () -> remoting.proxy(null, "Cart", "1"));
    assertNames("actorType", () -> remoting.proxy(Cart.class, null, "1"));
    assertNames("actorId", () -> remoting.proxy(Cart.class, "Cart", null));
    assertNames("actor", () -> remoting.proxy(Cart.class, null));
    assertNames("type", () -> remoting.dispatcher(null));
    assertNames("proxy", () -> ActorReference.of(null));
    assertNames("actor", () -> dispatcher.dispatch(null, "", new byte[0]).join());
    assertNames("header", () -> dispatcher.dispatch(new Shop.JavaCart(), null, new byte[0]).join());
    assertNames("body", () -> dispatcher.dispatch(new Shop.JavaCart(), "", null).join());
    assertNames("type", () -> new RemoteActorException(null, "message").type());
  }

  @Test
  void theBuilderNamesTheParameter() {
    ActorRemoting.Builder builder = sidecar.remoting();

    assertNames("address", () -> builder.sidecar(null));
    assertNames("token", () -> builder.apiToken(null));
    assertNames("timeout", () -> builder.timeout(null));
    assertNames("client", () -> builder.httpClient(null));
    assertNames("settings", () -> builder.dataContractSettings(null));
    assertNames("options", () -> builder.useJson(null));
  }

  @Test
  void theSdkAdaptersNameTheParameter() {
    assertNames("options", () -> new DaprJsonSerializer(null));
    assertNames("type", () -> new DaprJsonSerializer().deserialize(new byte[0], null));
    assertNames("manager", () -> new ActorState(null));
  }
}
