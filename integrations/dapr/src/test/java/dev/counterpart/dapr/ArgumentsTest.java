package dev.counterpart.dapr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.counterpart.annotations.DataContract;
import dev.counterpart.annotations.DataMember;
import dev.counterpart.annotations.Unsigned;
import dev.counterpart.core.DataContractSettings;
import dev.counterpart.core.SerializationException;
import dev.counterpart.dapr.Shop.Cart;
import dev.counterpart.json.JsonOptions;
import dev.counterpart.xml.BinaryXml;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Values that the recordings lack. Mono wrote the XML that is expected, from the same contracts.
 */
class ArgumentsTest {
  private static final String ENVELOPE =
      "<WrappedMsgBody xmlns=\"urn:actors\" xmlns:i=\"http://www.w3.org/2001/XMLSchema-instance\"><value i:type=\"%s\">%s</value></WrappedMsgBody>";
  private static final String ARRAYS =
      "xmlns:a=\"http://schemas.microsoft.com/2003/10/Serialization/Arrays\"";
  private static final String REFERENCE =
      "<ActorId xmlns:a=\"http://schemas.datacontract.org/2004/07/Dapr.Actors\"><a:ActorId>c2</a:ActorId></ActorId><ActorType>Cart</ActorType>";

  @AutoClose private final MockSidecar sidecar = new MockSidecar();
  private volatile Object[] received;

  record Owned<T>(T value, Cart owner) {}

  record Voucher(String code) {}

  @DataContract(isReference = true)
  static class Shared {
    @DataMember String name;
  }

  @ActorInterface(namespace = "Demo", name = "IStore")
  interface Store {
    void follow(
        @RemoteName("cart") Cart cart,
        @RemoteName("address") ActorReference address,
        @RemoteName("many") List<Cart> many,
        @RemoteName("refs") List<ActorReference> refs);

    void count(
        @RemoteName("size") @Unsigned int size,
        @RemoteName("totals") Map<String, ? extends List<@Unsigned Long>> totals,
        @RemoteName("gaps") List<@Nullable Integer> gaps,
        @RemoteName("ports") @Unsigned short[] ports);

    Owned<Voucher> wrap(@RemoteName("Owned") Owned<Voucher> owned);

    Object any(@RemoteName("value") Object value);

    void pair(@RemoteName("first") Shared first, @RemoteName("second") Shared second);
  }

  /** Returns the proxy of an actor that notes its arguments and returns the first. */
  private Store storeOf(ActorRemoting remoting) {
    Object actor =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Store.class},
            (proxy, method, arguments) -> {
              received = arguments;
              return arguments[0];
            });
    sidecar.host(remoting.dispatcher(Store.class), (Store) actor);
    return remoting.proxy(Store.class, "Store", "1");
  }

  private String sent(Mode mode) {
    byte[] body = sidecar.onlyRequest().body();
    return mode == Mode.JSON ? new String(body, UTF_8) : BinaryXml.toText(body);
  }

  @ParameterizedTest
  @EnumSource
  void actorsTravelAsReferences(Mode mode) {
    ActorRemoting remoting = mode.remoting(sidecar);
    Cart cart = remoting.proxy(Cart.class, "Cart", "c2");
    ActorReference address = ActorReference.of(cart);

    storeOf(remoting).follow(cart, address, List.of(cart), List.of(address));

    assertThat(received).containsExactly(cart, address, List.of(cart), List.of(address));
    String xml =
        ("<address>#</address><cart i:type=\"ActorReference\">#</cart>"
                + ("<many " + ARRAYS + "><a:anyType i:type=\"ActorReference\">")
                + REFERENCE.replace(":a=", ":b=").replace("a:ActorId", "b:ActorId")
                + "</a:anyType></many><refs><ActorReference>#</ActorReference></refs>")
            .replace("#", REFERENCE);
    String json =
        "{\"value\":{\"cart\":#,\"address\":#,\"many\":[#],\"refs\":[#]}}"
            .replace("#", "{\"actorId\":\"c2\",\"actorType\":\"Cart\"}");
    assertThat(sent(mode))
        .isEqualTo(mode == Mode.JSON ? json : ENVELOPE.formatted("FollowReqBody", xml));
  }

  @ParameterizedTest
  @EnumSource
  void anActorInsideAGenericContractArrivesAsAProxy(Mode mode) {
    ActorRemoting remoting = mode.remoting(sidecar);
    var owned = new Owned<>(new Voucher("X"), remoting.proxy(Cart.class, "Cart", "cart-1"));

    Owned<Voucher> back = storeOf(remoting).wrap(owned);

    assertThat(back).isEqualTo(owned);
    assertThat(sent(mode)).contains(mode == Mode.JSON ? "{\"value\":{\"owned\":" : "<Owned ");
    sidecar.answer(mode.response("Echo"));
    assertThat(back.owner().echo("a<b")).isEqualTo("a<b");
    sidecar.requests.get(1).assertSameAs(mode.request("Echo"));
  }

  @Test
  void anActorThatIsNoProxyIsRefused() {
    Store store = storeOf(sidecar.remoting().build());

    assertThatThrownBy(() -> store.follow(new Shop.JavaCart(), null, null, null))
        .isInstanceOf(SerializationException.class)
        .hasMessageContainingAll("$.value.cart", "pass a proxy");
  }

  @ParameterizedTest
  @EnumSource
  void typeAnnotationsChooseTheTwin(Mode mode) {
    Map<String, List<Long>> totals = Map.of("a", List.of(-1L));

    storeOf(mode.remoting(sidecar)).count(-1, totals, Arrays.asList(1, null), new short[] {-1});

    assertThat(received).containsExactly(-1, totals, Arrays.asList(1, null), new short[] {-1});
    String xml =
        "<gaps xmlns:a=\"http://schemas.datacontract.org/2004/07/System\"><a:int>1</a:int><a:int i:nil=\"true\"/></gaps>"
            + ("<ports " + ARRAYS + "><a:unsignedShort>65535</a:unsignedShort></ports>")
            + ("<size>4294967295</size><totals " + ARRAYS + ">")
            + "<a:KeyValueOfstringArrayOfunsignedLongty7Ep6D1><a:Key>a</a:Key>"
            + "<a:Value><a:unsignedLong>18446744073709551615</a:unsignedLong></a:Value>"
            + "</a:KeyValueOfstringArrayOfunsignedLongty7Ep6D1></totals>";
    String json =
        "{\"value\":{\"size\":4294967295,\"totals\":{\"a\":[18446744073709551615]},\"gaps\":[1,null],\"ports\":[65535]}}";
    assertThat(sent(mode))
        .isEqualTo(mode == Mode.JSON ? json : ENVELOPE.formatted("CountReqBody", xml));
  }

  @Test
  void theSettingsAddKnownTypes() {
    var settings = DataContractSettings.builder().knownTypes(Voucher.class).build();
    Store store = storeOf(sidecar.remoting().dataContractSettings(settings).build());

    assertThat(store.any(new Voucher("X"))).isEqualTo(new Voucher("X"));
    assertThat(store.any(null)).isNull();
  }

  @Test
  void theJsonOptionsApplyInsideTheEnvelope() {
    Store store = storeOf(sidecar.remoting().useJson(JsonOptions.GENERAL).build());

    store.wrap(new Owned<>(new Voucher("X"), null));

    assertThat(sent(Mode.JSON))
        .isEqualTo("{\"value\":{\"Owned\":{\"Value\":{\"Code\":\"X\"},\"Owner\":null}}}");
  }

  @Test
  void twoParametersMayShareAnObject() {
    var shared = new Shared();

    storeOf(sidecar.remoting().build()).pair(shared, shared);

    assertThat(received[0]).isInstanceOf(Shared.class).isSameAs(received[1]);
  }
}
