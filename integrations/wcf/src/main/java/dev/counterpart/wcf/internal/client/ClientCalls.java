package dev.counterpart.wcf.internal.client;

import dev.counterpart.wcf.WcfBinding;
import dev.counterpart.wcf.internal.contract.ServiceDescription;
import dev.counterpart.wcf.internal.contract.ServiceOperation;
import dev.counterpart.wcf.internal.endpoint.Addressing;
import dev.counterpart.wcf.internal.endpoint.Endpoints;
import dev.counterpart.wcf.internal.endpoint.Options;
import dev.counterpart.wcf.internal.endpoint.Wire;
import dev.counterpart.wcf.internal.message.IncomingFaults;
import dev.counterpart.wcf.internal.message.MessageWriter;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.apache.cxf.Bus;
import org.apache.cxf.endpoint.Client;
import org.apache.cxf.endpoint.ClientImpl;
import org.apache.cxf.endpoint.Endpoint;
import org.apache.cxf.message.ExchangeImpl;
import org.jspecify.annotations.Nullable;

/** Carries out the calls on a client's proxy. */
public final class ClientCalls implements InvocationHandler {
  /** The transport blocks, so each call that returns a future takes a thread while it lasts. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "counterpart-wcf-call");
            thread.setDaemon(true);
            return thread;
          });

  private final ServiceDescription contract;
  private final URI address;
  private final WcfBinding binding;
  private final Options options;
  private final ClientImpl client;

  public ClientCalls(Class<?> type, URI address, WcfBinding binding, Options options) {
    Wire.requireHttp(address);
    this.contract = ServiceDescription.of(type, options.serializer());
    this.address = address;
    this.binding = binding;
    this.options = options;
    Bus bus = options.bus();
    Endpoint endpoint = Endpoints.create(contract, address, binding, options, bus);
    endpoint.getInInterceptors().add(new ReplyGate(binding, options));
    endpoint.getInInterceptors().add(new ReplyReader(contract));
    endpoint.getInFaultInterceptors().add(new FaultReader());
    endpoint.put(IncomingFaults.KEEP_PREFIXES, true);
    client = HttpTransport.clientOf(endpoint, options, bus);
    options.features().forEach(feature -> feature.initialize(client, bus));
  }

  public Client cxfClient() {
    return client;
  }

  @Override
  public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] given)
      throws Throwable {
    @Nullable Object[] arguments = given == null ? new Object[0] : given;
    ServiceOperation operation = contract.byMethod().get(method);
    if (operation != null) {
      var request =
          MessageWriter.of(
              operation.signature().request(), operation.signature().toRequest(arguments));
      return operation.returnsFuture()
          ? CompletableFuture.<@Nullable Object>supplyAsync(
              () -> call(operation, request, arguments), THREADS)
          : call(operation, request, arguments);
    } else if (method.isDefault()) {
      return invokeDefault(proxy, method, arguments);
    }
    return switch (method.getName()) {
      case "equals" -> proxy == arguments[0];
      case "hashCode" -> System.identityHashCode(proxy);
      default -> contract.name().getLocalPart() + " at " + shownAddress() + " by " + binding;
    };
  }

  private static @Nullable Object invokeDefault(
      Object proxy, Method method, @Nullable Object[] arguments) throws Throwable {
    Class<?> owner = method.getDeclaringClass();
    if (Modifier.isPublic(owner.getModifiers())) {
      return InvocationHandler.invokeDefault(proxy, method, arguments);
    }
    // The JDK's way needs an interface that this class can see.
    ClientCalls.class.getModule().addReads(owner.getModule());
    return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
        .unreflectSpecial(method, owner)
        .asFixedArity()
        .bindTo(proxy)
        .invokeWithArguments(arguments);
  }

  private @Nullable Object call(
      ServiceOperation operation, MessageWriter request, @Nullable Object[] arguments) {
    var exchange = new ExchangeImpl();
    exchange.put(ServiceOperation.class, operation);
    var failures =
        new CallFailures(operation + " at " + shownAddress(), binding, options, exchange);
    try {
      client.invoke(
          Endpoints.infoOf(operation, client.getEndpoint()), new Object[] {request}, exchange);
    } catch (Exception e) {
      throw failures.explain(e);
    } finally {
      Addressing.forget(exchange);
    }
    if (operation.isOneWay()) {
      return null;
    }
    ReplyReader.Reply reply = exchange.get(ReplyReader.Reply.class);
    if (reply == null) {
      throw failures.noReply();
    }
    return operation.signature().toResult(reply.values().toArray(), arguments);
  }

  /** A query or user information may hold a secret. */
  private String shownAddress() {
    return address.toString().replaceFirst("//[^/]*@", "//").replaceFirst("\\?.*", "");
  }
}
