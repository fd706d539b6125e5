package dev.counterpart.examples;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.counterpart.annotations.DataContract;
import dev.counterpart.dapr.ActorDispatcher;
import dev.counterpart.dapr.ActorInterface;
import dev.counterpart.dapr.ActorRemoting;
import dev.counterpart.dapr.ActorState;
import dev.counterpart.dapr.DaprJsonSerializer;
import dev.counterpart.dapr.RemoteActorException;
import dev.counterpart.dapr.RemoteName;
import dev.counterpart.json.Serializer;
import io.dapr.actors.ActorId;
import io.dapr.actors.ActorType;
import io.dapr.actors.client.ActorClient;
import io.dapr.actors.client.ActorProxy;
import io.dapr.actors.client.ActorProxyBuilder;
import io.dapr.actors.runtime.AbstractActor;
import io.dapr.actors.runtime.ActorRuntime;
import io.dapr.actors.runtime.ActorRuntimeContext;
import io.dapr.actors.runtime.ActorStateManager;
import io.dapr.client.DaprClientBuilder;
import io.dapr.config.Properties;
import io.dapr.serializer.DefaultObjectSerializer;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import reactor.core.publisher.Mono;

/** The program of dapr.md. With no sidecar at hand, the proxy calls the host's route directly. */
public final class DaprPage {
  private DaprPage() {}

  @DataContract(name = "Item", namespace = "http://schemas.datacontract.org/2004/07/Demo.Shop")
  public record Item(String name, BigDecimal price) {}

  @ActorInterface(namespace = "Demo.Shop", name = "ICart")
  public interface Cart {
    int add(@RemoteName("item") Item item, @RemoteName("count") int count);

    CompletableFuture<List<Item>> items();
  }

  public record Call(String header, byte[] body) {}

  public record Reply(Map<String, String> headers, byte[] body) {}

  public interface Remotable {
    Mono<Reply> remoting(Call call);
  }

  @ActorType(name = "Cart")
  public static final class CartActor extends AbstractActor implements Cart, Remotable {
    private final ActorDispatcher<Cart> dispatcher;
    private final List<Item> items = new ArrayList<>();

    CartActor(ActorRuntimeContext<?> context, ActorId id, ActorDispatcher<Cart> dispatcher) {
      super(context, id);
      this.dispatcher = dispatcher;
    }

    @Override
    public Mono<Reply> remoting(Call call) {
      return Mono.fromFuture(() -> dispatcher.dispatch(this, call.header(), call.body()))
          .map(
              response -> {
                if (response.failure() != null) {
                  getActorStateManager().clear(); // A failed call saves nothing.
                }
                return new Reply(response.headers(), response.body());
              });
    }

    @Override
    public int add(Item item, int count) {
      if (count < 1) {
        throw new RemoteActorException("System.ArgumentException", "count must be positive");
      }
      for (int i = 0; i < count; i++) {
        items.add(item);
      }
      return items.size();
    }

    @Override
    public CompletableFuture<List<Item>> items() {
      return CompletableFuture.completedFuture(List.copyOf(items));
    }
  }

  public static void main(String[] args) throws IOException {
    HttpServer server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    String address = "127.0.0.1:" + server.getAddress().getPort();
    ActorRemoting remoting =
        ActorRemoting.builder().sidecar(URI.create("http://" + address)).apiToken("").build();
    // This actor keeps no state, so the runtime never uses the address.
    try (ActorRuntime runtime =
        ActorRuntime.getInstance(new Properties(Map.of(Properties.GRPC_ENDPOINT, address)))) {
      ActorDispatcher<Cart> dispatcher = remoting.dispatcher(Cart.class);
      runtime.registerActor(
          CartActor.class,
          (context, id) -> new CartActor(context, id, dispatcher),
          new DaprJsonSerializer(),
          new DefaultObjectSerializer());
      server.createContext(
          "/v1.0/actors/",
          exchange -> {
            String[] path = exchange.getRequestURI().getPath().split("/", -1);
            answer(runtime, path[3], path[4], exchange);
          });
      server.start();
      call(remoting);
    } finally {
      server.stop(0);
    }
  }

  private static void call(ActorRemoting remoting) {
    Cart cart = remoting.proxy(Cart.class, "Cart", "cart-1");
    var pen = new Item("Pen", new BigDecimal("1.50"));
    System.out.println(cart.add(pen, 2));
    System.out.println(cart.items().join());
    try {
      cart.add(pen, 0);
    } catch (RemoteActorException e) {
      System.out.println(e.type() + ": " + e.getMessage());
    }
  }

  private static void answer(ActorRuntime runtime, String type, String id, HttpExchange exchange)
      throws IOException {
    String header = exchange.getRequestHeaders().getFirst(ActorDispatcher.REQUEST_HEADER);
    var call = new Call(header, exchange.getRequestBody().readAllBytes());
    byte[] payload = Serializer.toJsonBytes(call);
    Reply reply =
        Serializer.fromJson(runtime.invoke(type, id, "remoting", payload).block(), Reply.class);
    reply.headers().forEach(exchange.getResponseHeaders()::set);
    exchange.sendResponseHeaders(200, 0);
    exchange.getResponseBody().write(reply.body());
    exchange.close();
  }

  /** Compiled but not run, since it needs a sidecar. */
  static void weaklyTyped(ActorClient actorClient) {
    var json = new DaprJsonSerializer();
    var clients = new DaprClientBuilder().withObjectSerializer(json).withStateSerializer(json);
    var carts =
        new ActorProxyBuilder<>("Cart", ActorProxy.class, actorClient).withObjectSerializer(json);
  }

  /** Compiled but not run, since it needs a sidecar. */
  static Mono<Item> state(ActorStateManager manager, Item item) {
    var state = new ActorState(manager); // In an actor: getActorStateManager()
    return state.set("kept", item).then(state.get("kept", Item.class));
  }
}
